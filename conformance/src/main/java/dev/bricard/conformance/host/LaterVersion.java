package dev.bricard.conformance.host;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.UnknownFieldSet;
import dev.bricard.conformance.wire.Rewrite;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchChange;
import java.util.List;
import java.util.Set;

/** Answers as a later daemon might send them. */
final class LaterVersion {
    private static final String NEW_ENTITY = "from-a-later-version";
    private static final int NEW_ENUM_VALUE = 99;
    private static final Set<String> GROWING_ENUMS = Set.of("Cause", "Side", "SolveStatus");
    private static final UnknownFieldSet NEW_FIELD = UnknownFieldSet.newBuilder()
            .addField(
                    1999,
                    UnknownFieldSet.Field.newBuilder()
                            .addLengthDelimited(ByteString.copyFromUtf8("\n\3new"))
                            .build())
            .build();

    private LaterVersion() {}

    static List<Message> withFields(Message answer) {
        return List.of(Rewrite.everywhere(answer, message -> message.setUnknownFields(NEW_FIELD)));
    }

    static List<Message> withEnumValues(Message answer) {
        return List.of(Rewrite.everywhere(answer, message -> {
            for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
                if (field.getType() == FieldDescriptor.Type.ENUM
                        && !field.isRepeated()
                        && GROWING_ENUMS.contains(field.getEnumType().getName())) {
                    message.setField(field, field.getEnumType().findValueByNumberCreatingIfUnknown(NEW_ENUM_VALUE));
                }
            }
        }));
    }

    static List<Message> withEntity(Message answer) {
        Entity entity = Entity.newBuilder()
                .setId(NEW_ENTITY)
                .setUnknownFields(NEW_FIELD)
                .build();
        return List.of(Rewrite.everywhere(answer, message -> {
            if (message instanceof Sketch.Builder sketch) {
                sketch.addEntities(entity);
            } else if (message instanceof SketchChange.Builder change) {
                change.addEntities(entity).addEntityPositions(Integer.MAX_VALUE);
            }
        }));
    }

    /** Before each message, one that holds nothing but a new field. */
    static List<Message> withEvent(Message answer) {
        return List.of(answer.newBuilderForType().setUnknownFields(NEW_FIELD).build(), answer);
    }
}
