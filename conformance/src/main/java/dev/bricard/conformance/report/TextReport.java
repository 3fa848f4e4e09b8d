package dev.bricard.conformance.report;

import dev.bricard.conformance.play.Result;
import dev.bricard.conformance.suite.Role;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Prints each failure as it happens, and a tally by profile at the end. */
public final class TextReport {
    private static final int CALLS = 12;
    private static final int WIDTH = 240;

    private final PrintWriter out;
    private final boolean verbose;

    /** @param verbose name the cases that pass, too, and show a failure's calls in full */
    public TextReport(PrintWriter out, boolean verbose) {
        this.out = out;
        this.verbose = verbose;
    }

    public void add(Result result) {
        String heading = Wording.printable(result.verdict().toString().toUpperCase(Locale.ROOT) + " "
                + result.subject().name());
        if (result.verdict().failsTheRun()) {
            out.println(heading);
            out.println(
                    (verbose ? Wording.fullExplanation(result) : Wording.explanation(result, CALLS, WIDTH)).indent(2));
        } else if (result.verdict() == Result.Verdict.SKIPPED) {
            out.println(heading + ": " + result.detail());
        } else if (verbose) {
            out.println(heading + " (" + result.time().toMillis() + " ms)");
        }
        out.flush();
    }

    public void addLeftover(String session) {
        out.println("The session " + Wording.printable(session) + " could not be deleted.");
    }

    public void finish(Role role, List<Result> results) {
        Wording.byProfile(results)
                .forEach((profile, own) -> out.println(Wording.printable(profile) + ": " + Wording.tally(own)));
        out.println("conformance " + role + ": " + Wording.tally(results));
        out.flush();
    }
}
