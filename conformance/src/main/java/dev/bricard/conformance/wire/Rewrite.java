package dev.bricard.conformance.wire;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.List;
import java.util.function.Consumer;

/** Changes a message throughout. */
public final class Rewrite {
    private Rewrite() {}

    /** Applies a change to every message within this one, and then to itself. */
    public static Message everywhere(Message message, Consumer<Message.Builder> change) {
        Message.Builder changed = message.toBuilder();
        message.getAllFields().forEach((field, value) -> {
            if (value instanceof Message inner) {
                changed.setField(field, everywhere(inner, change));
            } else if (value instanceof List<?> elements && field.getType() == FieldDescriptor.Type.MESSAGE) {
                changed.setField(
                        field,
                        elements.stream()
                                .map(element -> everywhere((Message) element, change))
                                .toList());
            }
        });
        change.accept(changed);
        return changed.build();
    }
}
