package dev.bricard.conformance.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.bricard.conformance.judge.Expectation;
import dev.bricard.conformance.judge.Mismatch;
import dev.bricard.conformance.judge.Selector;
import dev.bricard.conformance.suite.BadCase;
import dev.bricard.conformance.suite.Step;
import dev.bricard.conformance.wire.Json;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that a case can name: its figures, and the answers that it has kept. */
public final class Values {
    private static final int MOST_REPEATS = 2_000_000;

    private final Map<String, JsonElement> figures;
    private final Map<String, JsonElement> kept = new HashMap<>();
    private final Set<String> expanding = new HashSet<>();
    private final String run = UUID.randomUUID().toString();

    public Values(Map<String, JsonElement> figures) {
        this.figures = figures;
    }

    /** Checks a step's answer against its {@code expect}, and keeps it under its {@code as}. */
    public void accept(Step step, JsonElement answer) {
        step.find("as").ifPresent(name -> kept.put(name.getAsString(), answer));
        step.find("expect").ifPresent(expected -> check(expected, answer));
    }

    public void check(JsonElement expected, JsonElement actual) {
        Expectation.check(expand(expected), actual);
    }

    /** Puts values in place of {@code $name.path}, and of the tags that build them. */
    public JsonElement expand(JsonElement value) {
        if (value instanceof JsonArray list) {
            return Json.array(list.asList().stream().map(this::expand));
        }
        if (value instanceof JsonObject object) {
            JsonObject expanded = new JsonObject();
            object.asMap().forEach((key, part) -> expanded.add(key, expand(part)));
            return build(expanded);
        }
        String text = value.getAsString();
        return text.startsWith("$") ? lookUp(text.substring(1)) : value;
    }

    private JsonElement build(JsonObject value) {
        if (value.has("!unique")) {
            return new JsonPrimitive(value.get("!unique").getAsString() + "-" + run);
        }
        if (value.has("!merge")) {
            return value.getAsJsonArray("!merge").asList().stream()
                    .reduce(Values::merge)
                    .orElseThrow(() -> new BadCase("!merge needs values"));
        }
        if (value.has("!base64")) {
            return new JsonPrimitive(Base64.getEncoder()
                    .encodeToString(value.get("!base64").getAsString().getBytes(UTF_8)));
        }
        return value.has("!repeat") ? repeat(value.getAsJsonObject("!repeat")) : value;
    }

    private JsonElement lookUp(String reference) {
        String[] nameAndPath = reference.split("\\.", 2);
        JsonElement value = Optional.ofNullable(kept.get(nameAndPath[0])).orElseGet(() -> figure(nameAndPath[0]));
        JsonElement part = nameAndPath.length == 1 ? value : Selector.select(value, nameAndPath[1]);
        if (part.isJsonNull()) {
            throw new Mismatch("expected a value at " + reference + ", but there is none");
        }
        return part;
    }

    private JsonElement figure(String name) {
        JsonElement figure = figures.get(name);
        if (figure == null || !expanding.add(name)) {
            throw new BadCase("$" + name + (figure == null ? " names nothing" : " is made of itself"));
        }
        JsonElement expanded = expand(figure);
        expanding.remove(name);
        return expanded;
    }

    /** Objects merge by key, and lists of objects by id or name. Anything else is replaced. */
    private static JsonElement merge(JsonElement base, JsonElement overlay) {
        if (base instanceof JsonObject under && overlay instanceof JsonObject over) {
            JsonObject merged = under.deepCopy();
            over.asMap().forEach((key, part) -> merged.asMap().merge(key, part, Values::merge));
            return merged;
        }
        if (base instanceof JsonArray under
                && overlay instanceof JsonArray over
                && over.asList().stream().allMatch(JsonElement::isJsonObject)) {
            Map<Object, JsonElement> merged = new LinkedHashMap<>();
            Stream.concat(under.asList().stream(), over.asList().stream())
                    .forEach(element -> merged.merge(
                            Json.key(element).map(Object.class::cast).orElseGet(Object::new), element, Values::merge));
            return Json.array(merged.values().stream());
        }
        return overlay;
    }

    /** Text so many times over, or so many elements, in each of which # is its number from 0, and #+ the next. */
    private static JsonElement repeat(JsonObject argument) {
        int times = argument.get("times").getAsInt();
        if (times < 0 || times > MOST_REPEATS) {
            throw new BadCase("!repeat goes from 0 to " + MOST_REPEATS + " times");
        }
        if (argument.has("text")) {
            return new JsonPrimitive(argument.get("text").getAsString().repeat(times));
        }
        String element = argument.get("element").toString();
        return Json.array(IntStream.range(0, times)
                .mapToObj(i -> JsonParser.parseString(
                        element.replace("#+", String.valueOf(i + 1)).replace("#", String.valueOf(i)))));
    }
}
