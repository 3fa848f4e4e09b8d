package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.profile.Bezier;
import dev.bricard.kernel.profile.Curve;
import dev.bricard.kernel.profile.Stretch;
import dev.bricard.kernel.solid.formula.Formula;
import java.util.List;

/** A piece of an outline, exactly. */
sealed interface Edge permits ArcEdge, BezierEdge {
    /** A side of an edge, as seen along it. */
    enum Side {
        LEFT(1),
        RIGHT(-1);

        final int sign;

        Side(int sign) {
            this.sign = sign;
        }
    }

    Chord chord();

    Edge reversed();

    List<Edge> halves();

    /** Whether it must be halved before the methods below apply. */
    boolean isTooCurved();

    /** Whether some of it may lie on that side of its chord. */
    boolean bulges(Side side);

    /** Whether it may cross another edge's chord, away from that chord's ends. */
    boolean mayCross(Chord other);

    /** A set whose part on a side where the edge bulges is what lies between the edge and its chord. */
    Formula cap(Side side, Primitives shapes, Hiding hiding);

    default boolean isStraight() {
        return !isTooCurved() && !bulges(Side.LEFT) && !bulges(Side.RIGHT);
    }

    static List<Edge> of(Stretch stretch) {
        List<Bezier> pieces = stretch.pieces();
        Chord chord = new Chord(
                Corner.of(pieces.get(0).start()),
                Corner.of(pieces.get(pieces.size() - 1).end()));
        int sense = stretch.reversed() ? -1 : 1;
        if (stretch.curve() instanceof Curve.Bend bend && !chord.from().equals(chord.to())) {
            return List.of(ArcEdge.of(chord, sense * bend.bulge()));
        }
        if (stretch.curve() instanceof Curve.Arc arc && arc.carrier().isCircle() && ArcEdge.fits(chord, arc)) {
            return List.of(ArcEdge.about(chord, Corner.of(arc.carrier().center()), sense * arc.sweep()));
        }
        return pieces.stream()
                .map(BezierEdge::of)
                .filter(piece -> piece.points().stream().distinct().count() > 1)
                .map(Edge.class::cast)
                .toList();
    }

    /** Twice the area of the polygon of the chords. */
    static Rational chordArea(List<Edge> ring) {
        return ring.stream()
                .map(edge -> edge.chord().from().cross(edge.chord().to()))
                .reduce(Rational.ZERO, Rational::plus);
    }
}
