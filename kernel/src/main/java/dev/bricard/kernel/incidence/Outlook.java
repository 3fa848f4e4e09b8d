package dev.bricard.kernel.incidence;

import java.util.List;

/**
 * The degenerate positions that a drawing is in or near.
 *
 * @param isAlwaysClear whether there are none for any drawing, nor for any values that keep the same distances at 0
 */
public record Outlook(List<Warning> warnings, boolean isAlwaysClear) {
    static final Outlook CLEAR = new Outlook(List.of(), true);
}
