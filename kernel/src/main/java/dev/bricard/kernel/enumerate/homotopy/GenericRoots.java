package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The roots of one random member of a family, from which those of any other member are one path away.
 *
 * @param roots one of each set of mirror images
 * @param evidence why none is missing, if that could be shown
 */
record GenericRoots(
        Family family, Family.Member member, Mirrors mirrors, List<double[]> roots, Optional<Evidence> evidence) {
    private static final long SEED = 0x5eed;
    private static final int FIRST_ROUTES = 3;

    /** So many routes in a row without a new root or a passed test, and the search gives up. */
    private static final int PATIENCE = 12;

    /** With this share of the bound found, more routes are likelier to settle the matter than a trace test. */
    private static final double NEARLY = 0.98;

    static GenericRoots find(Family family, Crew crew) {
        SplittableRandom random = new SplittableRandom(SEED);
        Family.Member member = randomMember(family, random);
        List<Polynomial> equations = family.at(member);
        Mirrors mirrors = Mirrors.of(family.shapes());
        long bound = (long) Math.ceil(RootBound.of(family) / (double) mirrors.order());
        Monodromy monodromy = new Monodromy(equations, family.definitions(), mirrors, random, crew);
        Function<Optional<Evidence>, GenericRoots> result =
                evidence -> new GenericRoots(family, member, mirrors, List.copyOf(monodromy.roots()), evidence);

        TraceTest trace = new TraceTest(equations, family.definitions(), mirrors, random.split(), crew);
        for (int i = 1; i < FIRST_ROUTES; i++) {
            monodromy.widen();
            trace.section().widen();
        }
        int idle = 0;
        while (idle < PATIENCE) {
            int before = monodromy.roots().size() + trace.section().roots().size();
            monodromy.widen();
            monodromy.saturate(bound, Crew.Task.MONODROMY);
            if (monodromy.roots().size() == bound) {
                return result.apply(Optional.of(Evidence.ROOT_BOUND));
            }
            if (monodromy.roots().size() < NEARLY * bound || idle > 1) {
                if (trace.passes(monodromy.roots())) {
                    return result.apply(Optional.of(Evidence.TRACE_TEST));
                }
                trace.section().widen();
                trace.section().saturate(Long.MAX_VALUE, Crew.Task.TRACE_TEST);
                if (trace.passes(monodromy.roots())) {
                    return result.apply(Optional.of(Evidence.TRACE_TEST));
                }
            }
            idle = monodromy.roots().size() + trace.section().roots().size() > before ? 0 : idle + 1;
        }
        return result.apply(Optional.empty());
    }

    private static Family.Member randomMember(Family family, SplittableRandom random) {
        double[] point = Vectors.random(2 * (family.size() + family.parameters()), Monodromy.SPREAD, random);
        return new Family.Member(
                IntStream.range(0, family.parameters())
                        .mapToObj(i -> Complex.read(point, family.size() + i))
                        .toList(),
                IntStream.range(0, family.size())
                        .mapToObj(i -> family.definitions().contains(i)
                                ? Complex.ZERO
                                : family.shapes().get(i).at(point).times(-1))
                        .toList());
    }

    /** How many doubles this holds. */
    long weight() {
        return 2L * family.size() * roots.size();
    }
}
