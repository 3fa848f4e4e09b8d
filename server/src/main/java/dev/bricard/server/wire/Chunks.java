package dev.bricard.server.wire;

import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts a large message into pieces that merge back into it.
 *
 * <p>Every piece repeats the single numbers and strings of the messages that it is cut from, so that it names its
 * session and document. An element of a list is cut only where the caller allows it, since the receiver must then join
 * its pieces by name.
 */
public final class Chunks {
    private final Set<Descriptor> divisible;
    private final int limit;

    /**
     * @param divisible the types of list elements that may be cut
     * @param limit the size of a piece in bytes, which only an element that cannot be cut may much exceed
     */
    public Chunks(Set<Descriptor> divisible, int limit) {
        this.divisible = divisible;
        this.limit = limit;
    }

    public <M extends Message> List<M> cut(M message, Class<M> type) {
        return cut(message).stream().map(type::cast).toList();
    }

    private List<Message> cut(Message message) {
        if (message.getSerializedSize() <= limit) {
            return List.of(message);
        }
        Map<FieldDescriptor, Object> fields = message.getAllFields();
        Message.Builder heading = message.newBuilderForType();
        fields.forEach((field, value) -> {
            if (!field.isRepeated() && !(value instanceof Message)) {
                heading.setField(field, value);
            }
        });
        Pieces pieces = new Pieces(heading.build());
        fields.forEach((field, value) -> {
            if (value instanceof List<?> elements) {
                elements.forEach(element -> addElement(pieces, field, element));
            } else if (value instanceof Message inner) {
                cut(inner).forEach(part -> pieces.set(field, part));
            }
        });
        return pieces.finish();
    }

    private void addElement(Pieces pieces, FieldDescriptor field, Object element) {
        if (element instanceof Message inner && divisible.contains(inner.getDescriptorForType())) {
            cut(inner).forEach(part -> pieces.withRoomFor(part).addRepeatedField(field, part));
        } else {
            pieces.withRoomFor(element).addRepeatedField(field, element);
        }
    }

    private final class Pieces {
        /** The most that a tag with a length, or a number, takes. */
        private static final int FRAMING_BYTES = 10;

        private final Message heading;
        private final List<Message> full = new ArrayList<>();
        private Message.Builder open;
        private long bytes;

        Pieces(Message heading) {
            this.heading = heading;
            open = heading.toBuilder();
        }

        Message.Builder withRoomFor(Object value) {
            int size = FRAMING_BYTES;
            if (value instanceof Message message) {
                size += message.getSerializedSize();
            } else if (value instanceof String text) {
                size += CodedOutputStream.computeStringSizeNoTag(text);
            }
            if (bytes > 0 && bytes + size > limit) {
                close();
            }
            bytes += size;
            return open;
        }

        void set(FieldDescriptor field, Message part) {
            if (open.hasField(field)) {
                close();
            }
            withRoomFor(part).setField(field, part);
        }

        private void close() {
            full.add(open.build());
            open = heading.toBuilder();
            bytes = 0;
        }

        List<Message> finish() {
            close();
            return full;
        }
    }
}
