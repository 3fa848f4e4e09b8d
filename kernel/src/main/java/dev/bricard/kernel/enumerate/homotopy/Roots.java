package dev.bricard.kernel.enumerate.homotopy;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What was found of the roots of one system. Points are complex vectors, and those that are real are exactly so.
 *
 * @param isolated each once, whether simple or multiple
 * @param onContinua points of curves and surfaces of roots
 * @param evidence why no isolated root is missing, if that is known
 * @param paths how many ended in each way, mirror images included
 */
public record Roots(
        List<double[]> isolated, List<double[]> onContinua, Optional<Evidence> evidence, Map<Ending, Long> paths) {}
