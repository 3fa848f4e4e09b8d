package dev.bricard.kernel.region.arrangement;

import dev.bricard.kernel.exact.ExactPoint;
import org.jspecify.annotations.Nullable;

/** An end of some segments: an event that the sweep knows before it starts. */
final class Site {
    final ExactPoint point;

    /** Its place in the order of the sweep. Sites at one point share it. */
    int rank;

    /** The first of the strands that start here. */
    @Nullable
    Strand leaving;

    /** A strand on the sweep line that ends here, which spares a search. */
    @Nullable
    Strand arriving;

    Site(ExactPoint point) {
        this.point = point;
    }

    void add(Strand strand) {
        strand.sibling = leaving;
        leaving = strand;
    }
}
