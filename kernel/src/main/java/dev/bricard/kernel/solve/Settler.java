package dev.bricard.kernel.solve;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Guard;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.figure.Stop;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves one part, trying the least surprising ways first.
 *
 * <ol>
 *   <li>A drawing that holds stays as it is.
 *   <li>The path from the drawing is followed. If it is blocked, angles go the long way round, and a singular position
 *       is nudged.
 *   <li>If that pinched or shrank an entity, the entity is braced and the path followed again, so that any freedom is
 *       used to spare it.
 *   <li>A rough drawing has no history to be true to, so as a last resort its errors are simply descended. A sketch with
 *       one dimension to change is not: a descent could cross the fold and flip it.
 * </ol>
 */
public final class Settler {
    private static final int BRACING_ROUNDS = 4;
    private static final double BRACE_COMPLIANCE = 1e-3;
    private static final int DESCENT_ITERATIONS = 200;
    private static final double[] NUDGES = {1e-3, 1e-3, 1e-2, 1e-2};
    // An entity that shrinks below this share is harmed. A dimension may well mean to shrink things. A relation does
    // not.
    private static final double DIMENSION_SHARE = 1e-3;
    private static final double RELATION_SHARE = 0.25;

    /** A brace can turn an arm only once it is well off the line on which it collapses. */
    private static final double BRACED_NUDGE = 0.1;

    /** The strain of a nudge that forgets the drawing. */
    private static final double SCATTER = 0.6;

    private static final int SCATTERS = 8;

    private final SketchSystem system;
    private final Tolerance tolerance;
    private final Budget budget;
    private final Linearization rows;
    private final Watch watch;
    private final double[] drawing;
    private final SplittableRandom random = new SplittableRandom(1);

    public Settler(SketchSystem system, Tolerance tolerance, Budget budget) {
        this(system, tolerance, budget, linearize(system, List.of(), true), new Watch(system));
    }

    private Settler(SketchSystem system, Tolerance tolerance, Budget budget, Linearization rows, Watch watch) {
        this.system = system;
        this.tolerance = tolerance;
        this.budget = budget;
        this.rows = rows;
        this.watch = watch;
        drawing = Seating.seated(system, rows, tolerance, watch, budget);
    }

    /** Its successor once the system has been {@link SketchSystem#redraw redrawn}, which takes over its tapes and factors. */
    public Settler redrawn(Tolerance newTolerance, Budget newBudget) {
        rows.retarget(system.rows());
        watch.takeDrawing(system);
        return new Settler(system, newTolerance, newBudget, rows, watch);
    }

    private static Linearization linearize(SketchSystem system, List<Row> soft, boolean substitute) {
        return new Linearization(
                system.state(),
                system.state().masses(),
                system.rows(),
                system.equations().stops(),
                soft,
                substitute);
    }

    /** The part's equations, without its stops, for whoever goes on from a settlement. */
    public Linearization rows() {
        return system.equations().stops().isEmpty() ? rows : rowsAgainst(List.of());
    }

    /** The part's equations, and some of its stops as if they were equations too. */
    public Linearization rowsAgainst(List<Stop> stops) {
        List<Row> all = Stream.concat(system.rows().stream(), stops.stream().map(Stop::row))
                .toList();
        return new Linearization(system.state(), system.state().masses(), all, List.of(), true);
    }

    /** The slots of the drawing. */
    public double[] drawing() {
        return drawing.clone();
    }

    /** The equations and stops that the drawing does not meet. */
    public List<Row> unmetAsDrawn() {
        return Arrays.stream(tolerance.unmet(rows, drawing)).mapToObj(rows::row).toList();
    }

    public Watch watch() {
        return watch;
    }

    /** Solves by the paths that keep the drawing's branch. */
    public Settlement settle() {
        List<Row> toMend = unmetAsDrawn();
        if (toMend.isEmpty()) {
            return new Settlement.Solved(drawing());
        }
        double share = toMend.stream().anyMatch(system::isDimension) ? DIMENSION_SHARE : RELATION_SHARE;
        Settlement settlement = followWithBraces(share);
        if (settlement instanceof Settlement.Stuck stuck) {
            boolean isOneDimension = system.isDimension(toMend.get(0))
                    && toMend.stream()
                            .allMatch(row -> row.owner() == toMend.get(0).owner());
            if (!rows.evaluate(drawing) || watch.isDrawingDegenerate()) {
                settlement = scatter().orElse(stuck);
            } else if (!isOneDimension && system.dials().isEmpty()) {
                settlement = descendFrom(List.of(drawing, stuck.farthest())).orElse(stuck);
            }
        }
        return settlement instanceof Settlement.Solved solved
                ? new Settlement.Solved(tidy(solved.slots()))
                : settlement;
    }

    /** Whether there is a solution with the same sides on any branch that a wider search finds. */
    public boolean isSolvable() {
        return descendFrom(List.of(drawing)).isPresent()
                || settle() instanceof Settlement.Solved
                || scatter().isPresent();
    }

    private Settlement followWithBraces(double share) {
        Attempt best = attempt(rows, drawing, share);
        Set<Guard> braced = new LinkedHashSet<>();
        Attempt last = best;
        for (int round = 0; round < BRACING_ROUNDS && braced.addAll(last.harmed); round++) {
            Linearization with = brace(braced);
            last = attempt(with, drawing, share);
            if (share == RELATION_SHARE && !last.harmed.isEmpty()) {
                last = better(last, attempt(with, nudge(drawing, involved(with, drawing), BRACED_NUDGE), share));
            }
            best = better(best, last);
        }
        return best.settlement;
    }

    private static Attempt better(Attempt first, Attempt second) {
        return second.settlement instanceof Settlement.Solved
                        && (first.settlement instanceof Settlement.Stuck || second.harmed.size() < first.harmed.size())
                ? second
                : first;
    }

    /** Soft rows that resist any change in some guards, the short ones most, so that all give way in proportion. */
    private Linearization brace(Set<Guard> guards) {
        List<Row> braces = guards.stream()
                .map(guard -> new Row(guard.measure(), 0, Unit.LENGTH, Row.SHAPE))
                .toList();
        Linearization braced = linearize(system, braces, true);
        braced.evaluate(system.state().drawing());
        double longest = IntStream.range(braced.hardRows(), braced.allRows())
                .mapToDouble(braced::error)
                .reduce(1e-9, Math::max);
        for (int i = 0; i < braces.size(); i++) {
            double length = Math.max(braced.error(braced.hardRows() + i) / longest, 1e-4);
            braced.setCompliance(braced.hardRows() + i, BRACE_COMPLIANCE * length);
        }
        return braced;
    }

    private record Attempt(Settlement settlement, List<Guard> harmed) {}

    private Attempt attempt(Linearization with, double[] from, double share) {
        Follower follower = new Follower(with, watch, new Newton(with, watch, budget));
        double[] farthest = from.clone();
        follower.follow(farthest, false);
        List<Guard> harmed = watch.harmed(farthest, share);
        if (isSolution(farthest)) {
            return new Attempt(new Settlement.Solved(farthest), harmed);
        }
        Attempt stuck = new Attempt(new Settlement.Stuck(farthest, follower.progress(), watch.blocker()), harmed);
        BitSet involved = involved(with, farthest);
        rows.evaluate(drawing);
        boolean hasLongWay = IntStream.range(0, rows.hardRows()).anyMatch(row -> Follower.canGoLongWay(rows, row));
        for (int retry = hasLongWay ? -1 : 0; retry < NUDGES.length; retry++) {
            double[] slots =
                    retry < 0 ? drawing.clone() : nudge(retry % 2 == 0 ? drawing : farthest, involved, NUDGES[retry]);
            follower.follow(slots, retry < 0);
            if (isSolution(slots)) {
                return new Attempt(new Settlement.Solved(slots), watch.harmed(slots, share));
            }
        }
        return stuck;
    }

    /** The unknowns of the braces, and of the rows that are unmet where a path ended. */
    private BitSet involved(Linearization with, double[] slots) {
        BitSet unknowns = new BitSet();
        IntStream.concat(Arrays.stream(tolerance.unmet(rows, slots)), IntStream.range(with.hardRows(), with.allRows()))
                .flatMap(with::unknownsOf)
                .forEach(unknowns::set);
        return unknowns;
    }

    /** A copy of some slots with some unknowns moved at random, by about a given strain. */
    private double[] nudge(double[] from, BitSet unknowns, double strain) {
        double[] step = new double[from.length];
        unknowns.stream().forEach(slot -> step[slot] = random.nextDouble(-1, 1));
        return Steps.ofStrain(system.state(), watch, from, step, strain);
    }

    private Optional<Settlement> scatter() {
        Follower follower = new Follower(rows, watch, new Newton(rows, watch, budget));
        BitSet involved = involved(rows, drawing);
        List<double[]> starts = new ArrayList<>();
        for (int i = 0; i < SCATTERS; i++) {
            starts.add(nudge(drawing, involved, SCATTER));
            double[] slots = starts.get(i).clone();
            follower.follow(slots, false);
            if (isSolution(slots)) {
                return Optional.of(new Settlement.Solved(slots));
            }
            involved.or(involved(rows, slots));
        }
        return descendFrom(starts);
    }

    private Optional<Settlement> descendFrom(List<double[]> starts) {
        Newton newton = new Newton(linearize(system, List.of(), false), watch, budget);
        for (double[] start : starts) {
            double[] slots = start.clone();
            newton.descend(slots, 0, DESCENT_ITERATIONS);
            if (isSolution(slots)) {
                return Optional.of(new Settlement.Solved(slots));
            }
        }
        return Optional.empty();
    }

    private boolean isSolution(double[] slots) {
        return tolerance.unmet(rows, slots).length == 0 && watch.allowsRest(slots);
    }

    /** Puts back whatever only rounding has moved, so that an answer names what really did. */
    private double[] tidy(double[] slots) {
        double[] tidied = slots.clone();
        boolean isChanged = false;
        for (int slot = 0; slot < slots.length; slot++) {
            if (slots[slot] != drawing[slot] && Math.abs(slots[slot] - drawing[slot]) < 1e-13) {
                tidied[slot] = drawing[slot];
                isChanged = true;
            }
        }
        return isChanged && isSolution(tidied) ? tidied : slots;
    }

    /** Slots near some others at which the errors are least, and whether that is surely so. */
    public Newton.End compromise(double[] slots) {
        return new Newton(linearize(system, List.of(), false), watch, budget).descend(slots, 0, DESCENT_ITERATIONS);
    }

    /**
     * Where a path ended, the slots at which all holds but the dimensions that were to change.
     *
     * @return empty unless the drawing met everything else
     */
    public Optional<double[]> reachable(Settlement.Stuck stuck, Predicate<Row> changing) {
        return new Retreat(system, tolerance, watch, budget).from(stuck, changing, share -> {
            double[] slots = drawing();
            new Follower(rows, watch, new Newton(rows, watch, budget)).follow(slots, false, share);
            return slots;
        });
    }
}
