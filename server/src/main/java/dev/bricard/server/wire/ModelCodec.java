package dev.bricard.server.wire;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.model.Constants;
import dev.bricard.kernel.solid.model.Model;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.v1.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Models and boxes. */
public final class ModelCodec {
    private ModelCodec() {}

    /**
     * Decodes a model whose ids are distinct.
     *
     * @param profiles gives the region of each node that is a profile
     */
    public static Model decode(
            dev.bricard.v1.Model model, Constants constants, Function<dev.bricard.v1.Node, Node.Profile> profiles) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        model.getNodesList()
                .forEach(node -> nodes.put(node.getId(), decode(Bindings.applied(node, constants), profiles)));
        return new Model(
                nodes,
                model.getRoot(),
                model.hasBounds() ? Optional.of(decode(model.getBounds(), "bounds")) : Optional.empty(),
                model.getRequirementsList().stream()
                        .map(each -> new Model.Requirement(each.getId(), each.getNode(), each.getEmpty()))
                        .toList(),
                constants);
    }

    private static Node decode(dev.bricard.v1.Node node, Function<dev.bricard.v1.Node, Node.Profile> profiles) {
        return switch (node.getKindCase()) {
            case IMPLICIT ->
                new Node.Implicit(
                        node.getImplicit().getVariablesList(),
                        node.getImplicit().getExpression());
            case BALL ->
                new Node.Ball(node.getBall().getCenterList(), node.getBall().getRadius());
            case BOX ->
                new Node.Cuboid(node.getBox().getMinList(), node.getBox().getMaxList());
            case HALF_SPACE ->
                new Node.HalfSpace(
                        node.getHalfSpace().getNormalList(), node.getHalfSpace().getOffset());
            case CYLINDER -> {
                var cylinder = node.getCylinder();
                yield new Node.Cylinder(cylinder.getStartList(), cylinder.getEndList(), cylinder.getRadius());
            }
            case CONE -> {
                var cone = node.getCone();
                yield new Node.Cone(cone.getStartList(), cone.getEndList(), cone.getStartRadius(), cone.getEndRadius());
            }
            case TORUS ->
                new Node.Torus(node.getTorus().getMajorRadius(), node.getTorus().getMinorRadius());
            case UNION -> new Node.Union(node.getUnion().getOperandsList());
            case INTERSECTION -> new Node.Intersection(node.getIntersection().getOperandsList());
            case DIFFERENCE -> new Node.Difference(node.getDifference().getOperandsList());
            case COMPLEMENT -> new Node.Complement(node.getComplement().getOperand());
            case TRANSFORM ->
                new Node.Transform(
                        node.getTransform().getOperand(), node.getTransform().getMatrixList());
            case PROJECTION ->
                new Node.Projection(
                        node.getProjection().getOperand(),
                        node.getProjection().getDropList().stream()
                                .map(drop -> new Node.Drop(drop.getAxis(), drop.getMin(), drop.getMax()))
                                .toList());
            case MINKOWSKI_SUM -> new Node.MinkowskiSum(node.getMinkowskiSum().getOperandsList());
            case SWEEP -> {
                var sweep = node.getSweep();
                yield new Node.Sweep(sweep.getOperand(), sweep.getMatrixList(), decode(sweep.getParametersList()));
            }
            case PARAMETRIC ->
                new Node.Parametric(
                        decode(node.getParametric().getParametersList()),
                        node.getParametric().getCoordinatesList());
            case EXTRUSION -> {
                var extrusion = node.getExtrusion();
                yield new Node.Extrusion(extrusion.getOperand(), extrusion.getMin(), extrusion.getMax());
            }
            case REVOLUTION -> new Node.Revolution(node.getRevolution().getOperand());
            case OFFSET ->
                new Node.Offset(node.getOffset().getOperand(), node.getOffset().getDistance());
            case PROFILE -> profiles.apply(node);
            case KIND_NOT_SET -> throw Form.noKind(node, "Node", node.getId());
        };
    }

    private static List<Node.Parameter> decode(List<Variable> variables) {
        return variables.stream()
                .map(each -> new Node.Parameter(each.getName(), each.getMin(), each.getMax()))
                .toList();
    }

    /** Decodes the box that stands in a field of the request. */
    public static Box decode(dev.bricard.v1.Box box, String field) {
        if (box.getMinCount() != box.getMaxCount() || box.getMinCount() == 0) {
            throw Form.bad(
                    "",
                    field,
                    "A box in " + field + " has " + box.getMinCount() + " numbers in min and " + box.getMaxCount()
                            + " in max. It needs one in each for every axis.");
        }
        return Box.of(box.getMinCount(), axis -> {
            double min = box.getMin(axis);
            double max = box.getMax(axis);
            if (!(Double.isFinite(min) && Double.isFinite(max) && min <= max)) {
                throw Form.bad(
                        "",
                        field,
                        "A box in " + field + " runs from " + min + " to " + max + " on axis " + axis
                                + ". It needs finite numbers, the lesser first.");
            }
            return new Interval(min, max);
        });
    }

    public static dev.bricard.v1.Box encode(Box box) {
        var message = dev.bricard.v1.Box.newBuilder();
        box.sides().forEach(side -> message.addMin(side.lo()).addMax(side.hi()));
        return message.build();
    }
}
