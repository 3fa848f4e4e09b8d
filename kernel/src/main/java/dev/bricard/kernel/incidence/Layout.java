package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.DisjointSets;
import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Splits the flats of a sketch into blocks that can be searched apart, and puts their figures together again.
 *
 * <p>A flat <em>hangs</em> if the points that it shares with others are known to be independent. It then fits any
 * figure of the rest in the same number of ways, and cannot help to make one degenerate. Most sketches have nothing
 * else. What remains falls into blocks that share single points, where a shift makes any two figures fit. A
 * statement of full rank says nothing, and only keeps its points in one block.
 */
final class Layout {
    /** How far a point outside every block strays from the drawing, in a sketch of size 1. */
    private static final double STRAY = 0.02;

    private final Incidences sketch;
    private final List<Statement> flats;
    private final Map<Integer, Set<Integer>> flatsThrough = new HashMap<>();
    /** In an order in which they can be put back. */
    private final Deque<Statement> hanging = new ArrayDeque<>();

    private final List<List<Statement>> blocks;

    Layout(Incidences sketch, List<Statement> flats) {
        this.sketch = sketch;
        this.flats = flats;
        for (int i = 0; i < flats.size(); i++) {
            for (int point : flats.get(i).points()) {
                flatsThrough
                        .computeIfAbsent(point, unused -> new LinkedHashSet<>())
                        .add(i);
            }
        }
        blocks = split(peel());
    }

    /** Each shares at most one point with those before it. */
    List<List<Statement>> blocks() {
        return blocks;
    }

    /** A witness of the whole sketch, from one for each block that has one. The others do not meet their flats. */
    Witness assemble(Map<Piece, Witness> parts, SplittableRandom random) {
        return new Witness(
                sketch.dimension(), assemble(parts, Witness::shown, random), assemble(parts, Witness::control, random));
    }

    private Vec3[] assemble(Map<Piece, Witness> parts, Function<Witness, Vec3[]> figureOf, SplittableRandom random) {
        Vec3[] whole = Witnesses.stray(sketch.points().drawing(), STRAY, sketch.dimension(), random);
        boolean[] isPlaced = new boolean[whole.length];
        parts.forEach((piece, witness) -> piece.place(figureOf.apply(witness), whole, isPlaced));
        for (Statement flat : hanging) {
            int[] loose = flat.points().stream()
                    .mapToInt(Integer::intValue)
                    .filter(point -> !isPlaced[point])
                    .toArray();
            int anchors = flat.points().size() - loose.length;
            int spanning = Math.max(0, flat.rank() + 1 - anchors);
            PointSet bound = PointSet.of(Arrays.stream(loose).skip(spanning));
            Span span = Span.of(whole, flat.flat().points().minus(bound), flat.rank());
            bound.stream().forEach(point -> whole[point] = whole[point].minus(span.offsetOf(whole[point])));
            Arrays.stream(loose).forEach(point -> isPlaced[point] = true);
        }
        return whole;
    }

    /** Takes off the flats that hang, and returns the indices of the others. */
    private BitSet peel() {
        BitSet core = new BitSet();
        core.set(0, flats.size());
        Deque<Integer> pending = new ArrayDeque<>(core.stream().boxed().toList());
        while (!pending.isEmpty()) {
            int index = pending.poll();
            Statement flat = flats.get(index);
            if (!core.get(index) || flat.rank() == sketch.dimension()) {
                continue;
            }
            List<Integer> anchors = flat.points().stream()
                    .filter(point -> through(point).size() > 1)
                    .limit(flat.rank() + 2)
                    .toList();
            if (anchors.size() <= flat.rank() + 1 && areIndependent(anchors, flat)) {
                core.clear(index);
                hanging.push(flat);
                for (int anchor : anchors) {
                    through(anchor).remove(index);
                    if (through(anchor).size() == 1) {
                        pending.addAll(through(anchor));
                    }
                }
            }
        }
        return core;
    }

    private boolean areIndependent(List<Integer> anchors, Statement flat) {
        // The first two tests spare most sketches the reading of their evidence.
        return anchors.size() < 2
                || sketch.endsOf(flat).containsAll(anchors)
                || sketch.separations().keepsIndependent(PointSet.of(anchors));
    }

    private Set<Integer> through(int point) {
        return flatsThrough.getOrDefault(point, Set.of());
    }

    /** A point or a flat in a spanning forest of the incidences. */
    private record Node(int flat, @Nullable Node parent, int depth) {
        static final int POINT = -1;
    }

    /** Flats on one cycle of incidences are in one block. The cycles that close a spanning forest are enough. */
    private List<List<Statement>> split(BitSet core) {
        DisjointSets joined = new DisjointSets(flats.size());
        Map<Integer, Node> flatNodes = new LinkedHashMap<>();
        Map<Integer, Node> pointNodes = new HashMap<>();
        Deque<Node> pending = new ArrayDeque<>();
        for (int root : core.stream().toArray()) {
            if (!flatNodes.containsKey(root)) {
                pending.add(flatNodes.computeIfAbsent(root, unused -> new Node(root, null, 0)));
            }
            while (!pending.isEmpty()) {
                Node node = pending.poll();
                for (int point : flats.get(node.flat).points()) {
                    Node at = new Node(Node.POINT, node, node.depth + 1);
                    if (pointNodes.putIfAbsent(point, at) != null) {
                        continue;
                    }
                    for (int other : through(point)) {
                        Node child = new Node(other, at, at.depth + 1);
                        Node known = flatNodes.putIfAbsent(other, child);
                        if (known == null) {
                            pending.add(child);
                        } else {
                            joinCycle(node, known, joined);
                        }
                    }
                }
            }
        }
        Map<Integer, List<Statement>> byBlock = new LinkedHashMap<>();
        flatNodes
                .keySet()
                .forEach(index -> byBlock.computeIfAbsent(joined.find(index), unused -> new ArrayList<>())
                        .add(flats.get(index)));
        return List.copyOf(byBlock.values());
    }

    @SuppressWarnings("ReferenceEquality") // Nodes are compared as places in the tree.
    private static void joinCycle(Node from, Node to, DisjointSets joined) {
        Node a = from;
        Node b = to;
        while (true) {
            Node deeper = a.depth >= b.depth ? a : b;
            if (deeper.flat != Node.POINT) {
                joined.join(from.flat, deeper.flat);
            }
            if (a == b) {
                return;
            }
            b = deeper == a ? b : a;
            a = Objects.requireNonNull(deeper.parent);
        }
    }
}
