package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.homotopy.Ending;
import dev.bricard.kernel.enumerate.homotopy.Evidence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a search found, beside its solutions.
 *
 * @param order the solutions, nearest first, by their positions among those that were sent
 * @param evidence why none is missing, if the search is complete
 * @param reason why it is not complete, in a sentence, or empty
 * @param noneNearer whether no missing solution can be nearer than the last in the order
 * @param loose if the sketch has freedoms left, the entities that can move
 */
public record Summary(
        List<Integer> order,
        OptionalLong complexCount,
        Optional<Evidence> evidence,
        String reason,
        boolean noneNearer,
        Optional<Stop> stop,
        List<Continuum> continua,
        List<String> loose,
        Map<Ending, Long> paths) {

    /** Why a search stopped early. */
    public enum Stop {
        COUNT_LIMIT,
        TIME_LIMIT,
        WORK_LIMIT,
        CANCELLED
    }

    public boolean isComplete() {
        return evidence.isPresent();
    }
}
