package dev.bricard.conformance.judge;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;

/** Judges of single values, and those that combine others. */
final class Plain {
    private Plain() {}

    /** Proto3 JSON writes 64-bit integers and infinities as strings. */
    static double number(JsonElement value) {
        try {
            if (value.isJsonPrimitive()) {
                return value.getAsDouble();
            }
        } catch (NumberFormatException text) {
            throw Mismatch.of("a number", value);
        }
        throw Mismatch.of("a number", value);
    }

    /** One expectation, or each of a list: YAML lets one tag follow another only in brackets. */
    static void all(JsonElement expectations, JsonElement actual) {
        (expectations instanceof JsonArray several ? several.asList() : List.of(expectations))
                .forEach(expected -> Expectation.check(expected, actual));
    }

    static void any(JsonElement expectations, JsonElement actual) {
        boolean holds = expectations.getAsJsonArray().asList().stream()
                .anyMatch(expected -> Expectation.holds(expected, actual));
        Mismatch.unless(holds, "one of " + expectations, actual);
    }

    static void not(JsonElement expected, JsonElement actual) {
        try {
            all(expected, actual);
        } catch (Mismatch wanted) {
            return;
        }
        throw Mismatch.of("anything but " + expected, actual);
    }

    /** Empty text counts as absent, as it does on the wire. */
    static void present(JsonElement wanted, JsonElement actual) {
        boolean present = !actual.isJsonNull() && !actual.equals(new JsonPrimitive(""));
        Mismatch.unless(present == wanted.getAsBoolean(), present ? "nothing" : "a value", actual);
    }

    static void atLeast(JsonElement bound, JsonElement actual) {
        Mismatch.unless(number(actual) >= bound.getAsDouble(), "at least " + bound, actual);
    }

    static void atMost(JsonElement bound, JsonElement actual) {
        Mismatch.unless(number(actual) <= bound.getAsDouble(), "at most " + bound, actual);
    }

    static void contains(JsonElement text, JsonElement actual) {
        Mismatch.unless(
                actual.isJsonPrimitive() && actual.getAsString().contains(text.getAsString()),
                "text with " + text,
                actual);
    }

    /** An enclosure holds the known value, and is no wider than any {@code width} that is given. */
    static void encloses(JsonElement argument, JsonElement actual) {
        double value = argument.getAsJsonObject().get("value").getAsDouble();
        double width = Optional.ofNullable(argument.getAsJsonObject().get("width"))
                .map(JsonElement::getAsDouble)
                .orElse(Double.POSITIVE_INFINITY);
        double lower = number(Selector.select(actual, "lower"));
        double upper = number(Selector.select(actual, "upper"));
        Mismatch.unless(lower <= value && value <= upper, "an enclosure of " + value, actual);
        Mismatch.unless(upper - lower <= width, "an enclosure no wider than " + width, actual);
    }
}
