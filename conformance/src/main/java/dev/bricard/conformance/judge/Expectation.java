package dev.bricard.conformance.judge;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.bricard.conformance.suite.BadCase;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matches a value against what a case expects of it. */
public final class Expectation {
    /** For the coordinates that a case works out by hand, at sizes from 1 to 1,000. */
    private static final double TOLERANCE = 1e-6;

    private static final Map<String, Judge> JUDGES = Map.ofEntries(
            Map.entry("!all", Plain::all),
            Map.entry("!any", Plain::any),
            Map.entry("!not", Plain::not),
            Map.entry("!present", Plain::present),
            Map.entry("!atLeast", Plain::atLeast),
            Map.entry("!atMost", Plain::atMost),
            Map.entry("!contains", Plain::contains),
            Map.entry("!encloses", Plain::encloses),
            Map.entry("!count", Lists::count),
            Map.entry("!distinct", Lists::distinct),
            Map.entry("!each", Lists::each),
            Map.entry("!has", Lists::has),
            Map.entry("!set", Lists::set),
            Map.entry("!ascending", Lists::ascending),
            Map.entry("!same", Sameness::exact),
            Map.entry("!resultOf", Sameness::resultOf),
            Map.entry("!solves", Sketches::solves),
            Map.entry("!congruent", Sketches::congruent),
            Map.entry("!enumerates", Sketches::enumerates),
            Map.entry("!witnesses", Sketches::witnesses),
            Map.entry("!rounds", Regions::rounds),
            Map.entry("!inside", Solids::inside),
            Map.entry("!covers", Solids::covers),
            Map.entry("!describes", Solids::describes),
            Map.entry("!region", Formats.judging("polygons", Regions::facts)),
            Map.entry("!mesh", Formats.judging("a mesh", Formats::mesh)),
            Map.entry("!xml", Formats.judging("XML", Formats::xml)),
            Map.entry("!dxf", Formats.judging("DXF", Formats::dxf)),
            Map.entry("!stl", Formats.judging("STL", Formats::stl)),
            Map.entry("!obj", Formats.judging("OBJ", Formats::obj)),
            Map.entry("!3mf", Formats.judging("3MF", Formats::threeMf)));

    private Expectation() {}

    /**
     * A tag calls a judge. An object asks for the parts that its keys select, and lets the rest be. A list asks for
     * as many elements, in order. A number asks for one that is near.
     *
     * @throws Mismatch at the first difference
     */
    public static void check(JsonElement expected, JsonElement actual) {
        if (expected instanceof JsonObject parts) {
            parts.asMap().forEach((key, part) -> {
                if (key.startsWith("!")) {
                    judge(key).judge(part, actual);
                } else {
                    Mismatch.within(key, () -> check(part, Selector.select(actual, key)));
                }
            });
        } else if (expected instanceof JsonArray elements) {
            List<JsonElement> found = Lists.elements(actual);
            Mismatch.unless(found.size() == elements.size(), expected, actual);
            IntStream.range(0, found.size())
                    .forEach(i -> Mismatch.within(String.valueOf(i), () -> check(elements.get(i), found.get(i))));
        } else if (expected instanceof JsonPrimitive number && number.isNumber()) {
            Mismatch.unless(
                    actual.isJsonPrimitive() && Math.abs(Plain.number(actual) - number.getAsDouble()) <= TOLERANCE,
                    expected,
                    actual);
        } else {
            Mismatch.unless(expected.equals(actual), expected, actual);
        }
    }

    public static boolean holds(JsonElement expected, JsonElement actual) {
        try {
            check(expected, actual);
            return true;
        } catch (Mismatch mismatch) {
            return false;
        }
    }

    private static Judge judge(String tag) {
        return Optional.ofNullable(JUDGES.get(tag)).orElseThrow(() -> new BadCase("there is no judge " + tag));
    }
}
