package dev.bricard.server.wire;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.kernel.solid.model.Constants;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.work.Refusal.Reason;
import dev.bricard.v1.Binding;
import dev.bricard.v1.Node;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the values of a node's bindings in their places. */
final class Bindings {
    private static final Pattern PLACE = Pattern.compile("(\\w+)(?:\\[(0|[1-9]\\d{0,8})])?(?:\\.(.+))?");

    private Bindings() {}

    static Node applied(Node node, Constants constants) {
        FieldDescriptor kind =
                Node.getDescriptor().findFieldByNumber(node.getKindCase().getNumber());
        if (kind == null || node.getBindingsCount() == 0) {
            return node;
        }
        Fields fields = new Fields(node.getId(), constants);
        Message shape = (Message) node.getField(kind);
        Set<String> bound = new HashSet<>();
        for (Binding binding : node.getBindingsList()) {
            String place = Limits.checkId(binding.getField(), "field");
            if (!bound.add(place)) {
                throw fields.refusal(Reason.DUPLICATE_ID, "bindings", "binds '" + place + "' twice");
            }
            shape = with(shape, place, fields.value(place, binding.getExpression()))
                    .orElseThrow(() -> fields.refusal(
                            Reason.BAD_VALUE,
                            "bindings",
                            "binds '" + place + "', which is no number of its " + kind.getJsonName()));
        }
        return node.toBuilder().setField(kind, shape).build();
    }

    /** The message with a value at a place, if it has a number there. */
    private static Optional<Message> with(Message message, String place, double value) {
        Matcher step = PLACE.matcher(place);
        if (!step.matches()) {
            return Optional.empty();
        }
        int index = step.group(2) == null ? -1 : Integer.parseInt(step.group(2));
        return message.getDescriptorForType().getFields().stream()
                .filter(field -> field.getJsonName().equals(step.group(1)))
                .filter(field ->
                        field.isRepeated() ? index >= 0 && index < message.getRepeatedFieldCount(field) : index < 0)
                .findFirst()
                .flatMap(field -> {
                    Object old = index < 0 ? message.getField(field) : message.getRepeatedField(field, index);
                    Optional<?> changed = old instanceof Message inner && step.group(3) != null
                            ? with(inner, step.group(3), value)
                            : Optional.of(value).filter(number -> old instanceof Double && step.group(3) == null);
                    return changed.map(entry -> index < 0
                            ? message.toBuilder().setField(field, entry).build()
                            : message.toBuilder()
                                    .setRepeatedField(field, index, entry)
                                    .build());
                });
    }
}
