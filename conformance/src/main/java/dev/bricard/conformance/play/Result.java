package dev.bricard.conformance.play;

import dev.bricard.conformance.suite.Case;
import java.time.Duration;
import java.util.List;

/**
 * What came of one case.
 *
 * @param detail why it failed or was left out; empty if it passed
 * @param calls what was said, if it failed
 */
public record Result(Case subject, Verdict verdict, String detail, List<String> calls, Duration time) {
    public enum Verdict {
        PASSED("passed", false),
        FAILED("failed", true),
        KNOWN_FAILURE("failed as known", false),
        UNEXPECTED_PASS("passed unexpectedly", true),
        SKIPPED("skipped", false),
        NOT_RUN("not run", true);

        private final String words;
        private final boolean failsTheRun;

        Verdict(String words, boolean failsTheRun) {
            this.words = words;
            this.failsTheRun = failsTheRun;
        }

        public boolean failsTheRun() {
            return failsTheRun;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    public static Result without(Case subject, Verdict verdict, String why) {
        return new Result(subject, verdict, why, List.of(), Duration.ZERO);
    }

    /** The result of a case that is on the list of known failures. */
    public Result expectingFailure() {
        return switch (verdict) {
            case FAILED -> new Result(subject, Verdict.KNOWN_FAILURE, detail, calls, time);
            case PASSED ->
                new Result(subject, Verdict.UNEXPECTED_PASS, "Take it off the list of known failures.", calls, time);
            default -> this;
        };
    }
}
