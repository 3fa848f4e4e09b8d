package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.homotopy.Roots;
import java.util.function.Consumer;

/** A way to the roots of a block that loci cannot build. */
interface RootFinder {
    /**
     * The roots that it finds, with any evidence that they are all.
     *
     * @param share how much of the whole search this is
     * @param early may hear of real roots before the rest are found
     */
    Roots roots(BlockSystem block, double share, Consumer<double[]> early);
}
