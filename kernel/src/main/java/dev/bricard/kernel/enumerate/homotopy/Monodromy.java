package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.PointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Gathers the roots of a random member of a family, by carrying those that it has round loops among other members.
 *
 * <p>Members are joined by straight routes. Every root is carried once along every route from its member, and may
 * arrive as one that was not known. The method is that of Duff, Hill, Jensen, Lee, Leykin and Sommars. The parameters
 * move as well as the constants: a root that is far out because of a parameter hardly feels the constants.
 */
final class Monodromy {
    static final double SAME_ROOT = 1e-8;
    /** A new station stirs the roots more than a further route between old ones would. */
    private static final int MOST_JOINS = 3;

    private record Station(Family.Member member, PointSet roots) {}

    /** The straight homotopy with one station at time 0 and another at time 1, and for each the roots that have used it. */
    private record Route(Homotopy homotopy, List<Station> ends, List<BitSet> carried) {}

    private final Family family;
    private final Mirrors mirrors;
    private final SplittableRandom random;
    private final Crew crew;
    /** Home comes first. */
    private final List<Station> stations = new ArrayList<>();

    private final List<Route> routes = new ArrayList<>();
    /** How many of the others the newest station is joined to. */
    private int joined;

    Monodromy(Family family, Family.Member home, Mirrors mirrors, SplittableRandom random, Crew crew) {
        this.family = family;
        this.mirrors = mirrors;
        this.random = random;
        this.crew = crew;
        addStation(home);
    }

    /** One of each set of mirror images. */
    List<double[]> roots() {
        return stations.get(0).roots.points();
    }

    /** Adds a loop. */
    void widen() {
        if (joined == Math.min(stations.size() - 1, MOST_JOINS)) {
            addStation(family.randomMember(random));
            addRoute();
        }
        if (stations.size() > 2) {
            addRoute();
        } else {
            widen();
        }
    }

    /** A random point solves the system with other constants, and is followed from there to give the station a root. */
    private void addStation(Family.Member member) {
        Station station = new Station(member, new PointSet(SAME_ROOT));
        stations.add(station);
        joined = 0;
        double[] point = family.randomPoint(random);
        Homotopy seeding = new Homotopy(family.between(member, family.through(point, member.parameters())));
        Tracker.End end =
                crew.follow(seeding, Tracker.Pace.STEADY, List.of(point), 1, 0).get(0);
        if (end.ending() == Ending.REGULAR) {
            station.roots.add(mirrors.representative(end.point()));
        }
    }

    private void addRoute() {
        Station older = stations.get(joined++);
        Station newest = stations.get(stations.size() - 1);
        routes.add(new Route(
                new Homotopy(family.between(older.member, newest.member)),
                List.of(older, newest),
                List.of(new BitSet(), new BitSet())));
    }

    /**
     * Carries roots until every one has used every route, or there are {@code enough} at home.
     *
     * @param expected a guess at their number, for the progress that is reported
     */
    void saturate(long enough, double expected, Crew.Task task) {
        boolean isBusy = true;
        while (isBusy) {
            isBusy = false;
            for (Route route : routes) {
                for (int side = 0; side < 2 && roots().size() < enough; side++) {
                    isBusy |= carry(route, side);
                }
                long done = routes.stream()
                        .mapToLong(each -> each.carried.get(0).cardinality())
                        .sum();
                crew.heartbeat().beat(task, done, Math.max(done, (long) (routes.size() * expected)));
            }
        }
    }

    /** Carries one batch from one side, and says whether there was any. */
    private boolean carry(Route route, int side) {
        PointSet here = route.ends.get(side).roots;
        PointSet there = route.ends.get(1 - side).roots;
        BitSet carried = route.carried.get(side);
        List<double[]> batch = new ArrayList<>();
        for (int i = carried.nextClearBit(0);
                i < here.size() && batch.size() < Crew.BATCH;
                i = carried.nextClearBit(i)) {
            carried.set(i);
            batch.add(here.get(i));
        }
        if (batch.isEmpty()) {
            return false;
        }
        // A path that is lost or jumps costs nothing but time: any simple root is welcome, however it was reached.
        for (Tracker.End end : crew.follow(route.homotopy, Tracker.Pace.BRISK, batch, side, 1 - side)) {
            if (end.ending() == Ending.REGULAR) {
                route.carried.get(1 - side).set(there.place(mirrors.representative(end.point())));
            }
        }
        return true;
    }
}
