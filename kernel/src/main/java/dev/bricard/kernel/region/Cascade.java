package dev.bricard.kernel.region;

import static java.util.Objects.requireNonNull;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Booleans and affine maps of regions, to any depth, in bounded precision: interval arithmetic for sets.
 *
 * <p>Each node is known to lie between two regions. Booleans add no error, since they make no new lines. A map does
 * make new lines, so its image is rounded inwards and outwards at once, as the root is in the end.
 */
public final class Cascade {
    /** One step of a cascade. Operands are the ids of other nodes. */
    public sealed interface Node {
        String id();

        List<String> operands();
    }

    public record Leaf(String id, Region region) implements Node {
        @Override
        public List<String> operands() {
            return List.of();
        }
    }

    /** The first operand, combined with each of the others in turn. */
    public record Combination(String id, BooleanOperation operation, List<String> operands) implements Node {
        public Combination {
            operands = List.copyOf(operands);
            if (operands.isEmpty()) {
                throw new Refusal(
                        Refusal.Reason.BAD_OPERANDS, id, "operands", "Node '" + id + "' needs at least one operand.");
            }
        }
    }

    public record Image(String id, String operand, AffineMap map) implements Node {
        @Override
        public List<String> operands() {
            return List.of(operand);
        }
    }

    /** The two are one object for as long as nothing has been rounded. */
    private record Bounds(ExactRegion inner, ExactRegion outer) {
        boolean isExact() {
            return inner == outer;
        }
    }

    private final Grid grid;
    private final Budget budget;
    private final Map<String, Bounds> values = new HashMap<>();

    private Cascade(Grid grid, Budget budget) {
        this.grid = grid;
        this.budget = budget;
    }

    /** Brackets the node {@code root}. Nodes may come in any order, and be used more than once. */
    public static Bracket bracket(List<Node> nodes, String root, Grid grid, Budget budget) {
        List<Node> order = operandsFirst(nodes, root);
        Map<String, String> lastUsers = new HashMap<>();
        order.forEach(node -> node.operands().forEach(operand -> lastUsers.put(operand, node.id())));
        Cascade cascade = new Cascade(grid, budget);
        for (Node node : order) {
            cascade.values.put(node.id(), cascade.evaluate(node));
            node.operands().stream()
                    .filter(operand -> node.id().equals(lastUsers.get(operand)))
                    .forEach(cascade.values::remove);
        }
        Bounds result = cascade.value(root);
        return new Bracket(
                result.inner.round(RoundingMode.INNER, budget), result.outer.round(RoundingMode.OUTER, budget));
    }

    private Bounds value(String id) {
        return requireNonNull(values.get(id));
    }

    private Bounds evaluate(Node node) {
        if (node instanceof Leaf leaf) {
            ExactRegion region = ExactRegion.of(leaf.region, grid, budget);
            return new Bounds(region, region);
        }
        if (node instanceof Image image) {
            Bounds operand = value(image.operand);
            ExactRegion inner = operand.inner.map(image.map, budget);
            ExactRegion outer = operand.isExact() ? inner : operand.outer.map(image.map, budget);
            return new Bounds(inner.onGrid(RoundingMode.INNER, budget), outer.onGrid(RoundingMode.OUTER, budget));
        }
        Combination combination = (Combination) node;
        return combine(
                combination.operation, node.operands().stream().map(this::value).toList());
    }

    /** Combines by halves, so that no edge is swept more than a logarithmic number of times. */
    private Bounds combine(BooleanOperation operation, List<Bounds> operands) {
        if (operands.size() == 1) {
            return operands.get(0);
        }
        boolean subtracts = operation == BooleanOperation.DIFFERENCE;
        int split = subtracts ? 1 : operands.size() / 2;
        BooleanOperation within = subtracts ? BooleanOperation.UNION : operation;
        return combine(
                combine(within, operands.subList(0, split)),
                operation,
                combine(within, operands.subList(split, operands.size())));
    }

    private Bounds combine(Bounds a, BooleanOperation operation, Bounds b) {
        if (a.isExact() && b.isExact()) {
            ExactRegion exact = a.inner.combine(operation, b.inner, budget);
            return new Bounds(exact, exact);
        }
        return switch (operation) {
            case INTERSECTION, UNION ->
                new Bounds(a.inner.combine(operation, b.inner, budget), a.outer.combine(operation, b.outer, budget));
            case DIFFERENCE ->
                new Bounds(a.inner.combine(operation, b.outer, budget), a.outer.combine(operation, b.inner, budget));
            case XOR ->
                combine(
                        combine(a, BooleanOperation.DIFFERENCE, b),
                        BooleanOperation.UNION,
                        combine(b, BooleanOperation.DIFFERENCE, a));
        };
    }

    /** The nodes that the root needs, each after its operands. The stack is explicit, as depth has no limit. */
    private static List<Node> operandsFirst(List<Node> nodes, String root) {
        Map<String, Node> byId = new HashMap<>();
        for (Node node : nodes) {
            if (byId.put(node.id(), node) != null) {
                throw new Refusal(
                        Refusal.Reason.DUPLICATE_ID, node.id(), "id", "Two nodes have the id '" + node.id() + "'.");
            }
        }
        Map<String, Node> done = new LinkedHashMap<>();
        Set<String> open = new HashSet<>();
        Deque<String> stack = new ArrayDeque<>(List.of(root));
        while (!stack.isEmpty()) {
            String id = stack.peek();
            Node node = byId.get(id);
            if (node == null) {
                String field = id.equals(root) ? "root" : "operands";
                throw new Refusal(Refusal.Reason.UNKNOWN_ID, id, field, "No node has the id '" + id + "'.");
            }
            if (done.containsKey(id) || !open.add(id)) {
                open.remove(id);
                done.putIfAbsent(stack.pop(), node);
            } else if (node.operands().stream().anyMatch(open::contains)) {
                throw new Refusal(Refusal.Reason.BAD_OPERANDS, id, "operands", "Node '" + id + "' depends on itself.");
            } else {
                node.operands().forEach(stack::push);
            }
        }
        return List.copyOf(done.values());
    }
}
