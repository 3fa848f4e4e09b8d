package dev.bricard.conformance.report;

import dev.bricard.conformance.play.Result;
import dev.bricard.conformance.suite.Role;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** JUnit's XML, with a test suite for each profile. A known failure counts as skipped. */
public final class JUnitReport {
    private JUnitReport() {}

    public static String of(Role role, List<Result> results) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites name=\"conformance %s\"%s>\n".formatted(role, counts(results)));
        Wording.byProfile(results).forEach((profile, own) -> {
            String suite = Wording.markup(role + "." + profile);
            xml.append("  <testsuite name=\"%s\"%s>\n".formatted(suite, counts(own)));
            own.forEach(result -> xml.append("    <testcase classname=\"%s\" name=\"%s\" time=\"%s\">%s</testcase>\n"
                    .formatted(
                            suite, Wording.markup(result.subject().name()), seconds(result.time()), outcome(result))));
            xml.append("  </testsuite>\n");
        });
        return xml.append("</testsuites>\n").toString();
    }

    private static String element(Result result) {
        return switch (result.verdict()) {
            case PASSED -> "";
            case FAILED, UNEXPECTED_PASS -> "failure";
            case KNOWN_FAILURE, SKIPPED -> "skipped";
            case NOT_RUN -> "error";
        };
    }

    private static String outcome(Result result) {
        String element = element(result);
        return element.isEmpty()
                ? ""
                : "<%s message=\"%s\">%s</%s>"
                        .formatted(
                                element,
                                Wording.markup(result.detail()),
                                Wording.markup(Wording.fullExplanation(result)),
                                element);
    }

    private static String counts(List<Result> results) {
        List<String> elements = results.stream().map(JUnitReport::element).toList();
        return " tests=\"%s\" failures=\"%s\" errors=\"%s\" skipped=\"%s\" time=\"%s\""
                .formatted(
                        results.size(),
                        Collections.frequency(elements, "failure"),
                        Collections.frequency(elements, "error"),
                        Collections.frequency(elements, "skipped"),
                        seconds(results.stream().map(Result::time).reduce(Duration.ZERO, Duration::plus)));
    }

    private static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3);
    }
}
