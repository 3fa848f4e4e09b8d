package dev.bricard.kernel.exact.convex;

import dev.bricard.kernel.work.Refusal;

/** How much of the line through two points is meant. */
public enum Extent {
    /** From the first point to the second. They may coincide. */
    SEGMENT,
    /** From the first point through the second and on. */
    RAY,
    LINE;

    void requireDirection(boolean pointsCoincide) {
        if (this != SEGMENT && pointsCoincide) {
            throw new Refusal(Refusal.Reason.BAD_OPERANDS, "", "", "A ray or a line needs two different points.");
        }
    }
}
