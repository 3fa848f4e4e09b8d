package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Carrier;
import dev.bricard.kernel.figure.Plane;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Segment;

/** How two segments or planes that are held parallel are measured: from a spot of the lesser to the greater. */
final class Straights {
    private Straights() {}

    /** A plane before a segment, and a long segment before a short one, whose direction is less sure. */
    static Carrier base(Carrier a, Carrier b) {
        return isFirstBase(a, b) ? a : b;
    }

    static Point spotOf(Carrier a, Carrier b) {
        return middle(isFirstBase(a, b) ? b : a);
    }

    static Point middle(Carrier straight) {
        return straight instanceof Segment segment
                ? segment.middle()
                : Point.unnamed(((Plane) straight).frame().origin());
    }

    private static boolean isFirstBase(Carrier a, Carrier b) {
        return reach(a) > reach(b);
    }

    private static double reach(Carrier straight) {
        return straight instanceof Segment segment ? segment.length().drawn() : Double.POSITIVE_INFINITY;
    }
}
