package dev.bricard.conformance.measure;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.bricard.conformance.wire.Json;
import java.util.List;

/**
 * An entity or a constraint.
 *
 * @param kind the name of its one field that holds an object
 * @param fields that object
 */
record Item(String id, String kind, JsonObject fields) {
    static Item of(JsonElement json) {
        JsonObject item = json.getAsJsonObject();
        String kind = item.keySet().stream()
                .filter(key -> item.get(key).isJsonObject())
                .findFirst()
                .orElse("");
        return new Item(
                item.get("id").getAsString(), kind, kind.isEmpty() ? new JsonObject() : item.getAsJsonObject(kind));
    }

    double number(String name) {
        return Vec.number(fields, name);
    }

    String text(String name) {
        return fields.has(name) ? fields.get(name).getAsString() : "";
    }

    List<String> operands() {
        return Json.list(fields, "entities").stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    boolean is(String... kinds) {
        return List.of(kinds).contains(kind);
    }
}
