package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.incidence.Implied;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Constraints that repeat or contradict each other, none of which can be left out, and a sentence that says so.
 *
 * @param cause an incidence that some of them imply and the others contradict, if there is one
 */
public record ConstraintSet(
        List<String> constraints,
        String explanation,
        @Nullable Implied cause) {
    public ConstraintSet(List<String> constraints, String explanation) {
        this(constraints, explanation, null);
    }
}
