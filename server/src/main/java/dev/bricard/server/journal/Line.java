package dev.bricard.server.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.protobuf.Message;
import dev.bricard.server.json.JsonReader;
import dev.bricard.server.json.JsonWriter;
import java.time.Instant;
import java.util.Locale;

/**
 * One event of one call, as a line of JSON.
 *
 * @param call the same on every line of a call
 * @param body a message, or for an end, the status code
 */
record Line(String call, String method, Event event, JsonElement body) {
    enum Event {
        /** The session as it was when recording began, if that was after it was made. */
        SNAPSHOT,
        REQUEST,
        RESPONSE,
        END
    }

    static Line of(String call, String method, Event event, Message message) {
        return new Line(call, method, event, JsonParser.parseString(JsonWriter.line(message)));
    }

    /** @throws JsonParseException if it is no such line */
    static Line parse(String text) {
        JsonElement parsed = JsonParser.parseString(text);
        if (parsed instanceof JsonObject line
                && line.get("call") instanceof JsonPrimitive call
                && line.get("method") instanceof JsonPrimitive method) {
            for (Event event : Event.values()) {
                if (line.has(key(event))) {
                    return new Line(call.getAsString(), method.getAsString(), event, line.get(key(event)));
                }
            }
        }
        throw new JsonParseException("It has no call, method or event.");
    }

    private static String key(Event event) {
        return event.name().toLowerCase(Locale.ROOT);
    }

    Message message(Message prototype) {
        return JsonReader.read(body.toString().getBytes(UTF_8), prototype.newBuilderForType())
                .build();
    }

    String text() {
        JsonObject line = new JsonObject();
        line.addProperty("time", Instant.now().toString());
        line.addProperty("call", call);
        line.addProperty("method", method);
        line.add(key(event), body);
        return line + "\n";
    }
}
