package dev.bricard.kernel.equation;

import dev.bricard.kernel.sketch.Name;
import java.util.Map;

/**
 * What an edit knows beside the sketch.
 *
 * @param weights by entity id, replacing the entities' own
 * @param formerValues of the parameters and dimensions that it changes. Whatever reads one follows it from there.
 */
public record Start(Map<String, Double> weights, Map<Name, Double> formerValues) {
    public static final Start PLAIN = new Start(Map.of(), Map.of());
}
