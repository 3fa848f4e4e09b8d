package dev.bricard.server.wire;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.ProtocolMessageEnum;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Segment2;
import dev.bricard.kernel.region.AffineMap;
import dev.bricard.kernel.region.BooleanOperation;
import dev.bricard.kernel.region.Cascade;
import dev.bricard.kernel.region.ExactRegion;
import dev.bricard.kernel.region.FillRule;
import dev.bricard.kernel.region.Region;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.v1.CascadeNode;
import dev.bricard.v1.CascadeRequest;
import dev.bricard.v1.RoundRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Regions, grids and cascades. */
public final class RegionCodec {
    private static final int MATRIX_SIZE = 6;

    private RegionCodec() {}

    /** The grid of any request that has the fields {@code grid} and {@code decimal_grid}. */
    public static Grid grid(Message request) {
        FieldDescriptor decimal = request.getDescriptorForType().findFieldByName("decimal_grid");
        FieldDescriptor chosen = request.getOneofFieldDescriptor(decimal.getContainingOneof());
        if (chosen == null) {
            throw Form.bad("", "grid", "The request has no grid. It needs grid or decimalGrid, above 0.");
        }
        double step = (Double) request.getField(chosen);
        return chosen.equals(decimal) ? Grid.decimal(step) : Grid.binary(step);
    }

    /** Empty if none is asked for. */
    public static Optional<RoundingMode> mode(dev.bricard.v1.RoundingMode mode) {
        return constant(mode, RoundingMode.class, "mode");
    }

    /** The operands of a request, before the grid that they are to be read on is settled. */
    public record Operands(Region a, BooleanOperation operation, Region b) {
        public ExactRegion on(Grid grid, Budget budget) {
            return ExactRegion.of(a, operation, b, grid, budget);
        }

        public Stream<Point2> points() {
            return Stream.of(a, b).flatMap(region -> region.rings().stream()).flatMap(List::stream);
        }
    }

    public static Operands decode(RoundRequest request) {
        Optional<BooleanOperation> operation = constant(request.getOperation(), BooleanOperation.class, "operation");
        if (!request.hasA()) {
            throw Form.bad("", "a", "The request has no region a.");
        }
        if (request.hasB() && operation.isEmpty()) {
            throw Form.bad("", "operation", "There are two regions, and no operation to combine them.");
        }
        if (!request.hasB() && operation.isPresent()) {
            throw Form.bad("", "b", "There is an operation, and no region b. An empty region is {}.");
        }
        return new Operands(
                decode(request.getA(), "a"), operation.orElse(BooleanOperation.UNION), decode(request.getB(), "b"));
    }

    public static List<Cascade.Node> decode(CascadeRequest request) {
        Form.requireSome(request.getNodesCount(), "nodes");
        return request.getNodesList().stream().map(RegionCodec::decode).toList();
    }

    public static List<Segment2> segments(List<Double> coordinates, Budget budget) {
        return Batch.ofEqual(coordinates, 4, "segments", Limits.ITEMS).answer(Coordinates::segment, budget);
    }

    /** The kernel's constant that has the last part of a message's constant as its name. */
    public static <W extends Enum<W> & ProtocolMessageEnum, K extends Enum<K>> Optional<K> constant(
            W wire, Class<K> kernel, String field) {
        if (wire.name().equals("UNRECOGNIZED")) {
            throw Form.bad("", field, "The " + field + " has a value that this version does not know.");
        }
        return Arrays.stream(kernel.getEnumConstants())
                .filter(constant -> wire.name().endsWith("_" + constant.name()))
                .findFirst();
    }

    private static Cascade.Node decode(CascadeNode node) {
        String id = Limits.checkId(node.getId(), "id");
        BiFunction<BooleanOperation, CascadeNode.Operands, Cascade.Node> combination =
                (operation, of) -> new Cascade.Combination(id, operation, of.getOperandsList());
        return switch (node.getKindCase()) {
            case REGION -> new Cascade.Leaf(id, decode(node.getRegion(), id));
            case INTERSECTION -> combination.apply(BooleanOperation.INTERSECTION, node.getIntersection());
            case UNION -> combination.apply(BooleanOperation.UNION, node.getUnion());
            case DIFFERENCE -> combination.apply(BooleanOperation.DIFFERENCE, node.getDifference());
            case XOR -> combination.apply(BooleanOperation.XOR, node.getXor());
            case TRANSFORM -> new Cascade.Image(id, node.getTransform().getOperand(), map(node.getTransform(), id));
            case KIND_NOT_SET -> throw Form.noKind(node, "The node", id);
        };
    }

    private static AffineMap map(CascadeNode.Transform transform, String id) {
        List<Double> m = transform.getMatrixList();
        if (m.size() != MATRIX_SIZE || !m.stream().allMatch(Double::isFinite)) {
            throw Form.bad(id, "matrix", "The matrix of \"" + id + "\" must be two rows of three finite numbers.");
        }
        return new AffineMap(m.get(0), m.get(1), m.get(2), m.get(3), m.get(4), m.get(5));
    }

    private static Region decode(dev.bricard.v1.Region region, String name) {
        List<List<Point2>> rings = new ArrayList<>();
        for (dev.bricard.v1.Region.Ring ring : region.getRingsList()) {
            try {
                rings.add(new Coordinates(ring.getXyList()).points2());
            } catch (Refusal refusal) {
                throw Form.bad(name, "xy", "Ring " + rings.size() + " of \"" + name + "\": " + refusal.getMessage());
            }
        }
        return new Region(
                rings,
                constant(region.getFillRule(), FillRule.class, "fillRule").orElse(FillRule.EVEN_ODD));
    }
}
