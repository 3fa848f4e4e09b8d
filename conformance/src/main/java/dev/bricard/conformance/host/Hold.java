package dev.bricard.conformance.host;

import com.google.protobuf.Message;
import dev.bricard.conformance.proxy.Tamper;
import dev.bricard.conformance.wire.Ending;
import java.util.ArrayDeque;
import java.util.Queue;

/** Lets some answers through, and keeps the rest back, with the call's end, until more are allowed. */
final class Hold implements Tamper {
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private long allowed;

    Hold(int answers) {
        allowed = answers;
    }

    @Override
    public synchronized void answer(Message answer, Line line) {
        waiting.add(() -> line.answer(answer));
        allow(0);
    }

    @Override
    public synchronized void end(Ending ending, Line line) {
        waiting.add(() -> line.end(ending));
        allow(0);
    }

    synchronized void allow(int answers) {
        for (allowed += answers; allowed > 0 && !waiting.isEmpty(); allowed--) {
            waiting.remove().run();
        }
    }
}
