package dev.bricard.server.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers and lists as a person reads them. */
final class Words {
    private static final MathContext DIGITS = new MathContext(9);
    private static final int MOST_LISTED = 12;

    private Words() {}

    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return number(new BigDecimal(value, DIGITS));
    }

    /** With all its digits. */
    static String number(BigDecimal value) {
        BigDecimal rounded = value.stripTrailingZeros();
        return Math.abs(rounded.precision() - rounded.scale()) <= 12 ? rounded.toPlainString() : rounded.toString();
    }

    static String count(long count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }

    static String list(List<String> items) {
        return items.size() <= MOST_LISTED
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, MOST_LISTED - 2)) + " and " + (items.size() - MOST_LISTED + 2)
                        + " more";
    }
}
