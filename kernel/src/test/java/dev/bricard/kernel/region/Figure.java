package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.Fraction;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Spot;
import dev.bricard.kernel.exact.Stick;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The oracle for regions: a set that is known by a test for points, and by segments that cover its boundary. Faces are
 * reached by probing just beside every piece of those segments.
 */
record Figure(List<Stick> sticks, Predicate<Spot> holds) {
    /** Less than the width of any face in these tests. */
    private static final Fraction HAIR = Fraction.of(0x1p-400);

    static Figure of(Region region) {
        return of(
                region.rings().stream().map(ring -> ring.stream().map(Spot::of).toList()), region.fillRule());
    }

    static Figure of(GridRegion region) {
        return of(
                region.rings().stream().map(ring -> ring.stream().map(Spot::of).toList()), FillRule.NON_ZERO);
    }

    private static Figure of(Stream<List<Spot>> rings, FillRule rule) {
        List<Stick> sticks = rings.flatMap(ring -> Stick.round(ring).stream()).toList();
        return new Figure(sticks, spot -> {
            int winding =
                    sticks.stream().mapToInt(stick -> winding(stick, spot)).sum();
            return rule == FillRule.POSITIVE ? winding > 0 : (rule == FillRule.EVEN_ODD ? winding % 2 : winding) != 0;
        });
    }

    private static int winding(Stick stick, Spot spot) {
        int rise = (stick.end().y().compareTo(spot.y()) > 0 ? 1 : 0)
                - (stick.start().y().compareTo(spot.y()) > 0 ? 1 : 0);
        return rise != 0 && stick.side(spot) == rise ? rise : 0;
    }

    Figure combine(BooleanOperation operation, Figure other) {
        return new Figure(Stream.concat(sticks.stream(), other.sticks.stream()).toList(), spot -> {
            boolean a = holds.test(spot);
            boolean b = other.holds.test(spot);
            return switch (operation) {
                case INTERSECTION -> a && b;
                case UNION -> a || b;
                case DIFFERENCE -> a && !b;
                case XOR -> a ^ b;
            };
        });
    }

    Figure map(AffineMap map) {
        Spot u = Spot.of(new Point2(map.xx(), map.yx()));
        Spot v = Spot.of(new Point2(map.xy(), map.yy()));
        Spot shift = Spot.of(new Point2(map.dx(), map.dy()));
        UnaryOperator<Spot> forth = p -> u.times(p.x()).plus(v.times(p.y())).plus(shift);
        UnaryOperator<Spot> back =
                p -> new Spot(p.cross(v).over(u.cross(v)), u.cross(p).over(u.cross(v)));
        return new Figure(
                sticks.stream()
                        .map(s -> new Stick(forth.apply(s.start()), forth.apply(s.end())))
                        .toList(),
                spot -> holds.test(back.apply(spot.minus(shift))));
    }

    /** The pieces of the boundary, directed to have the figure on their left. */
    List<Stick> boundary() {
        return sticks.stream()
                .flatMap(stick -> stick.cutBy(sticks).stream())
                .distinct()
                .<Stick>mapMulti((piece, out) -> {
                    Spot middle = piece.at(Fraction.HALF);
                    Spot aside = new Spot(HAIR.times(Fraction.of(-1)), Fraction.ZERO);
                    if (piece.direction().x().signum() != 0) {
                        aside = new Spot(Fraction.ZERO, HAIR);
                    }
                    boolean left = holds.test(middle.plus(aside));
                    if (left != holds.test(middle.minus(aside))) {
                        out.accept(left ? piece : piece.reversed());
                    }
                })
                .toList();
    }

    /** The boundary of what this figure has and the other lacks. */
    List<Stick> excessOver(Figure other) {
        return combine(BooleanOperation.DIFFERENCE, other).boundary();
    }
}
