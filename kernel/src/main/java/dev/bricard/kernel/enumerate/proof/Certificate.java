package dev.bricard.kernel.enumerate.proof;

import java.util.List;

/**
 * A proof that a small box holds exactly one root of an independent set of a sketch's equations. That root is real and
 * simple, and is on the right side of every guard.
 *
 * @param radius no coordinate or radius of the true solution, in its frame, is farther than this from the one found
 * @param checkedOnly the constraints and entities with equations that depend on the others, which were checked to
 *     tolerance and are no part of the proof
 */
public record Certificate(double radius, List<String> checkedOnly) {}
