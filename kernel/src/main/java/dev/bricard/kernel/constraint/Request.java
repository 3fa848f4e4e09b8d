package dev.bricard.kernel.constraint;

import java.util.List;

/**
 * What one constraint asks, in the solver's units.
 *
 * @param index its place among the constraints of its part
 * @param entities the ids of its operands
 * @param value its value, as the host gave it
 */
public record Request(
        int index, String id, Kind kind, List<String> entities, double value, boolean drives, Side side) {}
