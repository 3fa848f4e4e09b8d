package dev.bricard.kernel.exact;

import java.util.ArrayList;
import java.util.List;

/** Whether a ring is convex, and which way it runs. Vertices may repeat, or lie on a side. */
public enum Convexity {
    COUNTER_CLOCKWISE,
    CLOCKWISE,
    /** All on one line. */
    FLAT,
    NOT_CONVEX;

    public static Convexity of(List<ExactPoint> ring) {
        List<Line> sides = sides(ring);
        boolean left = false;
        boolean right = false;
        boolean spike = false;
        int reversals = 0;
        for (int i = 0; i < sides.size(); i++) {
            Line side = sides.get(i);
            Line next = sides.get((i + 1) % sides.size());
            int turn = side.turn(next);
            boolean reverses = side.start.compareTo(side.end) != next.start.compareTo(next.end);
            left |= turn > 0;
            right |= turn < 0;
            spike |= turn == 0 && reverses;
            reversals += reverses ? 1 : 0;
        }
        if (!left && !right) {
            return FLAT;
        }
        // A ring that always turns one way, yet doubles back more than twice, winds more than once.
        return (left && right) || spike || reversals > 2 ? NOT_CONVEX : left ? COUNTER_CLOCKWISE : CLOCKWISE;
    }

    /** The sides of a ring that have a length, in a list that the caller may change. */
    public static List<Line> sides(List<ExactPoint> ring) {
        List<Line> sides = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            ExactPoint next = ring.get((i + 1) % ring.size());
            if (ring.get(i).compareTo(next) != 0) {
                sides.add(new Line(ring.get(i), next));
            }
        }
        return sides;
    }
}
