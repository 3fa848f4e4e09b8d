package dev.bricard.kernel.incidence;

import java.util.List;

/** Some points span at least this affine dimension, because of these constraints. */
record Spread(PointSet points, int rank, List<String> constraints) {}
