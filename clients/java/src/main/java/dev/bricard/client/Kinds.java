package dev.bricard.client;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Internal.EnumLite;
import com.google.protobuf.Message;
import java.util.List;

/** Fills in the kind of an entity, a constraint or a node by reflection, so a new kind needs no code here. */
final class Kinds {
    private Kinds() {}

    /** Sets the one kind that has this message as its fields. */
    static <B extends Message.Builder> B set(B item, Message fields) {
        List<FieldDescriptor> fitting = item.getDescriptorForType().getRealOneofs().get(0).getFields().stream()
                .filter(kind -> kind.getMessageType().equals(fields.getDescriptorForType()))
                .toList();
        if (fitting.size() != 1) {
            throw new IllegalArgumentException(fields.getDescriptorForType().getName() + " does not say which kind of "
                    + item.getDescriptorForType().getName() + " is meant.");
        }
        item.setField(fitting.get(0), fields);
        return item;
    }

    static <B extends Message.Builder, K extends Enum<K> & EnumLite> B set(B item, K kind, Message fields) {
        FieldDescriptor field = item.getDescriptorForType().findFieldByNumber(kind.getNumber());
        if (field == null || !field.getMessageType().equals(fields.getDescriptorForType())) {
            throw new IllegalArgumentException(kind.name() + " does not take a "
                    + fields.getDescriptorForType().getName() + ".");
        }
        item.setField(field, fields);
        return item;
    }
}
