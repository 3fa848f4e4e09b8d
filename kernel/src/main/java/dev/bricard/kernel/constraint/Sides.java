package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Carrier;
import dev.bricard.kernel.figure.Centered;
import dev.bricard.kernel.figure.Cyclic;
import dev.bricard.kernel.figure.LieSphere;
import dev.bricard.kernel.figure.Plane;
import dev.bricard.kernel.figure.Round;
import dev.bricard.kernel.tape.Scalar;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The names of a boundary's sides, and of the ways in which two boundaries touch. */
final class Sides {
    private Sides() {}

    /** The positive side, then the negative. */
    static List<Side> of(Carrier carrier) {
        if (carrier instanceof Centered) {
            return List.of(Side.INSIDE, Side.OUTSIDE);
        }
        return carrier instanceof Plane ? List.of(Side.FRONT, Side.BACK) : List.of(Side.LEFT, Side.RIGHT);
    }

    /** The sides on which two carriers touch. On the last their normals are opposed; on the others they agree. */
    static List<Side> between(Carrier a, Carrier b) {
        if (a instanceof Centered && b instanceof Centered) {
            return List.of(Side.INSIDE, Side.AROUND, Side.OUTSIDE);
        }
        if (a instanceof Centered || b instanceof Centered) {
            return of(a instanceof Centered ? b : a);
        }
        return List.of(Side.ALIGNED, Side.OPPOSED);
    }

    /** A signed length, as a gap on each of two sides. */
    static Map<Side, Scalar> signed(List<Side> sides, Scalar length) {
        Map<Side, Scalar> gaps = new EnumMap<>(Side.class);
        gaps.put(sides.get(0), length);
        gaps.put(sides.get(1), length.negated());
        return gaps;
    }

    /** The gap between two lines, circles, planes or spheres, on the side that holds. */
    static Scalar clearance(Statement statement, Cyclic a, Cyclic b) {
        Map<Side, Scalar> gaps = clearances(a, b);
        Scalar gap = statement.gap(gaps);
        if (gaps.containsKey(Side.AROUND) && !gap.equals(gaps.get(Side.OUTSIDE))) {
            // Of two nested circles, the formula depends on which is drawn larger.
            statement.leanOnDrawing();
        }
        return gap;
    }

    private static Map<Side, Scalar> clearances(Cyclic a, Cyclic b) {
        // The product is taken about the first, and a centre is the better origin.
        LieSphere first = (a instanceof Round || !(b instanceof Round) ? a : b).lie();
        LieSphere second = (a instanceof Round || !(b instanceof Round) ? b : a).lie();
        List<Side> sides = between(a, b);
        Map<Side, Scalar> gaps = new EnumMap<>(Side.class);
        if (sides.contains(Side.AROUND)) {
            gaps.put(Side.INSIDE, first.clearance(second, true));
            gaps.put(Side.AROUND, first.clearance(second, false));
        } else {
            gaps.put(sides.get(0), first.clearance(second));
        }
        gaps.put(sides.get(sides.size() - 1), first.clearance(second.reversed()));
        return gaps;
    }
}
