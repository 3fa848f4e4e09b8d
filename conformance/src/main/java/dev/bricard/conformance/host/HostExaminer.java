package dev.bricard.conformance.host;

import dev.bricard.conformance.play.Examiner;
import dev.bricard.conformance.play.Player;
import dev.bricard.conformance.play.Values;
import dev.bricard.conformance.wire.Connection;
import dev.bricard.conformance.wire.Transcript;
import java.util.concurrent.Callable;

/** Runs cases against a host's adapter, each through a proxy of its own. */
public final class HostExaminer extends Examiner {
    private final Connection daemon;
    private final Adapter adapter;

    public HostExaminer(Connection daemon, Callable<Process> launcher) {
        super(daemon);
        this.daemon = daemon;
        adapter = new Adapter(launcher, daemon.patience());
    }

    @Override
    public void checkAlive() {
        super.checkAlive();
        adapter.checkAlive();
    }

    @Override
    protected Player player(Values values, Transcript transcript) {
        return new User(daemon, adapter, values, transcript);
    }

    @Override
    public void close() {
        adapter.close();
    }
}
