package dev.bricard.conformance.judge;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/** Judges of lists. */
final class Lists {
    private Lists() {}

    static List<JsonElement> elements(JsonElement value) {
        Mismatch.unless(value.isJsonArray(), "a list", value);
        return value.getAsJsonArray().asList();
    }

    /** Of the list's length. */
    static void count(JsonElement expected, JsonElement actual) {
        countOf("count", expected, elements(actual).size());
    }

    /** The same, of how many different elements there are. */
    static void distinct(JsonElement expected, JsonElement actual) {
        countOf("distinct", expected, new HashSet<>(elements(actual)).size());
    }

    /** An empty list fails, so that a path which selects nothing cannot pass. */
    static void each(JsonElement expected, JsonElement actual) {
        List<JsonElement> elements = elements(actual);
        Mismatch.unless(!elements.isEmpty(), "at least one", actual);
        IntStream.range(0, elements.size())
                .forEach(i -> Mismatch.within(String.valueOf(i), () -> Plain.all(expected, elements.get(i))));
    }

    /** Each expectation is met by an element of its own, in any order. */
    static void has(JsonElement expected, JsonElement actual) {
        List<JsonElement> elements = elements(actual);
        JsonElement[] partners = new JsonElement[elements.size()];
        for (JsonElement wanted : expected.getAsJsonArray()) {
            boolean found = pair(wanted, elements, partners, new boolean[elements.size()]);
            Mismatch.unless(found, "an element like " + wanted, actual);
        }
    }

    /** The same, and there is no other element. */
    static void set(JsonElement expected, JsonElement actual) {
        has(expected, actual);
        Mismatch.unless(elements(actual).size() == expected.getAsJsonArray().size(), "only " + expected, actual);
    }

    /** Numbers that never fall, or text in order. */
    static void ascending(JsonElement kind, JsonElement actual) {
        Comparator<JsonElement> order = kind.getAsString().equals("text")
                ? Comparator.comparing(JsonElement::getAsString)
                : Comparator.comparingDouble(Plain::number);
        List<JsonElement> elements = elements(actual);
        Mismatch.unless(
                !elements.isEmpty() && elements.stream().sorted(order).toList().equals(elements),
                "ascending order",
                actual);
    }

    private static void countOf(String what, JsonElement expected, int count) {

        Mismatch.within(what, () -> Plain.all(expected, new JsonPrimitive(count)));
    }

    /** One augmenting path of a bipartite matching, since a loose expectation may have taken a strict one's element. */
    private static boolean pair(
            JsonElement wanted, List<JsonElement> elements, JsonElement[] partners, boolean[] tried) {
        for (int i = 0; i < partners.length; i++) {
            if (!tried[i] && Expectation.holds(wanted, elements.get(i))) {
                tried[i] = true;
                if (partners[i] == null || pair(partners[i], elements, partners, tried)) {
                    partners[i] = wanted;
                    return true;
                }
            }
        }
        return false;
    }
}
