package dev.bricard.conformance.wire;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.MessageOrBuilder;
import com.google.protobuf.util.JsonFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Messages as proto3 JSON, and back. */
public final class Json {
    private static final JsonFormat.Printer BRIEF = JsonFormat.printer().omittingInsignificantWhitespace();
    private static final JsonFormat.Printer FULL = BRIEF.alwaysPrintFieldsWithNoPresence();
    private static final Gson STRICT =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();

    private Json() {}

    /** With the fields that are at their defaults, so that a case can ask for a 0 or an empty list. */
    public static JsonObject full(MessageOrBuilder message) {
        return print(FULL, message);
    }

    public static JsonObject brief(MessageOrBuilder message) {
        return print(BRIEF, message);
    }

    /** Refuses a field that is unknown or of the wrong type. */
    public static <B extends Message.Builder> B read(JsonElement json, B into) {
        return merge(JsonFormat.parser(), json, into);
    }

    /** Reads the fields that the message has, and passes over the rest. */
    public static <B extends Message.Builder> B readKnown(JsonElement json, B into) {
        return merge(JsonFormat.parser().ignoringUnknownFields(), json, into);
    }

    /** Empty unless the text is one object, in strict JSON. */
    public static Optional<JsonObject> object(String text) {
        try {
            return Optional.ofNullable(STRICT.fromJson(text, JsonObject.class));
        } catch (JsonParseException malformed) {
            return Optional.empty();
        }
    }

    public static JsonArray array(Stream<? extends JsonElement> elements) {
        JsonArray array = new JsonArray();
        elements.forEach(array::add);
        return array;
    }

    /** The elements of a field that may be absent. */
    public static List<JsonElement> list(JsonObject message, String field) {
        return message.get(field) instanceof JsonArray elements ? elements.asList() : List.of();
    }

    /** The id or name by which an element of a list is known, if it has one. */
    public static Optional<String> key(JsonElement element) {
        return element instanceof JsonObject object
                ? Stream.of("id", "name")
                        .map(object::get)
                        .filter(JsonPrimitive.class::isInstance)
                        .map(JsonElement::getAsString)
                        .findFirst()
                : Optional.empty();
    }

    /** At most so many characters of it, for a report. */
    public static String excerpt(Object value, int length) {
        String text = value.toString();
        return text.length() <= length ? text : text.substring(0, length) + "... (" + text.length() + " characters)";
    }

    private static JsonObject print(JsonFormat.Printer printer, MessageOrBuilder message) {
        try {
            return JsonParser.parseString(printer.print(message)).getAsJsonObject();
        } catch (InvalidProtocolBufferException failure) {
            throw new JsonParseException(failure);
        }
    }

    private static <B extends Message.Builder> B merge(JsonFormat.Parser parser, JsonElement json, B into) {
        try {
            parser.merge(json.toString(), into);
            return into;
        } catch (InvalidProtocolBufferException failure) {
            throw new JsonParseException(failure.getMessage(), failure);
        }
    }
}
