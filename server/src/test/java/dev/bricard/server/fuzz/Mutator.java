package dev.bricard.server.fuzz;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Spoils a message field by field, as a string of bytes directs. Mutating its encoding would rarely get past parsing. */
final class Mutator {
    private static final double[] NUMBERS = {
        0,
        1,
        -1,
        2,
        3,
        0.5,
        10,
        Math.PI,
        -0.0,
        1e-9,
        1e9,
        1e-160,
        1e160,
        1e300,
        -1e300,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
    };
    private static final List<String> TEXTS =
            List.of("", "new", "x", "t", "\0", "x^2 + y^2 - 1", "1/0", "sqrt(-t)", "(", "é".repeat(1001));
    private static final int DEEPEST = 8;

    private final ByteBuffer choices;
    private final List<String> texts = new ArrayList<>(TEXTS);

    Mutator(byte[] choices) {
        this.choices = ByteBuffer.wrap(choices);
    }

    boolean hasMore() {
        return choices.hasRemaining();
    }

    int below(int count) {
        return choices.hasRemaining() ? Byte.toUnsignedInt(choices.get()) % count : 0;
    }

    <T> T oneOf(List<T> options) {
        return options.get(below(options.size()));
    }

    /** Lets the strings in a message turn up in other places, where they may name something of the wrong kind. */
    void learn(Object value) {
        if (value instanceof Message message) {
            message.getAllFields().values().forEach(this::learn);
        } else if (value instanceof List<?> list) {
            list.forEach(this::learn);
        } else if (value instanceof String text && !texts.contains(text)) {
            texts.add(text);
        }
    }

    Message mutate(Message message) {
        return mutate(message, 0);
    }

    private Message mutate(Message message, int depth) {
        List<FieldDescriptor> present = List.copyOf(message.getAllFields().keySet());
        List<FieldDescriptor> fields = present.isEmpty() || below(4) == 3
                ? message.getDescriptorForType().getFields()
                : present;
        if (fields.isEmpty() || depth > DEEPEST) {
            return message;
        }
        FieldDescriptor field = oneOf(fields);
        Message.Builder copy = message.toBuilder();
        int action = below(16);
        if (action == 15) {
            return copy.clearField(field).build();
        }
        if (!field.isRepeated()) {
            return copy.setField(field, another(field, message.getField(field), depth))
                    .build();
        }
        List<Object> items = new ArrayList<>((List<?>) message.getField(field));
        int at = items.isEmpty() ? 0 : below(items.size());
        if (items.isEmpty() || action == 14) {
            Object blank = field.getJavaType() == FieldDescriptor.JavaType.MESSAGE
                    ? copy.newBuilderForField(field).build()
                    : "";
            items.add(at, another(field, blank, depth));
        } else if (action == 13) {
            items.remove(at);
        } else if (action == 12) {
            items.add(another(field, items.get(at), depth));
        } else {
            items.set(at, another(field, items.get(at), depth));
        }
        return copy.setField(field, items).build();
    }

    private Object another(FieldDescriptor field, Object old, int depth) {
        return switch (field.getJavaType()) {
            case MESSAGE -> mutate((Message) old, depth + 1);
            case STRING -> oneOf(texts);
            case BYTE_STRING -> ByteString.copyFromUtf8(oneOf(texts));
            case BOOLEAN -> below(2) == 0;
            case ENUM ->
                field.getEnumType()
                        .findValueByNumberCreatingIfUnknown(
                                below(field.getEnumType().getValues().size() + 1));
            case DOUBLE -> number();
            case FLOAT -> (float) number();
            case INT -> (int) number();
            case LONG -> (long) number();
        };
    }

    private double number() {
        return NUMBERS[below(NUMBERS.length)];
    }
}
