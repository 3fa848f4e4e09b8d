package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.homotopy.Ending;
import dev.bricard.kernel.enumerate.homotopy.Evidence;
import dev.bricard.kernel.enumerate.homotopy.Roots;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What a search has learnt about the solutions as a whole. */
final class Tally {
    private final Map<Ending, Long> paths = new EnumMap<>(Ending.class);
    private final Map<List<String>, Continuum> continua = new LinkedHashMap<>();
    private List<String> loose = List.of();
    private Evidence evidence = Evidence.CONSTRUCTION;
    private OptionalLong complexCount = OptionalLong.empty();
    private String doubt = "";
    private @Nullable Halt halt;

    /** Notes why a solution may be missing. The first reason is the one that is given. */
    void doubt(String reason) {
        doubt = doubt.isEmpty() ? reason : doubt;
    }

    void stop(Halt why) {
        halt = why;
    }

    /** Notes how a block on a real branch was completed. */
    void add(Roots roots) {
        roots.paths().forEach((ending, count) -> paths.merge(ending, count, Long::sum));
        roots.evidence()
                .ifPresentOrElse(
                        found -> evidence = evidence.weakest(found),
                        () -> doubt(
                                roots.paths().containsKey(Ending.LOST)
                                        ? "Some paths were lost."
                                        : "No test showed that the roots of a block are all there."));
    }

    void add(Continuum continuum) {
        continua.putIfAbsent(continuum.loose(), continuum);
    }

    /** Notes the continuum on which the solved sketch itself lies. */
    void addOwn(Continuum continuum) {
        add(continuum);
        loose = continuum.loose();
    }

    void count(long complex) {
        complexCount = OptionalLong.of(complex);
    }

    Summary summary(Harvest harvest) {
        if (!loose.isEmpty() && harvest.count() == 0 && halt == null) {
            doubt = "The sketch has freedoms left, so its solutions are not isolated.";
        }
        String reason = halt == null ? doubt : (halt.getMessage() + " " + doubt).strip();
        boolean isComplete = reason.isEmpty();
        return new Summary(
                harvest.order(),
                isComplete ? complexCount : OptionalLong.empty(),
                isComplete ? Optional.of(evidence) : Optional.empty(),
                reason,
                isComplete || (doubt.isEmpty() && harvest.noneNearer()),
                Optional.ofNullable(halt).map(why -> why.stop),
                List.copyOf(continua.values()),
                loose,
                paths);
    }
}
