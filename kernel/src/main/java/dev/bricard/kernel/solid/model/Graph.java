package dev.bricard.kernel.solid.model;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A model that has been checked: its nodes exist, have no cycle, and agree in dimension. */
public final class Graph {
    public static final int MOST_DIMENSIONS = 16;
    public static final int DEEPEST_NESTING = 500;
    public static final int MOST_USES = 100_000;

    /** What is known of a node. It has {@code uses} nodes below it if a shared one counts each time it is reached. */
    private record Checked(Box extent, int depth, long uses) {}

    private final Model model;
    private final Map<String, Checked> checked = new HashMap<>();

    /** Checks the model, and throws a {@link Refusal} that names the first item at fault. */
    public Graph(Model model) {
        this.model = model;
        model.nodes().keySet().forEach(id -> check(id, new LinkedHashSet<>()));
        model.bounds().ifPresent(Graph::checkBounds);
        if (!model.root().isEmpty()) {
            checkRoot();
        }
        Set<String> ids = new HashSet<>();
        for (Model.Requirement requirement : model.requirements()) {
            String name = "Requirement '" + requirement.id() + "' ";
            if (!ids.add(requirement.id())) {
                throw new Refusal(Reason.DUPLICATE_ID, requirement.id(), "id", name + "is given twice.");
            }
            if (!checked.containsKey(requirement.node())) {
                throw new Refusal(
                        Reason.UNKNOWN_ID,
                        requirement.id(),
                        "node",
                        name + "is about '" + requirement.node() + "', which is no node.");
            }
        }
    }

    public Model model() {
        return model;
    }

    public Node node(String id) {
        Node node = model.nodes().get(id);
        if (node == null) {
            throw new Refusal(Reason.UNKNOWN_ID, id, "node", "There is no node '" + id + "'.");
        }
        return node;
    }

    public Fields fields(String id) {
        return new Fields(id, model.constants());
    }

    /** A box that holds the node. It is unbounded if the node has no bounds of its own. */
    public Box extent(String id) {
        node(id);
        return Objects.requireNonNull(checked.get(id)).extent;
    }

    public int dimension(String id) {
        return extent(id).dimension();
    }

    /** Where queries look for a set that lies in {@code extent}: the model's bounds if they fit, or else all round it. */
    public Box bounds(String id, Box extent) {
        return model.bounds()
                .filter(bounds -> bounds.dimension() == extent.dimension())
                .orElseGet(() -> surroundings(id, extent));
    }

    private static Box surroundings(String id, Box extent) {
        if (extent.isEmpty()) {
            return Box.of(extent.dimension(), axis -> new Interval(-1, 1));
        }
        if (!extent.isBounded()) {
            throw new Fields(id)
                    .refusal(
                            Reason.BAD_VALUE,
                            "bounds",
                            "has no bounds of its own, so the model needs " + extent.dimension() + "D bounds");
        }
        double margin = extent.longestSide() > 0 ? extent.longestSide() / 16 : 1;
        return Box.of(extent.dimension(), axis -> extent.side(axis).plus(Interval.around(0, margin)));
    }

    private Checked check(String id, Set<String> path) {
        Checked known = checked.get(id);
        if (known != null) {
            return known;
        }
        Fields fields = fields(id);
        if (!path.add(id)) {
            String cycle = path.stream().dropWhile(step -> !step.equals(id)).collect(Collectors.joining(" → "));
            throw fields.refusal(Reason.BAD_OPERANDS, "operands", "is made from itself: " + cycle + " → " + id);
        }
        requireAtMost(fields, path.size(), DEEPEST_NESTING, "levels of nesting");
        Node node = node(id);
        int depth = 1;
        long uses = 1;
        for (String operand : node.operands()) {
            if (!model.nodes().containsKey(operand)) {
                String field = node instanceof Node.Unary ? "operand" : "operands";
                throw fields.refusal(Reason.UNKNOWN_ID, field, "uses '" + operand + "', which is no node");
            }
            Checked below = check(operand, path);
            depth = Math.max(depth, below.depth + 1);
            uses += below.uses;
        }
        path.remove(id);
        List<Box> operands = node.operands().stream().map(this::extent).toList();
        Checked result = new Checked(Extents.of(fields, node, operands), depth, uses);
        requireAtMost(fields, depth, DEEPEST_NESTING, "levels of nesting");
        requireAtMost(fields, uses, MOST_USES, "nodes below it, counting a shared one at each use");
        requireAtMost(fields, result.extent.dimension(), MOST_DIMENSIONS, "dimensions");
        checked.put(id, result);
        return result;
    }

    private static void requireAtMost(Fields fields, long count, int limit, String what) {
        if (count > limit) {
            throw fields.refusal(Reason.LIMIT_EXCEEDED, "", "is past the limit of " + limit + " " + what);
        }
    }

    private static void checkBounds(Box bounds) {
        for (Interval side : bounds.sides()) {
            if (!(side.lo() < side.hi() && side.magnitude() <= Fields.LARGEST)) {
                throw new Refusal(
                        Reason.BAD_VALUE, "", "bounds", "The bounds need max above min on every axis, within ±1e15.");
            }
        }
    }

    private void checkRoot() {
        String root = model.root();
        if (!checked.containsKey(root)) {
            throw new Refusal(Reason.UNKNOWN_ID, root, "root", "The root is '" + root + "', which is no node.");
        }
        int dimension = model.bounds().map(Box::dimension).orElse(dimension(root));
        if (dimension != dimension(root)) {
            throw new Fields(root)
                    .refusal(
                            Reason.BAD_OPERANDS,
                            "bounds",
                            "is the root and is " + dimension(root) + "D, but the bounds are " + dimension + "D");
        }
    }
}
