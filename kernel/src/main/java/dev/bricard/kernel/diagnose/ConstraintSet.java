package dev.bricard.kernel.diagnose;

import java.util.List;

/** Constraints that repeat or contradict each other, none of which can be left out, and a sentence that says so. */
public record ConstraintSet(List<String> constraints, String explanation) {}
