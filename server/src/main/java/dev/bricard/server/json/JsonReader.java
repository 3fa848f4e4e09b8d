package dev.bricard.server.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import com.google.protobuf.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Reads a file into a message. Protobuf's own parser is not used, because it gives no position for a bad field, and lets
 * through repeated keys and text after the end.
 */
public final class JsonReader {
    /** NaN is read only to be refused by its field's name. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,400}(\\.\\d{1,400})?([eE][-+]?\\d{1,3})?");
    private static final Map<Descriptor, Map<String, FieldDescriptor>> FIELDS = new ConcurrentHashMap<>();
    private static final int QUOTED_CHARACTERS = 60;

    private final JsonParser parser;

    /** The id of the item being read, if it has come yet. */
    private String id = "";

    private JsonReader(JsonParser parser) {
        this.parser = parser;
    }

    public static <B extends Message.Builder> B read(byte[] file, B message) {
        return parse(file, reader -> {
            reader.readFields(message);
            if (reader.parser.nextToken() != null) {
                throw reader.bad("There is more after the closing }. A file holds one JSON object.");
            }
            return message;
        });
    }

    /** Of several types of message, the first of those that know the most of the file's outermost fields. */
    public static Descriptor likeliest(byte[] file, List<Descriptor> types) {
        List<String> names = parse(file, reader -> {
            List<String> found = new ArrayList<>();
            while (reader.parser.nextToken() == JsonToken.FIELD_NAME) {
                found.add(reader.parser.currentName());
                reader.parser.nextToken();
                reader.parser.skipChildren();
            }
            return found;
        });
        return Collections.max(
                types,
                Comparator.comparingLong(
                        type -> names.stream().filter(fields(type)::containsKey).count()));
    }

    private interface Reading<T> {
        T from(JsonReader reader) throws IOException;
    }

    private static <T> T parse(byte[] file, Reading<T> reading) {
        try (JsonParser parser = JSON.createParser(Text.decode(file))) {
            JsonReader reader = new JsonReader(parser);
            try {
                if (parser.nextToken() == null) {
                    throw new BadJson("The file is empty.");
                }
                reader.require(JsonToken.START_OBJECT, "an object in { }");
                return reading.from(reader);
            } catch (JsonProcessingException broken) {
                JsonLocation at = Objects.requireNonNullElse(broken.getLocation(), parser.currentLocation());
                throw new BadJson(at.getLineNr(), at.getColumnNr(), "This is not valid JSON. " + plainWords(broken));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The parser's sentence, without its advice to programmers. */
    private static String plainWords(JsonProcessingException broken) {
        String words = broken.getOriginalMessage();
        if (broken instanceof JsonEOFException || words.contains("end-of-input")) {
            return "The file ends too soon.";
        }
        if (words.contains("comment?")) {
            return "It cannot hold comments.";
        }
        return words.replaceAll(" \\(code [^)]*\\)| \\((for|start marker) .*|, from `[^`]*`|: enable `.*", "") + ".";
    }

    private static Map<String, FieldDescriptor> fields(Descriptor type) {
        return FIELDS.computeIfAbsent(type, unknown -> {
            Map<String, FieldDescriptor> byName = new HashMap<>();
            for (FieldDescriptor field : type.getFields()) {
                byName.put(field.getName(), field);
                byName.put(field.getJsonName(), field);
            }
            return byName;
        });
    }

    private void readFields(Message.Builder message) throws IOException {
        Map<String, FieldDescriptor> known = fields(message.getDescriptorForType());
        BitSet seen = new BitSet();
        String outerId = id;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            FieldDescriptor field = known.get(name);
            if (field == null) {
                List<String> names = message.getDescriptorForType().getFields().stream()
                        .map(FieldDescriptor::getJsonName)
                        .toList();
                throw bad("There is no field " + quote(name) + " here. " + Spelling.advice(name, names));
            }
            if (seen.get(field.getIndex())) {
                throw bad("The field " + quote(name) + " is given twice.");
            }
            seen.set(field.getIndex());
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                readField(message, field);
            }
        }
        id = outerId;
    }

    private void readField(Message.Builder message, FieldDescriptor field) throws IOException {
        OneofDescriptor choice = field.getRealContainingOneof();
        if (choice != null && message.hasOneof(choice)) {
            throw bad("Only one of \"" + message.getOneofFieldDescriptor(choice).getJsonName() + "\" and \""
                    + field.getJsonName() + "\" can be given.");
        }
        if (field.isRepeated()) {
            require(JsonToken.START_ARRAY, "a list in [ ]");
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                message.addRepeatedField(field, value(message, field));
            }
        } else {
            Object value = value(message, field);
            message.setField(field, value);
            if (field.getName().equals("id")) {
                id = value.toString();
            }
        }
    }

    private Object value(Message.Builder message, FieldDescriptor field) throws IOException {
        return switch (field.getJavaType()) {
            case MESSAGE -> {
                require(JsonToken.START_OBJECT, "an object in { }");
                Message.Builder inner = message.newBuilderForField(field);
                readFields(inner);
                yield inner.build();
            }
            case STRING -> text();
            case BYTE_STRING -> ByteString.copyFrom(parser.getBinaryValue());
            case DOUBLE -> number();
            case FLOAT -> (float) number();
            case INT -> (int) whole(Integer.MAX_VALUE);
            case LONG -> whole(Long.MAX_VALUE);
            case ENUM -> choice(field);
            case BOOLEAN -> {
                if (!parser.currentToken().isBoolean()) {
                    throw expected("true or false");
                }
                yield parser.getBooleanValue();
            }
        };
    }

    private String text() throws IOException {
        require(JsonToken.VALUE_STRING, "text in quotes");
        String text = parser.getText();
        if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw bad("The text holds half of a surrogate pair, which is no character.");
        }
        return text;
    }

    /** A number as it is written, with or without quotes. */
    private String digits(String wanted) throws IOException {
        if (!parser.currentToken().isNumeric()
                && !NUMBER.matcher(parser.getText()).matches()) {
            throw expected(wanted);
        }
        return parser.getText();
    }

    private double number() throws IOException {
        double value = parser.currentToken().isNumeric()
                ? parser.getDoubleValue()
                : Double.parseDouble(digits("a finite number"));
        if (!Double.isFinite(value)) {
            throw expected("a finite number");
        }
        return value;
    }

    private long whole(long largest) throws IOException {
        try {
            long value = new BigDecimal(digits("a whole number")).longValueExact();
            if (value > largest || value < -largest) {
                throw expected("a whole number no larger than " + largest);
            }
            return value;
        } catch (ArithmeticException | NumberFormatException fraction) {
            throw expected("a whole number");
        }
    }

    private EnumValueDescriptor choice(FieldDescriptor field) throws IOException {
        EnumValueDescriptor value = parser.currentToken().isNumeric()
                ? field.getEnumType().findValueByNumber((int) whole(Integer.MAX_VALUE))
                : field.getEnumType().findValueByName(text());
        if (value == null) {
            List<String> names = field.getEnumType().getValues().stream()
                    .skip(1)
                    .map(EnumValueDescriptor::getName)
                    .toList();
            throw bad("There is no " + field.getJsonName() + " " + quote(parser.getText()) + ". "
                    + Spelling.advice(parser.getText(), names));
        }
        return value;
    }

    private void require(JsonToken token, String wanted) throws IOException {
        if (parser.currentToken() != token) {
            throw expected(wanted);
        }
    }

    private BadJson expected(String wanted) throws IOException {
        String found = switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> quote(parser.getText());
            default -> parser.getText();
        };
        return bad("Expected " + wanted + ", but found " + found + ".");
    }

    private BadJson bad(String cause) {
        JsonStreamContext context = parser.getParsingContext();
        // On a field's name the path stops short of it, and on a bracket short of the list or object that it opens.
        boolean outer = parser.currentToken() == JsonToken.FIELD_NAME
                || parser.currentToken().isStructStart();
        String path = path(outer ? context.getParent() : context);
        String place = path.isEmpty() ? "" : "In " + path + (id.isEmpty() ? "" : " (" + quote(id) + ")") + ": ";
        JsonLocation at = parser.currentTokenLocation();
        return new BadJson(at.getLineNr(), at.getColumnNr(), place + cause);
    }

    private static String path(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String before = path(context.getParent());
        return context.inArray()
                ? before + "[" + context.getCurrentIndex() + "]"
                : before + (before.isEmpty() ? "" : ".") + context.getCurrentName();
    }

    private static String quote(String text) {
        return "\"" + (text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text) + "\"";
    }
}
