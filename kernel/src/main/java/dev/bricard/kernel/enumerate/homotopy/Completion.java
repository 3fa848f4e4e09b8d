package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.PointSet;
import dev.bricard.kernel.enumerate.algebra.Projection;
import dev.bricard.kernel.enumerate.algebra.RealSystem;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds every isolated complex root of a member of a family, by a parameter homotopy from its generic roots. */
public final class Completion {
    /** A multiple root is known to about half the digits of a simple one, or fewer. */
    private static final double SAME_MULTIPLE_ROOT = 1e-4;

    private static final double RESIDUAL = 1e-11;
    private static final int DETOURS = 2;
    private static final int FEW_LOST = 4;

    private final GenericRoots generic;
    private final Crew crew;
    private final Homotopy homotopy;
    private final RealSystem target;
    private final List<Tracker.End> ends = new ArrayList<>();

    private Completion(Family family, Family.Member member, GenericRoots generic, Crew crew) {
        this.generic = generic;
        this.crew = crew;
        homotopy = new Homotopy(family.between(member, generic.member()));
        target = RealSystem.ofComplex(family.at(member));
    }

    /**
     * Finds the roots of one member.
     *
     * @param store where generic roots are looked for, and left for the next search
     * @param early hears of each simple real root as soon as it is reached, perhaps more than once
     */
    public static Roots solve(
            Family family, Family.Member member, RootStore store, Crew crew, Consumer<double[]> early) {
        GenericRoots generic = store.find(family).orElseGet(() -> {
            GenericRoots found = GenericRoots.find(family, crew);
            store.keep(found);
            return found;
        });
        Roots roots = new Completion(family, member, generic, crew).run(early);
        for (int detour = 1; detour <= DETOURS && isWorthADetour(roots, generic); detour++) {
            roots = generic.moved(detour, crew)
                    .map(elsewhere -> new Completion(family, member, elsewhere, crew).run(early))
                    .filter(again -> again.evidence().isPresent())
                    .orElse(roots);
        }
        return roots;
    }

    /** A few lost paths have passed near a singular member by chance. Many have hard ends, which no route avoids. */
    private static boolean isWorthADetour(Roots roots, GenericRoots generic) {
        long lost =
                roots.paths().getOrDefault(Ending.LOST, 0L) / generic.mirrors().order();
        return generic.evidence().isPresent() && lost > 0 && lost <= FEW_LOST;
    }

    private Roots run(Consumer<double[]> early) {
        followAll(early);
        redoDoubtful();
        return gather();
    }

    private void followAll(Consumer<double[]> early) {
        List<double[]> starts = generic.roots();
        for (int from = 0; from < starts.size(); from += Crew.BATCH) {
            List<Tracker.End> batch =
                    follow(starts.subList(from, Math.min(from + Crew.BATCH, starts.size())), Tracker.Pace.STEADY);
            ends.addAll(batch);
            batch.stream()
                    .filter(end -> end.ending() == Ending.REGULAR && isReal(end.point(), Monodromy.SAME_ROOT))
                    .flatMap(end -> generic.mirrors().images(madeReal(end.point())).stream())
                    .forEach(early);
            crew.heartbeat().beat(Crew.Task.TRACKING, ends.size(), starts.size());
        }
    }

    private List<Tracker.End> follow(List<double[]> starts, Tracker.Pace pace) {
        return crew.workers().map(crew.follow(homotopy, pace, starts, 1, 0), this::examine);
    }

    /** Finds out what a singular end is. */
    private Tracker.End examine(Tracker.End end) {
        if (end.ending() != Ending.MULTIPLE) {
            return end;
        }
        crew.budget().check();
        double size = Math.max(1, Vectors.largest(end.point()));
        return Projection.onto(target, end.point(), RESIDUAL * size * size)
                .filter(root -> Vectors.gap(root, end.point()) < 0.1 * size)
                .map(root -> new Tracker.End(
                        Projection.neighbour(target, root).isPresent() ? Ending.CONTINUUM : Ending.MULTIPLE, root))
                .orElse(new Tracker.End(Ending.LOST, end.point()));
    }

    /** Follows again, in short steps, the paths that were lost and those that met: one of those has jumped. */
    private void redoDoubtful() {
        Set<Integer> doubtful = new TreeSet<>();
        collisions().forEach((later, earlier) -> doubtful.addAll(List.of(later, earlier)));
        IntStream.range(0, ends.size())
                .filter(i -> ends.get(i).ending() == Ending.LOST)
                .forEach(doubtful::add);
        Iterator<Tracker.End> again = follow(
                        doubtful.stream().map(generic.roots()::get).toList(), Tracker.Pace.CAREFUL)
                .iterator();
        doubtful.forEach(i -> ends.set(i, again.next()));
        collisions()
                .keySet()
                .forEach(i ->
                        ends.set(i, new Tracker.End(Ending.LOST, ends.get(i).point())));
    }

    /** For each path that ends at a simple root which an earlier one reached, that earlier one. */
    private Map<Integer, Integer> collisions() {
        PointSet reached = new PointSet(Monodromy.SAME_ROOT);
        List<Integer> first = new ArrayList<>();
        Map<Integer, Integer> collisions = new HashMap<>();
        for (int i = 0; i < ends.size(); i++) {
            if (ends.get(i).ending() == Ending.REGULAR) {
                int root = reached.place(
                        generic.mirrors().representative(ends.get(i).point()));
                if (root < first.size()) {
                    collisions.put(i, first.get(root));
                } else {
                    first.add(i);
                }
            }
        }
        return collisions;
    }

    private Roots gather() {
        List<double[]> isolated = new ArrayList<>();
        List<double[]> onContinua = new ArrayList<>();
        PointSet multiple = new PointSet(SAME_MULTIPLE_ROOT);
        Map<Ending, Long> paths = new EnumMap<>(Ending.class);
        for (Tracker.End end : ends) {
            paths.merge(end.ending(), generic.mirrors().order(), Long::sum);
            switch (end.ending()) {
                case REGULAR -> isolated.addAll(images(end, Monodromy.SAME_ROOT));
                case MULTIPLE -> images(end, SAME_MULTIPLE_ROOT).forEach(multiple::add);
                case CONTINUUM -> onContinua.add(end.point());
                case INFINITE, LOST -> {}
            }
        }
        isolated.addAll(multiple.points());
        return new Roots(
                isolated, onContinua, generic.evidence().filter(unused -> !paths.containsKey(Ending.LOST)), paths);
    }

    private List<double[]> images(Tracker.End end, double tolerance) {
        return generic.mirrors().images(isReal(end.point(), tolerance) ? madeReal(end.point()) : end.point());
    }

    private static boolean isReal(double[] root, double tolerance) {
        return Vectors.gap(root, madeReal(root)) <= tolerance * Math.max(1, Vectors.largest(root));
    }

    private static double[] madeReal(double[] root) {
        return Vectors.toComplex(Vectors.realPart(root));
    }
}
