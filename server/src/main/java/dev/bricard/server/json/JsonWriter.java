package dev.bricard.server.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.MessageOrBuilder;
import com.google.protobuf.util.JsonFormat;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes messages as canonical proto3 JSON. */
public final class JsonWriter {
    private static final int WIDTH = 160;
    private static final String INDENT = "  ";

    private JsonWriter() {}

    /** On one line, for a program. */
    public static String line(MessageOrBuilder message) {
        try {
            return JsonFormat.printer().omittingInsignificantWhitespace().print(message);
        } catch (InvalidProtocolBufferException onlyForAny) {
            throw new IllegalArgumentException(onlyForAny);
        }
    }

    /** An object of strings, on one line. */
    public static String line(Map<String, String> fields) {
        JsonObject object = new JsonObject();
        fields.forEach(object::addProperty);
        return object.toString();
    }

    /** The line that stands for a file that was refused. */
    public static String error(String message) {
        return "{\"error\":" + line(Map.of("message", message)) + "}";
    }

    /** For a person or a diff: each item of a long list on a line of its own, and a line end at the end. */
    public static String file(MessageOrBuilder message) {
        return broken(JsonParser.parseString(line(message)), "") + "\n";
    }

    private static String fitted(JsonElement element, String indent) {
        String flat = flat(element);
        return element.isJsonPrimitive() || indent.length() + flat.length() <= WIDTH ? flat : broken(element, indent);
    }

    private static String broken(JsonElement element, String indent) {
        String inner = indent + INDENT;
        return join(element, part -> fitted(part, inner), "\n" + inner, ",\n" + inner, "\n" + indent);
    }

    private static String flat(JsonElement element) {
        return element.isJsonPrimitive() ? element.toString() : join(element, JsonWriter::flat, "", ", ", "");
    }

    private static String join(
            JsonElement element, Function<JsonElement, String> write, String first, String between, String last) {
        if (element.isJsonArray()) {
            return element.getAsJsonArray().asList().stream()
                    .map(write)
                    .collect(Collectors.joining(between, "[" + first, last + "]"));
        }
        return element.getAsJsonObject().entrySet().stream()
                .map(field -> new JsonPrimitive(field.getKey()) + ": " + write.apply(field.getValue()))
                .collect(Collectors.joining(between, "{" + first, last + "}"));
    }
}
