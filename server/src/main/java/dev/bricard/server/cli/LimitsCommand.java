package dev.bricard.server.cli;

import dev.bricard.server.json.JsonWriter;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.DaemonServiceGrpc;
import dev.bricard.v1.GetLimitsRequest;
import dev.bricard.v1.GetLimitsResponse;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "limits", description = "List the limits of a running daemon, or those that `serve` would have.")
final class LimitsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--json", description = "Print JSON, and nothing else.")
    private boolean json;

    @Mixin
    private ServerOption server = new ServerOption();

    LimitsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try (Link link =
                server.remote(terminal).orElseGet(() -> Link.inProcess(SqliteDatabase.temporary(), Quotas.USUAL))) {
            GetLimitsResponse table =
                    DaemonServiceGrpc.newBlockingStub(link.channel()).getLimits(GetLimitsRequest.getDefaultInstance());
            if (json) {
                terminal.say(JsonWriter.line(table));
            } else {
                table.getLimitsList()
                        .forEach(limit -> terminal.say(String.format(
                                Locale.ROOT,
                                "%-22s %,14d  %s",
                                limit.getName(),
                                limit.getValue(),
                                limit.getDescription())));
            }
        }
        return Exit.DONE.status();
    }
}
