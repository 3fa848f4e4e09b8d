package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.PointSet;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Gathers the roots of one system by carrying those that it has round loops in the space of constants.
 *
 * <p>Two systems are joined by several routes. Every root of either is carried once along every route, and may arrive
 * as one that was not known. The method is that of Duff, Hill, Jensen, Lee, Leykin and Sommars.
 */
final class Monodromy {
    /** The deviation of the real and imaginary parts of random coordinates, in a sketch scaled to about 1. */
    static final double SPREAD = 0.5;

    static final double SAME_ROOT = 1e-8;

    /** A curve of systems, with home at time 0 and the other at time 1, and for each the roots that have used it. */
    private record Route(Homotopy homotopy, List<BitSet> carried) {}

    private final List<Polynomial> equations;
    private final Set<Integer> definitions;
    private final Mirrors mirrors;
    private final SplittableRandom random;
    private final Crew crew;
    private final List<Complex> away;
    private final List<PointSet> roots = List.of(new PointSet(SAME_ROOT), new PointSet(SAME_ROOT));
    private final List<Route> routes = new ArrayList<>();

    /** @param equations the home system, whose constants are in general position */
    Monodromy(
            List<Polynomial> equations, Set<Integer> definitions, Mirrors mirrors, SplittableRandom random, Crew crew) {
        this.equations = equations;
        this.definitions = definitions;
        this.mirrors = mirrors;
        this.random = random;
        this.crew = crew;
        away = randomValues(equations, definitions, random);
    }

    /** The values of some equations at a random point, which is the scale on which their constants matter. */
    static List<Complex> randomValues(List<Polynomial> equations, Set<Integer> definitions, SplittableRandom random) {
        double[] point = Vectors.random(2 * equations.size(), SPREAD, random);
        return IntStream.range(0, equations.size())
                .mapToObj(i -> definitions.contains(i)
                        ? Complex.ZERO
                        : equations.get(i).at(point))
                .toList();
    }

    /** One of each set of mirror images. */
    List<double[]> roots() {
        return roots.get(0).points();
    }

    /** Adds a route, and a root: a random point solves the system with other constants, and is followed from there. */
    void widen() {
        List<Complex> detour = randomValues(equations, definitions, random);
        Polynomial time = Polynomial.variable(equations.size());
        Polynomial arch = time.minus(time.times(time));
        double angle = 2 * Math.PI * random.nextDouble();
        Complex turn = new Complex(Math.cos(angle), Math.sin(angle)).times(routes.isEmpty() ? 0 : 3);
        routes.add(new Route(
                shifted(i -> time.times(away.get(i)).plus(detour.get(i).times(turn), arch)),
                List.of(new BitSet(), new BitSet())));

        double[] point = Vectors.random(2 * equations.size(), SPREAD, random);
        Homotopy seeding = shifted(i -> time.times(equations.get(i).at(point)));
        Tracker.End end =
                crew.follow(seeding, Tracker.Pace.STEADY, List.of(point), 1, 0).get(0);
        if (end.ending() == Ending.REGULAR) {
            roots.get(0).add(mirrors.representative(end.point()));
        }
    }

    private Homotopy shifted(IntFunction<Polynomial> shift) {
        return new Homotopy(IntStream.range(0, equations.size())
                .mapToObj(i -> equations.get(i).minus(shift.apply(i)))
                .toList());
    }

    /** Carries roots until every one has used every route, or there are {@code enough} at home. */
    void saturate(long enough, Crew.Task task) {
        boolean isBusy = true;
        while (isBusy) {
            isBusy = false;
            for (Route route : routes) {
                for (int side = 0; side < 2 && roots().size() < enough; side++) {
                    isBusy |= carry(route, side);
                }
            }
            long done = routes.stream()
                    .mapToLong(route -> route.carried.get(0).cardinality())
                    .sum();
            crew.heartbeat().beat(task, done, (long) routes.size() * roots().size());
        }
    }

    /** Carries one batch from one side, and says whether there was any. */
    private boolean carry(Route route, int side) {
        PointSet here = roots.get(side);
        BitSet carried = route.carried.get(side);
        List<double[]> batch = new ArrayList<>();
        for (int i = carried.nextClearBit(0);
                i < here.size() && batch.size() < Crew.BATCH;
                i = carried.nextClearBit(i)) {
            carried.set(i);
            batch.add(here.get(i));
        }
        // A path that is lost or jumps costs nothing but time: any simple root is welcome, however it was reached.
        for (Tracker.End end : crew.follow(route.homotopy, Tracker.Pace.BRISK, batch, side, 1 - side)) {
            if (end.ending() == Ending.REGULAR) {
                route.carried.get(1 - side).set(roots.get(1 - side).place(mirrors.representative(end.point())));
            }
        }
        return !batch.isEmpty();
    }
}
