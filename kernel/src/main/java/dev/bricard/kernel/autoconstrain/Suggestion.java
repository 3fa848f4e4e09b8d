package dev.bricard.kernel.autoconstrain;

import dev.bricard.kernel.edit.Edit;
import java.util.List;

/**
 * A batch that a host may show, thin out and apply.
 *
 * @param edits the entities that move, then the geometric constraints, the anchor and the dimensions
 * @param degreesOfFreedom those that the whole batch leaves
 * @param largestMove the farthest that it moves a point, or changes a radius
 */
public record Suggestion(List<Edit> edits, int degreesOfFreedom, double largestMove) {}
