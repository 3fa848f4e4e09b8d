package dev.bricard.kernel.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Doubles as the decimals that people type and read. */
public final class Decimals {
    /** No two decimals of so few digits share a normal double. */
    private static final int UNAMBIGUOUS_DIGITS = 15;

    private Decimals() {}

    /** The decimal of fewest digits that reads back as the same double. */
    public static BigDecimal shortest(double finite) {
        BigDecimal printed = BigDecimal.valueOf(finite).stripTrailingZeros();
        if (printed.precision() <= UNAMBIGUOUS_DIGITS) {
            return printed;
        }
        // Before Java 19, Double.toString may print a digit too many.
        BigDecimal exact = new BigDecimal(finite);
        for (int digits = UNAMBIGUOUS_DIGITS; ; digits++) {
            BigDecimal candidate = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (candidate.doubleValue() == finite) {
                return candidate.stripTrailingZeros();
            }
        }
    }
}
