package dev.bricard.conformance.wire;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;

/** Joins the pieces of a streamed answer, and cuts an answer up as a daemon may. */
public final class Pieces {
    private static final String DOCUMENTS = "documents";

    private Pieces() {}

    /** Protobuf's merge, except that bytes run on, and a document whose name comes again is continued. */
    public static <B extends Message.Builder> B join(B whole, Message piece) {
        piece.getAllFields().forEach((field, value) -> {
            if (value instanceof List<?> elements) {
                elements.forEach(element -> append(whole, field, element));
            } else if (value instanceof Message inner) {
                whole.setField(
                        field,
                        join(((Message) whole.getField(field)).toBuilder(), inner)
                                .build());
            } else if (value instanceof ByteString bytes) {
                whole.setField(field, ((ByteString) whole.getField(field)).concat(bytes));
            } else {
                whole.setField(field, value);
            }
        });
        return whole;
    }

    /** Two pieces for each document of a session or a change. Each repeats the single numbers and strings. */
    public static List<Message> cut(Message message) {
        FieldDescriptor field = message.getDescriptorForType().findFieldByName(DOCUMENTS);
        List<Message> pieces = new ArrayList<>();
        for (Object document : (List<?>) message.getField(field)) {
            for (boolean first : List.of(true, false)) {
                pieces.add(message.toBuilder()
                        .setField(field, List.of(half((Message) document, first)))
                        .build());
            }
        }
        return pieces.isEmpty() ? List.of(message) : pieces;
    }

    private static void append(Message.Builder whole, FieldDescriptor field, Object element) {
        if (field.getName().equals(DOCUMENTS) && element instanceof Message document) {
            FieldDescriptor name = document.getDescriptorForType().findFieldByName("name");
            for (int i = 0; i < whole.getRepeatedFieldCount(field); i++) {
                Message begun = (Message) whole.getRepeatedField(field, i);
                if (begun.getField(name).equals(document.getField(name))) {
                    whole.setRepeatedField(
                            field, i, join(begun.toBuilder(), document).build());
                    return;
                }
            }
        }
        whole.addRepeatedField(field, element);
    }

    private static Message half(Message message, boolean first) {
        Message.Builder half = message.toBuilder();
        message.getAllFields().forEach((field, value) -> {
            if (value instanceof List<?> elements) {
                int middle = (elements.size() + 1) / 2;
                half.setField(field, first ? elements.subList(0, middle) : elements.subList(middle, elements.size()));
            } else if (value instanceof Message inner) {
                half.setField(field, half(inner, first));
            }
        });
        return half.build();
    }
}
