package dev.bricard.conformance.suite;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Optional;

/**
 * One step of a case.
 *
 * @param place its file and line
 */
public record Step(Verb verb, JsonObject fields, String place) {
    /** What stands after the verb. */
    public JsonElement subject() {
        return fields.get(verb.toString());
    }

    public Optional<JsonElement> find(String key) {
        return Optional.ofNullable(fields.get(key));
    }

    public JsonElement get(String key) {
        return find(key).orElseThrow(() -> new BadCase("this step needs \"" + key + "\""));
    }

    public boolean flag(String key) {
        return find(key).map(JsonElement::getAsBoolean).orElse(false);
    }

    public int count(String key, int usual) {
        return find(key).map(JsonElement::getAsInt).orElse(usual);
    }

    public static Duration seconds(JsonElement number) {
        return Duration.ofNanos(Math.round(number.getAsDouble() * 1e9));
    }
}
