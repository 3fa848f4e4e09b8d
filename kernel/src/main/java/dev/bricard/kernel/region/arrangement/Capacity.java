package dev.bricard.kernel.region.arrangement;

import dev.bricard.kernel.work.Refusal;

/** A few thousand segments can cross millions of times. That is refused before it exhausts the heap. */
final class Capacity {
    /** Enough for a vertex with its edges, and for its share of the boundary that rounding keeps beside them. */
    private static final int BYTES_PER_VERTEX = 400;

    private static final long MOST_VERTICES = Runtime.getRuntime().maxMemory() / BYTES_PER_VERTEX;

    private Capacity() {}

    static void require(long vertices, String subject) {
        if (vertices > MOST_VERTICES) {
            throw new Refusal(
                    Refusal.Reason.LIMIT_EXCEEDED,
                    "",
                    "",
                    subject + " more than " + MOST_VERTICES + " vertices. The limit is one for every "
                            + BYTES_PER_VERTEX + " bytes of the Java heap.");
        }
    }
}
