package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.sketch.Sketch;
import java.util.List;

/**
 * The answer to a solve.
 *
 * @param sketch the input with new coordinates, sides and reference values; a part that was not solved stays as drawn
 */
public record Solution(Sketch sketch, Diagnosis diagnosis, List<Limit> limits) {}
