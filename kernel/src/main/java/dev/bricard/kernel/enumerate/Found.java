package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.proof.Certificate;
import dev.bricard.kernel.incidence.Warning;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Parameter;
import java.util.List;
import java.util.Optional;

/**
 * One solution.
 *
 * @param entities all those of the sketch, as near to the drawing as the free rigid motions can bring them
 * @param parameters the free ones, with their values here
 * @param distance from the drawing: the root of the sum of the squared moves of points and radii
 * @param degeneracies the degenerate positions that it is in
 */
public record Found(
        List<Entity> entities,
        List<Parameter> parameters,
        double distance,
        Optional<Certificate> certificate,
        List<Warning> degeneracies) {}
