package dev.bricard.conformance.report;

import dev.bricard.conformance.play.Result;
import dev.bricard.conformance.suite.Requirement;
import dev.bricard.conformance.wire.Json;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The sentences that all reports share. */
final class Wording {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]");

    private Wording() {}

    /** Such as "12 passed, 1 failed". */
    static String tally(List<Result> results) {
        Map<Result.Verdict, Integer> counts = new EnumMap<>(Map.of(Result.Verdict.PASSED, 0, Result.Verdict.FAILED, 0));
        results.forEach(result -> counts.merge(result.verdict(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }

    /** The requirement, what was expected, and the last calls, each cut to a width. */
    static String explanation(Result result, int calls, int width) {
        Requirement requirement = result.subject().requirement();
        List<String> lines = new ArrayList<>(
                List.of(requirement.id() + ": " + requirement.text(), "Why: " + requirement.reason(), result.detail()));
        int omitted = Math.max(0, result.calls().size() - calls);
        if (!result.calls().isEmpty()) {
            lines.add(omitted == 0 ? "Calls:" : "Calls, after " + omitted + " earlier lines:");
        }
        result.calls().stream().skip(omitted).forEach(call -> lines.add("  " + Json.excerpt(call, width)));
        return printable(String.join("\n", lines));
    }

    static String fullExplanation(Result result) {
        return explanation(result, 200, Integer.MAX_VALUE);
    }

    /** Without the characters that steer a terminal or that XML cannot hold. */
    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?");
    }

    static String markup(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static Map<String, List<Result>> byProfile(List<Result> results) {
        return results.stream()
                .collect(
                        Collectors.groupingBy(result -> result.subject().profile(), TreeMap::new, Collectors.toList()));
    }
}
