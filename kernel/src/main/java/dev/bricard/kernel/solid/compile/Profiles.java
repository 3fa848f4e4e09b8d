package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.solid.model.Outline;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The formula of a region bounded by segments and arcs: the polygon of the chords, with the arcs that bulge out added and
 * those that bulge in taken away. Arcs are halved until the polygon is simple and nothing reaches into a hollow.
 */
record Profiles(Primitives shapes) {
    private static final int MOST_EDGES = 2_000;
    private static final int MOST_HALVINGS = 12;
    /** A little over a quarter turn, so that a fillet stays whole. */
    private static final double WIDEST_SWEEP = 1.6;

    Formula region(List<Outline> outlines) {
        if (outlines.stream().mapToInt(outline -> outline.vertices().size()).sum() > MOST_EDGES) {
            throw refusal(Reason.LIMIT_EXCEEDED, "is past the limit of " + MOST_EDGES + " edges");
        }
        List<List<Edge>> rings = outlines.stream().map(this::counterClockwise).toList();
        List<List<Integer>> around = IntStream.range(0, rings.size())
                .mapToObj(i -> IntStream.range(0, rings.size())
                        .filter(j -> j != i && encloses(rings.get(j), rings.get(i)))
                        .boxed()
                        .toList())
                .toList();
        List<Formula> faces = new ArrayList<>();
        for (int i = 0; i < rings.size(); i++) {
            if (around.get(i).size() % 2 == 0) {
                List<Formula> parts = new ArrayList<>(List.of(inside(rings.get(i))));
                for (int j = 0; j < rings.size(); j++) {
                    if (around.get(j).contains(i)
                            && around.get(j).size() == around.get(i).size() + 1) {
                        parts.add(inside(rings.get(j)).negate());
                    }
                }
                faces.add(Junction.all(parts));
            }
        }
        return Junction.any(faces);
    }

    private List<Edge> counterClockwise(Outline outline) {
        List<Corner> corners = outline.vertices().stream()
                .map(vertex -> new Corner(Rational.of(vertex.x()), Rational.of(vertex.y())))
                .toList();
        List<Edge> ring = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Corner next = corners.get((i + 1) % corners.size());
            if (!next.equals(corners.get(i))) {
                ring.add(Edge.of(corners.get(i), next, outline.vertices().get(i).bulge()));
            }
        }
        if (ring.isEmpty()) {
            throw refusal(Reason.BAD_VALUE, "has an outline with no length");
        }
        if (chordArea(ring).doubleValue()
                        + ring.stream().mapToDouble(Edge::bulgeArea).sum()
                < 0) {
            ring.replaceAll(Edge::reversed);
            Collections.reverse(ring);
        }
        return ring;
    }

    /** Judged at a point along an edge, since outlines may touch at corners and at the middles of edges. */
    private static boolean encloses(List<Edge> outer, List<Edge> inner) {
        Edge edge = inner.get(0);
        Corner point = edge.sweep() == 0
                ? edge.from().plus(edge.to().minus(edge.from()).times(Rational.of(0.3819660113)))
                : edge.halves().get(0).halves().get(1).halves().get(0).to();
        return outer.stream().filter(each -> each.shades(point)).count() % 2 == 1;
    }

    private Formula inside(List<Edge> outline) {
        Edge first = outline.get(0);
        if (outline.stream().allMatch(edge -> edge.sweep() > 0 && edge.centre().equals(first.centre()))) {
            return disc(first);
        }
        List<Edge> ring = untangled(outline);
        Polygons polygons = new Polygons(shapes);
        List<Formula> added = new ArrayList<>(
                List.of(polygons.inside(ring.stream().map(Edge::from).toList())));
        List<Formula> kept = new ArrayList<>();
        for (Edge edge : ring) {
            if (edge.sweep() > 0) {
                added.add(Junction.all(disc(edge), polygons.leftOf(edge.to(), edge.from())));
            } else if (edge.sweep() < 0) {
                kept.add(Junction.all(disc(edge), polygons.leftOf(edge.from(), edge.to()))
                        .negate());
            }
        }
        kept.add(0, Junction.any(added));
        return Junction.all(kept);
    }

    private Formula disc(Edge arc) {
        return shapes.ball(arc.centre().coordinates(), Expr.of(arc.squaredRadius()));
    }

    private List<Edge> untangled(List<Edge> outline) {
        List<Edge> ring = outline;
        for (int halving = 0; halving <= MOST_HALVINGS && ring.size() <= 4 * MOST_EDGES; halving++) {
            boolean[] tangled = tangled(ring);
            boolean reversed = chordArea(ring).signum() <= 0;
            List<Edge> finer = new ArrayList<>();
            boolean sound = !reversed;
            for (int i = 0; i < ring.size(); i++) {
                Edge edge = ring.get(i);
                boolean unfit = tangled[i] || reversed || Math.abs(edge.sweep()) > WIDEST_SWEEP;
                finer.addAll(unfit && edge.sweep() != 0 ? edge.halves() : List.of(edge));
                sound &= !unfit;
            }
            if (sound) {
                return ring;
            }
            ring = finer;
        }
        throw refusal(Reason.BAD_VALUE, "has an outline that touches or crosses itself");
    }

    private static boolean[] tangled(List<Edge> ring) {
        int n = ring.size();
        boolean[] tangled = new boolean[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                Edge a = ring.get(i);
                Edge b = ring.get(j);
                boolean chords = j == (i + 1) % n ? a.isFoldedBy(b) : i < j && i != (j + 1) % n && a.chordMeets(b);
                if (chords || (i != j && b.sweep() < 0 && a.arcCrossesChordOf(b))) {
                    tangled[i] = true;
                    tangled[j] = true;
                }
            }
        }
        return tangled;
    }

    private static Rational chordArea(List<Edge> ring) {
        return ring.stream().map(edge -> edge.chordArea(ring.get(0).from())).reduce(Rational.ZERO, Rational::plus);
    }

    private Refusal refusal(Reason reason, String problem) {
        return new Fields(shapes.source()).refusal(reason, "outlines", problem);
    }
}
