package dev.bricard.conformance.play;

import com.google.gson.JsonParseException;
import dev.bricard.conformance.judge.Mismatch;
import dev.bricard.conformance.suite.BadCase;
import dev.bricard.conformance.suite.Case;
import dev.bricard.conformance.suite.Step;
import dev.bricard.conformance.wire.Connection;
import dev.bricard.conformance.wire.Stop;
import dev.bricard.conformance.wire.Transcript;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Runs cases against a daemon. A subclass puts a host in between. */
public class Examiner implements AutoCloseable {
    private final Connection daemon;

    public Examiner(Connection daemon) {
        this.daemon = daemon;
    }

    public final Result run(Case subject) {
        if (subject.needsToken() && !daemon.hasToken()) {
            return Result.without(subject, Result.Verdict.SKIPPED, "It needs a daemon that asks for a token.");
        }
        long start = System.nanoTime();
        Transcript transcript = new Transcript();
        Optional<String> failure = Optional.empty();
        try (Player player = player(new Values(subject.figures()), transcript)) {
            failure = subject.steps().stream()
                    .flatMap(step -> attempt(player, step).stream())
                    .findFirst();
        } catch (Mismatch atTheEnd) {
            failure = failure.or(() -> Optional.of("after the last step: " + atTheEnd.getMessage()));
        } finally {
            daemon.sweep();
        }
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        return failure.map(detail -> new Result(subject, Result.Verdict.FAILED, detail, transcript.lines(), time))
                .orElseGet(() -> new Result(subject, Result.Verdict.PASSED, "", List.of(), time));
    }

    /** Stops the run if there is no point in another case. */
    public void checkAlive() {
        daemon.probe();
    }

    protected Player player(Values values, Transcript transcript) {
        return new Caller(daemon, values, transcript);
    }

    @Override
    public void close() {}

    private static Optional<String> attempt(Player player, Step step) {
        try {
            player.play(step);
            return Optional.empty();
        } catch (Mismatch mismatch) {
            return Optional.of(step.place() + ": " + mismatch.getMessage());
        } catch (Stop stop) {
            throw stop;
        } catch (RuntimeException mistake) {
            String cause = mistake instanceof BadCase || mistake instanceof JsonParseException
                    ? String.valueOf(mistake.getMessage())
                    : mistake.toString();
            return Optional.of(step.place() + ": this step cannot be played: " + cause);
        }
    }
}
