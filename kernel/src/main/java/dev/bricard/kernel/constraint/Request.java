package dev.bricard.kernel.constraint;

import java.util.List;

/**
 * What one constraint asks.
 *
 * @param index its place among the constraints of its part
 * @param entities the ids of its operands
 * @param value its value, in the host's units; NaN if that depends on unknowns
 * @param drives whether its equations must hold
 * @param range the ends that it must keep within, if it is a range that is enforced
 * @param count the instances of a pattern
 */
public record Request(
        int index,
        String id,
        Kind kind,
        List<String> entities,
        double value,
        boolean drives,
        Side side,
        Range range,
        int count) {}
