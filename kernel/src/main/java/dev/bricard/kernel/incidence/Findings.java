package dev.bricard.kernel.incidence;

import java.util.List;

/**
 * What the incidences of a sketch lead to.
 *
 * @param shortfall a sentence on why something may be missing, or empty
 * @param isSampled whether some special positions had no construction, and were only sampled by Newton's method
 */
public record Findings(List<Degeneracy> degeneracies, List<Implied> implied, String shortfall, boolean isSampled) {
    /** Whether the search ran to its end. */
    public boolean isComplete() {
        return shortfall.isEmpty();
    }
}
