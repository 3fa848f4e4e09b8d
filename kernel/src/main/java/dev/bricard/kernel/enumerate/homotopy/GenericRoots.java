package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.PointSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * The roots of one random member of a family, from which those of any other member are one path away.
 *
 * @param roots one of each set of mirror images
 * @param evidence why none is missing, if that could be shown
 */
record GenericRoots(
        Family family, Family.Member member, Mirrors mirrors, List<double[]> roots, Optional<Evidence> evidence) {
    private static final long SEED = 0x5eed;
    private static final int FIRST_LOOPS = 3;

    /** So many loops in a row without a new root or a passed test, and the search gives up. */
    private static final int PATIENCE = 12;
    /** A loop often leaves a few roots as they were, so a small system gets more loops. */
    private static final int LEAST_PATHS = 4000;

    /** With this share of the bound found, more loops are likelier to settle the matter than a trace test. */
    private static final double NEARLY = 0.98;

    /** The trace test usually has about so many points to gather for each root. */
    private static final double SECTION_TO_ROOTS = 3;

    static GenericRoots find(Family family, Crew crew) {
        SplittableRandom random = new SplittableRandom(SEED);
        Family.Member member = family.randomMember(random);
        Mirrors mirrors = Mirrors.of(family.shapes());
        long bound = (long) Math.ceil(RootBound.of(family) / (double) mirrors.order());
        Monodromy monodromy = new Monodromy(family, member, mirrors, random, crew);
        Function<Optional<Evidence>, GenericRoots> result =
                evidence -> new GenericRoots(family, member, mirrors, List.copyOf(monodromy.roots()), evidence);

        TraceTest trace = new TraceTest(family, member, mirrors, random.split(), crew);
        for (int i = 1; i < FIRST_LOOPS; i++) {
            monodromy.widen();
            trace.section().widen();
        }
        int idle = 0;
        while (idle < PATIENCE
                || idle * (monodromy.roots().size() + trace.section().roots().size() + 10) < LEAST_PATHS) {
            int before = monodromy.roots().size() + trace.section().roots().size();
            monodromy.widen();
            monodromy.saturate(bound, (double) bound, Crew.Task.MONODROMY);
            if (monodromy.roots().size() == bound) {
                return result.apply(Optional.of(Evidence.ROOT_BOUND));
            }
            if (monodromy.roots().size() < NEARLY * bound || idle > 1) {
                if (trace.passes(monodromy.roots())) {
                    return result.apply(Optional.of(Evidence.TRACE_TEST));
                }
                trace.section().widen();
                trace.section()
                        .saturate(
                                Long.MAX_VALUE,
                                SECTION_TO_ROOTS * monodromy.roots().size(),
                                Crew.Task.TRACE_TEST);
                if (trace.passes(monodromy.roots())) {
                    return result.apply(Optional.of(Evidence.TRACE_TEST));
                }
            }
            idle = monodromy.roots().size() + trace.section().roots().size() > before ? 0 : idle + 1;
        }
        return result.apply(Optional.empty());
    }

    /** The roots of another random member, if every one of these can be followed there. */
    Optional<GenericRoots> moved(int choice, Crew crew) {
        Family.Member other = family.randomMember(new SplittableRandom(SEED + choice));
        Homotopy route = new Homotopy(family.between(other, member));
        PointSet reached = new PointSet(Monodromy.SAME_ROOT);
        for (Tracker.End end : crew.follow(route, Tracker.Pace.STEADY, roots, 1, 0)) {
            if (end.ending() == Ending.REGULAR) {
                reached.add(mirrors.representative(end.point()));
            }
        }
        return reached.size() == roots.size()
                ? Optional.of(new GenericRoots(family, other, mirrors, List.copyOf(reached.points()), evidence))
                : Optional.empty();
    }

    /** How many doubles this holds. */
    long weight() {
        return 2L * family.size() * roots.size();
    }
}
