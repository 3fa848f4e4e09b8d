package dev.bricard.conformance.judge;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.bricard.conformance.wire.Changes;
import dev.bricard.conformance.wire.Json;
import dev.bricard.v1.Change;
import dev.bricard.v1.Session;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Compares two values in full. Order does not count among things with ids, or among the free entities. */
public final class Sameness {
    private final double tolerance;
    private final Set<String> ignored;

    /**
     * @param tolerance relative to a number's size, or to 1
     * @param ignored the names of fields, and the ids of elements, that may differ
     */
    public Sameness(double tolerance, Set<String> ignored) {
        this.tolerance = tolerance;
        this.ignored = ignored;
    }

    static void exact(JsonElement expected, JsonElement actual) {
        new Sameness(0, Set.of()).check(expected, actual);
    }

    /** A session is what a list of changes, from its first on, makes of nothing. */
    static void resultOf(JsonElement changes, JsonElement actual) {
        Mismatch.unless(actual.isJsonObject(), "a session", actual);
        Session copy = Session.getDefaultInstance();
        for (JsonElement change : changes.getAsJsonArray()) {
            copy = Changes.apply(copy, Json.read(change, Change.newBuilder()).build());
        }
        new Sameness(0, Set.of("id")).check(Json.full(copy), actual);
    }

    /** Throws a mismatch at the first difference. */
    public void check(JsonElement expected, JsonElement actual) {
        Optional<Map<String, JsonElement>> wanted = parts(expected);
        Optional<Map<String, JsonElement>> found = parts(actual);
        if (wanted.isPresent() && found.isPresent()) {
            Set<String> keys = new TreeSet<>(wanted.get().keySet());
            keys.addAll(found.get().keySet());
            keys.removeAll(ignored);
            keys.forEach(key -> Mismatch.within(key, () -> check(part(wanted.get(), key), part(found.get(), key))));
        } else if (expected instanceof JsonPrimitive number && number.isNumber()) {
            double value = number.getAsDouble();
            Mismatch.unless(
                    Math.abs(Plain.number(actual) - value) <= tolerance * Math.max(1, Math.abs(value)),
                    expected,
                    actual);
        } else {
            Mismatch.unless(expected.equals(actual), expected, actual);
        }
    }

    private static Optional<Map<String, JsonElement>> parts(JsonElement value) {
        if (value instanceof JsonArray list) {
            Map<String, JsonElement> parts = new HashMap<>();
            for (JsonElement element : list) {
                String key = Json.key(element).orElse(String.valueOf(parts.size()));
                if (parts.put(key, element) != null) {
                    throw new Mismatch("\"" + key + "\" is there twice");
                }
            }
            return Optional.of(parts);
        }
        return value instanceof JsonObject object ? Optional.of(object.asMap()) : Optional.empty();
    }

    private static JsonElement part(Map<String, JsonElement> parts, String key) {
        JsonElement part = parts.getOrDefault(key, JsonNull.INSTANCE);
        return key.equals("freeEntities") && part instanceof JsonArray ids
                ? new JsonPrimitive(ids.asList().stream()
                        .map(JsonElement::getAsString)
                        .sorted()
                        .toList()
                        .toString())
                : part;
    }
}
