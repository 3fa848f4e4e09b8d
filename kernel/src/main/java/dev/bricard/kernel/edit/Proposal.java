package dev.bricard.kernel.edit;

import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Limit;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Parameter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A change that has been worked out but not made. */
public final class Proposal {
    final long version;
    final Workbench bench;
    final List<Part> parts;

    private final Patch patch;
    private final Patch inverse;
    private final Diagnosis diagnosis;
    private final List<String> noLongerFree;
    private final List<Limit> limits;

    /** @param untouched the diagnosis of the other parts, with no free entities listed */
    Proposal(long version, Workbench bench, List<Part> parts, List<Limit> limits, Diagnosis untouched) {
        this.version = version;
        this.bench = bench;
        this.parts = parts;
        this.limits = limits;
        Draft.Difference<Entity> entities = bench.entities.difference();
        Draft.Difference<Constraint> constraints = bench.constraints.difference();
        Draft.Difference<Parameter> parameters = bench.parameters.difference();
        patch = new Patch(
                entities.put(),
                constraints.put(),
                parameters.put(),
                entities.removed(),
                constraints.removed(),
                parameters.removed());
        inverse = new Patch(
                entities.putBack(),
                constraints.putBack(),
                parameters.putBack(),
                entities.added(),
                constraints.added(),
                parameters.added());
        Diagnosis after = Diagnosis.combined(
                Stream.concat(Stream.of(untouched), parts.stream().map(part -> part.diagnosis))
                        .toList());
        List<String> wasFree = bench.touched.stream()
                .flatMap(part -> part.diagnosis.freeEntities().stream())
                .toList();
        diagnosis = after.withFreedom(after.degreesOfFreedom(), without(after.freeEntities(), wasFree));
        noLongerFree = without(wasFree, after.freeEntities());
    }

    private static List<String> without(List<String> ids, List<String> others) {
        if (ids.equals(others)) {
            return List.of();
        }
        Set<String> excluded = new HashSet<>(others);
        return ids.stream().filter(id -> !excluded.contains(id)).toList();
    }

    /** What changes, with sides and reference values filled in. A part that was not solved keeps its coordinates. */
    public Patch patch() {
        return patch;
    }

    /** What undoes the patch. */
    public Patch inverse() {
        return inverse;
    }

    /** The worst verdict on the parts that the change touches. */
    public Status status() {
        return parts.stream()
                .map(part -> part.diagnosis.status())
                .max(Comparator.naturalOrder())
                .orElse(Status.SOLVED);
    }

    /** That of the whole sketch after the change, except that it lists only the entities that are newly free. */
    public Diagnosis diagnosis() {
        return diagnosis;
    }

    /** The entities that were free, and now are not or are gone. */
    public List<String> noLongerFree() {
        return noLongerFree;
    }

    public List<Limit> limits() {
        return limits;
    }
}
