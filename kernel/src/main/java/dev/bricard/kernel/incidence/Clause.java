package dev.bricard.kernel.incidence;

import java.util.List;

/**
 * What one constraint says of one line or plane.
 *
 * @param constraint its id, or empty for a point that is drawn on a workplane
 * @param carrier clauses with equal carriers speak of one line or plane
 */
record Clause(String constraint, Carrier carrier, List<String> points) {
    /** An entity, or else the line or plane that a constraint makes for itself. */
    record Carrier(String id, boolean isEntity, int rank) {}
}
