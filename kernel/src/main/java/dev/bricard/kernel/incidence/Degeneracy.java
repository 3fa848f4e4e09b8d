package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.Vec3;
import java.util.List;
import java.util.Map;

/**
 * A special position whose figures form a larger family than those in general position.
 *
 * @param flats what holds there and not in general
 * @param extraFreedom the difference between the dimensions of the two families
 * @param released the constraints that hold by themselves there
 * @param witness every point's place in space, in a figure in this position that meets the incidence constraints
 */
public record Degeneracy(
        List<Incidence> flats,
        int extraFreedom,
        List<String> released,
        Map<String, Vec3> witness,
        Verdict verdict,
        String explanation) {
    /** Whether the whole sketch, with its dimensions, can take the position. */
    public sealed interface Verdict {
        /** The solver found these places, which meet every constraint. */
        record Allowed(Map<String, Vec3> figure) implements Verdict {}

        /** These dimensions cannot hold there. */
        record RuledOut(List<String> constraints) implements Verdict {}

        record Unknown() implements Verdict {}
    }

    Degeneracy with(Verdict settled) {
        return new Degeneracy(flats, extraFreedom, released, witness, settled, explanation);
    }
}
