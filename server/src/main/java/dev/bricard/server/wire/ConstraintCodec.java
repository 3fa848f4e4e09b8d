package dev.bricard.server.wire;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Range;
import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.v1.Dimension;
import dev.bricard.v1.Equation;
import dev.bricard.v1.Pattern;
import dev.bricard.v1.Relation;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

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
        Side side = Side.valueOf(constraint.getSide().name().substring(SIDE_PREFIX.length()));
        BiFunction<List<String>, Double, Constraint> plain = (entities, value) -> new Constraint(
                id, kind, List.copyOf(entities), value, constraint.getReference(), constraint.getSuppressed(), side);
        if (body instanceof Dimension dimension) {
            return plain.apply(dimension.getEntitiesList(), dimension.getValue())
                    .withExpression(dimension.getExpression())
                    .withRange(range(id, dimension));
        } else if (body instanceof Pattern pattern) {
            return plain.apply(pattern.getEntitiesList(), 0.0).withCount(pattern.getCount());
        } else if (body instanceof Equation equation) {
            return plain.apply(List.of(), 0.0).withExpression(equation.getExpression());
        }
        return plain.apply(((Relation) body).getEntitiesList(), 0.0);
    }

    private static Range range(String id, Dimension dimension) {
        if (Double.isInfinite(dimension.getMin()) || Double.isInfinite(dimension.getMax())) {
            throw Form.bad(
                    id,
                    Double.isInfinite(dimension.getMin()) ? "min" : "max",
                    "An end of the range \"" + id + "\" is infinite. Leave it out instead.");
        }
        return new Range(
                dimension.hasMin() ? dimension.getMin() : Range.NONE.min(),
                dimension.hasMax() ? dimension.getMax() : Range.NONE.max());
    }

    private static Message body(Constraint constraint) {
        if (constraint.kind().isDimension()) {
            Dimension.Builder dimension = Dimension.newBuilder()
                    .addAllEntities(constraint.entities())
                    .setValue(constraint.value())
                    .setExpression(constraint.expression());
            if (constraint.range().hasMin()) {
                dimension.setMin(constraint.range().min());
            }
            if (constraint.range().hasMax()) {
                dimension.setMax(constraint.range().max());
            }
            return dimension.build();
        } else if (field(constraint.kind()).getMessageType().equals(Pattern.getDescriptor())) {
            return Pattern.newBuilder()
                    .addAllEntities(constraint.entities())
                    .setCount(constraint.count())
                    .build();
        } else if (constraint.kind() == Kind.EQUATION) {
            return Equation.newBuilder().setExpression(constraint.expression()).build();
        }
        return Relation.newBuilder().addAllEntities(constraint.entities()).build();
    }

    public static dev.bricard.v1.Constraint encode(Constraint constraint) {
        return dev.bricard.v1.Constraint.newBuilder()
                .setId(constraint.id())
                .setReference(constraint.reference())
                .setSuppressed(constraint.suppressed())
                .setSide(dev.bricard.v1.Side.valueOf(SIDE_PREFIX + constraint.side()))
                .setField(field(constraint.kind()), body(constraint))
                .build();
    }

    private static FieldDescriptor field(Kind kind) {
        return Objects.requireNonNull(FIELDS.get(kind), () -> "sketch.proto has no field for " + kind);
    }
}
