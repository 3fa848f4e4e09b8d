package dev.bricard.kernel.edit;

import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Limit;
import dev.bricard.kernel.diagnose.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A change that has been worked out but not made. */
public final class Proposal {
    final long version;
    final Outcome outcome;
    private final Diagnosis diagnosis;
    private final List<String> noLongerFree;
    private final List<Limit> limits;

    /** @param untouched the diagnosis of the other parts, with no free entities listed */
    Proposal(long version, Outcome outcome, List<Limit> limits, Diagnosis untouched) {
        this.version = version;
        this.outcome = outcome;
        this.limits = limits;
        List<Diagnosis> all = new ArrayList<>(List.of(untouched));
        outcome.parts().forEach(part -> all.add(part.diagnosis));
        Diagnosis after = Diagnosis.combined(all);
        List<String> wasFree = new ArrayList<>();
        outcome.replaced().forEach(part -> wasFree.addAll(part.diagnosis.freeEntities()));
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
        return outcome.patch();
    }

    /** What undoes the patch. */
    public Patch inverse() {
        return outcome.inverse();
    }

    /** The worst verdict on the parts that the change touches. */
    public Status status() {
        return outcome.parts().stream()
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
