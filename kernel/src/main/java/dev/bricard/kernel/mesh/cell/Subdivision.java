package dev.bricard.kernel.mesh.cell;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** A lattice cut into leaves, each with the formula narrowed to its box. It can be refined again and again. */
public final class Subdivision {
    /** How many leaves may be crossed by the boundary. */
    public static final int MOST_UNDECIDED = 150_000;

    private final Lattice lattice;
    private final Effort effort;
    private final Cell root;

    /** With one leaf. */
    public Subdivision(Formula formula, Lattice lattice, Effort effort) {
        this.lattice = lattice;
        this.effort = effort;
        this.root = narrowed(new Cell(lattice.whole(), formula), new Narrowing(effort.budget()));
    }

    public Lattice lattice() {
        return lattice;
    }

    public Cell root() {
        return root;
    }

    /** The leaves that are neither inside nor outside. */
    public List<Cell> undecided() {
        return undecided(root.leaves().stream());
    }

    /**
     * Cuts until each leaf is decided, flat or tiny, and reports the share that seems done. It goes level by level, so too
     * fine a request is refused early, and leaves a subdivision that can still be used.
     */
    public void refine(Flatness flatness, DoubleConsumer progress) {
        int settled = 0;
        long bytes = 0;
        for (List<Cell> level = undecided(); !level.isEmpty(); ) {
            if (settled + level.size() > MOST_UNDECIDED || bytes + footprint(level) > effort.memoryBytes()) {
                throw tooFine(MOST_UNDECIDED + " boxes on the boundary, or " + (effort.memoryBytes() >> 20) + " MiB");
            }
            List<List<Cell>> parts = effort.map(level, (narrowing, cell) -> cut(cell, flatness, narrowing));
            for (int i = 0; i < level.size(); i++) {
                if (parts.get(i).isEmpty()) {
                    settled++;
                    bytes += level.get(i).formula().footprint();
                }
            }
            level = undecided(parts.stream().flatMap(List::stream));
            progress.accept(settled / (settled + 8.0 * level.size() + 100));
        }
    }

    public static Refusal tooFine(String limit) {
        return new Refusal(
                Reason.LIMIT_EXCEEDED,
                "",
                "",
                "So fine a result is past the limit of " + limit
                        + ". Ask for a coarser grid, resolution or tolerance.");
    }

    /** A box that holds the set, unless that is proved to be empty. */
    public Optional<Box> occupied() {
        return root.leaves().stream()
                .filter(leaf -> !leaf.isOutside())
                .map(leaf -> lattice.box(leaf.block()))
                .reduce(Box::hull);
    }

    /** The two parts, or none if the leaf is fine as it is. */
    private List<Cell> cut(Cell leaf, Flatness flatness, Narrowing narrowing) {
        return flatness.cut(leaf.block(), lattice.box(leaf.block()), leaf.formula(), lattice.walls())
                .map(cut -> leaf.split(cut.axis(), cut.plane()).stream()
                        .map(part -> narrowed(part, narrowing))
                        .toList())
                .orElse(List.of());
    }

    private Cell narrowed(Cell leaf, Narrowing narrowing) {
        leaf.set(narrowing.narrow(lattice.walls().decide(leaf.formula(), leaf.block()), lattice.box(leaf.block())));
        return leaf;
    }

    private static List<Cell> undecided(Stream<Cell> leaves) {
        return leaves.filter(leaf -> !(leaf.formula() instanceof Constant)).toList();
    }

    private static long footprint(List<Cell> leaves) {
        return leaves.stream().mapToLong(leaf -> leaf.formula().footprint()).sum();
    }
}
