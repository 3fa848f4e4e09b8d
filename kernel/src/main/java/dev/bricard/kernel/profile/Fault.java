package dev.bricard.kernel.profile;

import dev.bricard.kernel.linalg.Vec3;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** Why some curves bound no region, and where. */
public record Fault(Kind kind, List<String> curves, Vec3 place) {
    public enum Kind {
        /** A curve ends and no other goes on. */
        OPEN,
        /** More than two ends meet. */
        BRANCH,
        /** Closed outlines cross or touch, or one does so itself. */
        CROSSING
    }

    /** A sentence for a person. */
    public String describe() {
        String names = curves.stream().map(id -> "'" + id + "'").collect(Collectors.joining(" and "));
        String where = " at (" + brief(place.x()) + ", " + brief(place.y()) + ")";
        return switch (kind) {
            case OPEN -> "The outline is open" + where + ", where " + names + " ends.";
            case BRANCH -> "The outline branches" + where + ", where " + names + " meet.";
            case CROSSING ->
                names + (curves.size() == 1 ? " crosses or touches itself" : " cross or touch") + where + ".";
        };
    }

    private static String brief(double value) {
        return BigDecimal.valueOf(value)
                .round(MathContext.DECIMAL32)
                .stripTrailingZeros()
                .toPlainString();
    }
}
