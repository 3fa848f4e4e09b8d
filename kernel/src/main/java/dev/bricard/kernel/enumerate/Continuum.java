package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.incidence.Warning;
import dev.bricard.kernel.sketch.Entity;
import java.util.List;

/**
 * A family of real solutions.
 *
 * @param entities one figure of it
 * @param loose the ids of the entities that move along it
 * @param degeneracies the degenerate positions that this figure is in
 */
public record Continuum(List<Entity> entities, List<String> loose, List<Warning> degeneracies) {}
