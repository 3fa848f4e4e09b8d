package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Curves that are joined end to end, in the order and direction in which the first of them runs. */
public record Chain(List<Link> links, boolean closed) {
    /** A curve, with its place in the list that was given. */
    public record Link(int index, Edge edge, boolean forward) {
        public Point from() {
            return edge.ends().get(forward ? 0 : 1);
        }

        public Point to() {
            return edge.ends().get(forward ? 1 : 0);
        }

        double sense() {
            return forward ? 1 : -1;
        }
    }

    /**
     * Links curves that are given in any order.
     *
     * @param placeOf gives one name to all points that are tied together
     * @return empty unless they are one chain without a fork
     */
    public static Optional<Chain> of(List<Edge> edges, UnaryOperator<String> placeOf) {
        Link first = new Link(0, edges.get(0), true);
        if (edges.size() == 1
                && first.edge instanceof Centered
                && first.edge.ends().isEmpty()) {
            return Optional.of(new Chain(List.of(first), true));
        }
        Map<String, List<Link>> leaving = new HashMap<>();
        for (int index = 0; index < edges.size(); index++) {
            if (edges.get(index).ends().size() != 2) {
                return Optional.empty();
            }
            for (Link link :
                    List.of(new Link(index, edges.get(index), true), new Link(index, edges.get(index), false))) {
                leaving.computeIfAbsent(placeOf.apply(link.from().id()), place -> new ArrayList<>())
                        .add(link);
            }
        }
        Function<Point, List<Link>> at = point -> leaving.getOrDefault(placeOf.apply(point.id()), List.of());
        BitSet used = new BitSet();
        used.set(0);
        Deque<Link> links = new ArrayDeque<>(List.of(first));
        walk(first.to(), at, used, links::addLast);
        walk(first.from(), at, used, link -> links.addFirst(new Link(link.index, link.edge, !link.forward)));
        boolean forks = leaving.values().stream().anyMatch(here -> here.size() > 2);
        return forks || links.size() < edges.size()
                ? Optional.empty()
                : Optional.of(new Chain(
                        List.copyOf(links), at.apply(links.getLast().to()).size() == 2));
    }

    private static void walk(Point start, Function<Point, List<Link>> at, BitSet used, Consumer<Link> visitor) {
        for (Point point = start; ; ) {
            Optional<Link> next = at.apply(point).stream()
                    .filter(link -> !used.get(link.index))
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            used.set(next.get().index);
            visitor.accept(next.get());
            point = next.get().to();
        }
    }

    public Scalar length() {
        return Scalar.sum(links.stream().map(link -> link.edge.length()).toList());
    }

    /** The area within a closed chain in the plane: positive if it runs counter-clockwise. */
    public Scalar area() {
        List<Scalar> terms = new ArrayList<>();
        Vector origin = Vector.of(links.get(0).edge.points().get(0).at().drawn());
        for (Link link : links) {
            terms.add(link.edge.lens().times(link.sense()));
            if (links.size() > 1) {
                terms.add(link.from()
                        .at()
                        .minus(origin)
                        .wedge(link.to().at().minus(origin))
                        .times(0.5));
            }
        }
        return Scalar.sum(terms);
    }
}
