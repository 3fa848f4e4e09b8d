package dev.bricard.kernel.region;

/**
 * What a rounded region promises. In every mode, a region whose vertices are all on the grid is unchanged. In the first
 * two, a convex region stays convex.
 */
public enum RoundingMode {
    /** It lies inside the exact region, and loses only points within √2 steps of the boundary. */
    INNER,
    /** It contains the exact region, and gains only points within √2 steps of the boundary. */
    OUTER,
    /** It differs from the exact region only within √2 / 2 steps of the boundary. */
    NEAREST
}
