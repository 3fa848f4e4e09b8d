package dev.bricard.conformance.host;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.bricard.conformance.judge.Mismatch;
import dev.bricard.conformance.wire.Json;
import dev.bricard.conformance.wire.Stop;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The integrator's process. It is started when first needed, and again after it hangs, dies or prints rubbish. */
final class Adapter implements AutoCloseable {
    private static final int MOST_BREAKDOWNS_IN_A_ROW = 3;

    private final Callable<Process> launcher;
    private final Duration patience;
    private @Nullable LineProcess process;
    private boolean everAnswered;
    private int breakdowns;
    private String lastBreakdown = "";

    Adapter(Callable<Process> launcher, Duration patience) {
        this.launcher = launcher;
        this.patience = patience;
    }

    JsonObject ask(JsonObject action) {
        if (process == null) {
            process = LineProcess.start("adapter", launcher);
        }
        try {
            process.write(action.toString());
            String line = process.read(patience);
            JsonObject reply = Json.object(line)
                    .orElseThrow(() -> new Mismatch("printed a line that is no JSON object: "
                            + Json.excerpt(new JsonPrimitive(line), 200) + ". Logs belong on standard error"));
            everAnswered = true;
            return reply;
        } catch (Mismatch breakdown) {
            lastBreakdown =
                    "at " + action.get("action") + " the adapter " + breakdown.getMessage() + process.lastWords();
            breakdowns++;
            process.kill();
            process = null;
            throw new Mismatch(lastBreakdown);
        }
    }

    boolean isRunning() {
        return process != null;
    }

    /** Notes that a case is over. */
    void endCase() {
        if (process != null) {
            breakdowns = 0;
        }
    }

    void checkAlive() {
        if (breakdowns >= (everAnswered ? MOST_BREAKDOWNS_IN_A_ROW : 1)) {
            throw new Stop("The adapter does not work: " + lastBreakdown);
        }
    }

    @Override
    public void close() {
        if (process != null) {
            process.close();
        }
    }
}
