package dev.bricard.conformance.report;

import dev.bricard.conformance.play.Result;
import dev.bricard.conformance.suite.Role;
import java.util.List;

/** One page that needs no other file: the failures first and open, then every case by profile. */
public final class HtmlReport {
    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width">
            <title>Bricard conformance: %1$s</title>
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; max-width: 70em; margin: 2em auto; padding: 0 1em; }
            summary { cursor: pointer; }
            summary b { display: inline-block; min-width: 4.5em; }
            pre { background: #f4f4f4; padding: 1em; overflow-x: auto; }
            .good b { color: #1a7f37; } .bad b { color: #c62828; } .other b { color: #8a6100; }
            </style>
            <h1>Bricard conformance: %1$s</h1>
            <p>%2$s</p>
            %3$s</html>
            """;

    private HtmlReport() {}

    public static String of(Role role, List<Result> results) {
        StringBuilder body = new StringBuilder();
        List<Result> failures = results.stream()
                .filter(result -> result.verdict().failsTheRun())
                .toList();
        if (!failures.isEmpty()) {
            body.append("<h2>Failures</h2>\n");
            failures.forEach(result -> body.append(entry(result, " open")));
        }
        Wording.byProfile(results).forEach((profile, own) -> {
            body.append("<h2>%s</h2>\n<p>%s</p>\n".formatted(Wording.markup(profile), Wording.tally(own)));
            own.forEach(result -> body.append(entry(result, "")));
        });
        return PAGE.formatted(role, Wording.tally(results), body);
    }

    private static String entry(Result result, String state) {
        String look =
                result.verdict().failsTheRun() ? "bad" : result.verdict() == Result.Verdict.PASSED ? "good" : "other";
        return "<details class=\"%s\"%s><summary><b>%s</b> %s (%s)</summary><pre>%s</pre></details>\n"
                .formatted(
                        look,
                        state,
                        result.verdict(),
                        Wording.markup(result.subject().name()),
                        result.subject().requirement().id(),
                        Wording.markup(Wording.fullExplanation(result).strip()));
    }
}
