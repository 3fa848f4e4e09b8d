package dev.bricard.kernel.incidence;

import java.util.List;

/**
 * Points that lie at one place, on one line or in one plane.
 *
 * @param points their ids
 * @param rank the affine dimension: 0, 1 or 2
 */
public record Incidence(List<String> points, int rank) {}
