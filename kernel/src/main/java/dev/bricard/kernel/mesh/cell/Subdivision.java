package dev.bricard.kernel.mesh.cell;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** A lattice cut into leaves that are inside, outside, flat or tiny. The formula of each is narrowed to its box. */
public record Subdivision(Lattice lattice, Cell root, int undecided) {
    /** How many leaves may be crossed by the boundary. */
    public static final int MOST_UNDECIDED = 150_000;

    /** Cuts level by level, so that too fine a request is refused early, and reports the share that seems done. */
    public static Subdivision of(
            Formula formula, Lattice lattice, Flatness flatness, Effort effort, DoubleConsumer progress) {
        Cell root = new Cell(lattice.whole(), formula);
        int undecided = 0;
        long bytes = 0;
        for (List<Cell> level = List.of(root); !level.isEmpty(); ) {
            List<Optional<Flatness.Cut>> cuts = effort.map(level, (narrowing, cell) -> {
                Box box = lattice.box(cell.block());
                cell.set(narrowing.narrow(lattice.walls().decide(cell.formula(), cell.block()), box));
                return flatness.cut(cell.block(), box, cell.formula(), lattice.walls());
            });
            List<Cell> next = new ArrayList<>();
            long passing = 0;
            for (int i = 0; i < level.size(); i++) {
                Cell cell = level.get(i);
                Optional<Flatness.Cut> cut = cuts.get(i);
                if (cut.isPresent()) {
                    passing += cell.formula().footprint();
                    next.addAll(cell.split(cut.get().axis(), cut.get().plane()));
                } else if (!(cell.formula() instanceof Constant)) {
                    bytes += cell.formula().footprint();
                    undecided++;
                }
            }
            if (undecided + next.size() / 2 > MOST_UNDECIDED || bytes + passing > effort.memoryBytes()) {
                throw tooFine(MOST_UNDECIDED + " boxes on the boundary, or " + (effort.memoryBytes() >> 20) + " MiB");
            }
            progress.accept(undecided / (undecided + 4.0 * next.size() + 100));
            level = next;
        }
        return new Subdivision(lattice, root, undecided);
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
}
