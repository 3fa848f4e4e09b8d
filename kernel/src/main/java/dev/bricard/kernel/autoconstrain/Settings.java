package dev.bricard.kernel.autoconstrain;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.work.Refusal;
import java.util.Set;

/**
 * How rough a drawing is, and what to propose for it. With tolerances of 0 it is taken to be exact, and does not move.
 *
 * @param distance the widest gap, or difference of sizes, that is taken for none
 * @param angle the same for angles, in radians
 * @param omitted kinds that are not to be proposed
 * @param withDimensions whether to go on to an anchor and dimensions
 */
public record Settings(double distance, double angle, Set<Kind> omitted, boolean withDimensions) {
    /** Beyond this, a segment could be near both level and upright. */
    private static final double WIDEST_ANGLE = Math.PI / 8;

    public Settings {
        if (!(distance >= 0 && Double.isFinite(distance))) {
            throw refusal("distanceTolerance", "The distance tolerance must be finite and at least 0", distance);
        }
        if (!(angle >= 0 && angle <= WIDEST_ANGLE)) {
            throw refusal("angleTolerance", "The angle tolerance must be from 0 to π/8 radians (22.5°)", angle);
        }
    }

    private static Refusal refusal(String field, String rule, double value) {
        return new Refusal(Refusal.Reason.BAD_VALUE, "", field, rule + ", but is " + value + ".");
    }
}
