package dev.bricard.kernel.edit;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Parameter;
import java.util.List;
import java.util.Set;

/**
 * What a change does to the parts that it touches.
 *
 * @param keepsMembers whether one part goes on with the same entities and constraints
 */
record Outcome(Set<Part> replaced, List<Part> parts, boolean keepsMembers, Patch patch, Patch inverse) {
    static Outcome of(
            Set<Part> replaced,
            List<Part> parts,
            boolean keepsMembers,
            Difference<Entity> entities,
            Difference<Constraint> constraints,
            Difference<Parameter> parameters) {
        return new Outcome(
                replaced,
                parts,
                keepsMembers,
                new Patch(
                        entities.put(),
                        constraints.put(),
                        parameters.put(),
                        entities.removed(),
                        constraints.removed(),
                        parameters.removed()),
                new Patch(
                        entities.putBack(),
                        constraints.putBack(),
                        parameters.putBack(),
                        entities.added(),
                        constraints.added(),
                        parameters.added()));
    }
}
