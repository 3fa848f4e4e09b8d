package dev.bricard.conformance.judge;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.bricard.conformance.wire.Json;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks a part of a value by a path such as {@code documents.0.sketch.entities.*.id}. */
public final class Selector {
    private static final Pattern INDEX = Pattern.compile("-?\\d{1,9}");

    private Selector() {}

    /**
     * In a list, a step is an index (from the end if negative), an id or name, or {@code *} for every element that
     * has the rest of the path.
     *
     * @return JSON's null if there is no such part
     */
    public static JsonElement select(JsonElement value, String path) {
        return select(value, List.of(path.split("\\.", -1)));
    }

    private static JsonElement select(JsonElement value, List<String> path) {
        if (path.isEmpty()) {
            return value;
        }
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (value instanceof JsonArray list && step.equals("*")) {
            return Json.array(list.asList().stream()
                    .map(element -> select(element, rest))
                    .filter(found -> !found.isJsonNull())
                    .flatMap(
                            found -> rest.contains("*") ? found.getAsJsonArray().asList().stream() : Stream.of(found)));
        }
        return child(value, step).map(child -> select(child, rest)).orElse(JsonNull.INSTANCE);
    }

    private static Optional<JsonElement> child(JsonElement value, String step) {
        if (value instanceof JsonObject object) {
            return Optional.ofNullable(object.get(step));
        }
        if (!(value instanceof JsonArray list)) {
            return Optional.empty();
        }
        if (INDEX.matcher(step).matches()) {
            int index = Integer.parseInt(step) + (step.startsWith("-") ? list.size() : 0);
            return index >= 0 && index < list.size() ? Optional.of(list.get(index)) : Optional.empty();
        }
        return list.asList().stream()
                .filter(element -> Json.key(element).equals(Optional.of(step)))
                .findFirst();
    }
}
