package dev.bricard.server.wire;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.v1.Dimension;
import dev.bricard.v1.Relation;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Constraints. Kinds and sides are matched by name, so a new one needs no line here. */
public final class ConstraintCodec {
    private static final String SIDE_PREFIX = "SIDE_";
    private static final Map<Kind, FieldDescriptor> FIELDS = new EnumMap<>(Kind.class);

    static {
        for (FieldDescriptor field :
                dev.bricard.v1.Constraint.getDescriptor().getRealOneofs().get(0).getFields()) {
            FIELDS.put(Kind.valueOf(field.getName().toUpperCase(Locale.ROOT)), field);
        }
    }

    private ConstraintCodec() {}

    public static Constraint decode(dev.bricard.v1.Constraint constraint) {
        String id = Limits.checkId(constraint.getId(), "id");
        if (constraint.getKindCase() == dev.bricard.v1.Constraint.KindCase.KIND_NOT_SET) {
            throw Form.noKind(constraint, "Constraint", id);
        }
        if (constraint.getSide() == dev.bricard.v1.Side.UNRECOGNIZED) {
            throw Form.unknownNumber(id, "side", constraint.getSideValue());
        }
        Kind kind = Kind.valueOf(constraint.getKindCase().name());
        Object body = constraint.getField(field(kind));
        List<String> entities =
                body instanceof Dimension dimension ? dimension.getEntitiesList() : ((Relation) body).getEntitiesList();
        return new Constraint(
                id,
                kind,
                List.copyOf(entities),
                body instanceof Dimension dimension ? dimension.getValue() : 0,
                constraint.getReference(),
                constraint.getSuppressed(),
                Side.valueOf(constraint.getSide().name().substring(SIDE_PREFIX.length())));
    }

    public static dev.bricard.v1.Constraint encode(Constraint constraint) {
        Message body = constraint.kind().isDimension()
                ? Dimension.newBuilder()
                        .addAllEntities(constraint.entities())
                        .setValue(constraint.value())
                        .build()
                : Relation.newBuilder().addAllEntities(constraint.entities()).build();
        return dev.bricard.v1.Constraint.newBuilder()
                .setId(constraint.id())
                .setReference(constraint.reference())
                .setSuppressed(constraint.suppressed())
                .setSide(dev.bricard.v1.Side.valueOf(SIDE_PREFIX + constraint.side()))
                .setField(field(constraint.kind()), body)
                .build();
    }

    private static FieldDescriptor field(Kind kind) {
        return Objects.requireNonNull(FIELDS.get(kind), () -> "sketch.proto has no field for " + kind);
    }
}
