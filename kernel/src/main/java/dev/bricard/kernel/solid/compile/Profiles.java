package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.profile.Curve;
import dev.bricard.kernel.profile.Face;
import dev.bricard.kernel.profile.Outline;
import dev.bricard.kernel.solid.compile.Edge.Side;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * The formula of the faces of a sketch. An outline is the polygon of its chords, with what bulges out added and what
 * bulges in taken away. Edges are halved until the polygon is simple and nothing reaches into a hollow.
 */
record Profiles(Primitives shapes, Hiding hiding, Budget budget) {
    private static final int MOST_EDGES = 4_000;
    private static final int MOST_HALVINGS = 24;

    Formula region(List<Face> faces) {
        return Junction.of(
                false,
                faces,
                face -> Junction.all(
                        inside(face.outer(), false),
                        Junction.of(false, face.holes(), hole -> inside(hole, true))
                                .negate()));
    }

    private Formula inside(Outline outline, boolean clockwise) {
        if (outline.stretches().get(0).curve() instanceof Curve.Ellipse ellipse) {
            return shapes.ellipse(
                    Corner.of(ellipse.center()), Corner.of(ellipse.major()), Rational.of(ellipse.minorRadius()));
        }
        List<Edge> edges = new ArrayList<>();
        outline.stretches().forEach(stretch -> edges.addAll(Edge.of(stretch)));
        if (clockwise) {
            edges.replaceAll(Edge::reversed);
            Collections.reverse(edges);
        }
        List<Edge> ring = untangled(edges);
        Polygons polygons = new Polygons(shapes);
        List<Formula> added = new ArrayList<>(List.of(
                polygons.inside(ring.stream().map(edge -> edge.chord().from()).toList())));
        List<Formula> removed = new ArrayList<>();
        for (Edge edge : ring) {
            Formula left = polygons.leftOf(edge.chord().from(), edge.chord().to());
            if (edge.bulges(Side.RIGHT)) {
                added.add(Junction.all(left.negate(), edge.cap(Side.RIGHT, shapes, hiding)));
            }
            if (edge.bulges(Side.LEFT)) {
                removed.add(Junction.all(left, edge.cap(Side.LEFT, shapes, hiding)));
            }
        }
        return Junction.all(Junction.any(added), Junction.any(removed).negate());
    }

    private List<Edge> untangled(List<Edge> outline) {
        List<Edge> ring = outline;
        for (int halving = 0; halving <= MOST_HALVINGS && ring.size() <= MOST_EDGES; halving++) {
            BitSet unfit = unfit(ring);
            if (unfit.isEmpty()) {
                return ring;
            }
            List<Edge> finer = new ArrayList<>();
            for (int i = 0; i < ring.size(); i++) {
                Edge edge = ring.get(i);
                finer.addAll(unfit.get(i) && !edge.isStraight() ? edge.halves() : List.of(edge));
            }
            ring = finer;
        }
        throw new Fields(shapes.source())
                .refusal(
                        Reason.LIMIT_EXCEEDED,
                        "sketch",
                        "has an outline with a cusp, or past the limit of " + MOST_EDGES + " edges");
    }

    /** The edges that are too curved; or else those that are tangled; or else all, if the polygon is inside out. */
    private BitSet unfit(List<Edge> ring) {
        int n = ring.size();
        BitSet unfit = new BitSet();
        for (int i = 0; i < n; i++) {
            unfit.set(i, ring.get(i).isTooCurved());
        }
        if (!unfit.isEmpty()) {
            return unfit;
        }
        for (int i = 0; i < n; i++) {
            budget.check();
            for (int j = 0; j < n; j++) {
                if (i != j && isTangled(ring, i, j)) {
                    unfit.set(i);
                    unfit.set(j);
                }
            }
        }
        if (unfit.isEmpty() && Edge.chordArea(ring).signum() <= 0) {
            unfit.set(0, n);
        }
        return unfit;
    }

    private static boolean isTangled(List<Edge> ring, int i, int j) {
        Chord a = ring.get(i).chord();
        Chord b = ring.get(j).chord();
        if (a.isFarFrom(b)) {
            return false;
        }
        boolean chords =
                j == (i + 1) % ring.size() ? a.isFoldedBy(b) : i < j && i != (j + 1) % ring.size() && a.meets(b);
        return chords
                || (ring.get(j).bulges(Side.LEFT)
                        && !ring.get(i).isStraight()
                        && ring.get(i).mayCross(b));
    }
}
