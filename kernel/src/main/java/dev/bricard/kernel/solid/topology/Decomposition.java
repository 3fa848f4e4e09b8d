package dev.bricard.kernel.solid.topology;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Ending;
import dev.bricard.kernel.solid.query.Patch;
import dev.bricard.kernel.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Cuts space into cells, one dimension after another from the top. A cell that fails its test is split on its own, and
 * the cells around it stay as they are: splitting those too would never end along an edge that points inward.
 */
final class Decomposition {
    /** The boxes get this share of the memory, since their faces, edges and corners are several times as many. */
    private static final int SHARE_OF_BOXES = 3;

    /** A cell that the set may meet, and the places of the cells of one dimension more that it bounds. */
    private static final class Cell {
        final Patch patch;
        final Shape shape;
        final boolean guessed;
        final int[] owners;

        Cell(Patch patch, Shape shape, int[] owners) {
            this(patch, shape, false, owners);
        }

        Cell(Patch patch, Shape shape, boolean guessed, int[] owners) {
            this.patch = patch;
            this.shape = shape;
            this.guessed = guessed;
            this.owners = owners;
        }
    }

    private final Box root;
    private final double finest;
    private final Effort effort;
    private final Progress<Long> progress;
    private final DualComplex complex = new DualComplex();
    private Ending ending = Ending.FINISHED;
    private boolean proved = true;
    private long settledCells;
    private double done;

    /** Prepares for a set that keeps clear of the faces of {@code root}. It reports the number of cells settled. */
    Decomposition(Box root, double finest, Effort effort, Progress<Long> progress) {
        this.root = root;
        this.finest = finest;
        this.effort = effort;
        this.progress = progress;
    }

    DualComplex run(Formula formula) {
        List<Cell> pending = List.of(new Cell(new Patch(root, formula), Shape.UNKNOWN, new int[0]));
        List<Cell> above = List.of();
        for (int degree = 0; degree <= root.dimension(); degree++) {
            List<Cell> settled = settled(pending, above, degree);
            proved &= settled.stream().allMatch(cell -> cell.shape == Shape.CONTRACTIBLE);
            List<Cell> cells = effort.map(settled, Decomposition::guessed).stream()
                    .filter(cell -> cell.shape != Shape.EMPTY)
                    .toList();
            complex.addDegree(
                    cells.stream().map(cell -> cell.owners).toList(),
                    cells.stream().map(cell -> cell.shape == Shape.CONTRACTIBLE).toList(),
                    cells.stream().map(cell -> cell.patch.box()).toList());
            pending = facets(cells);
            above = cells;
        }
        return complex;
    }

    /** Whether every cell passed its test. */
    boolean isProved() {
        return proved;
    }

    Ending ending() {
        return ending;
    }

    private List<Cell> settled(List<Cell> pending, List<Cell> above, int degree) {
        List<Cell> settled = new ArrayList<>();
        long memory = 0;
        long allowed = degree == 0 ? effort.memoryBytes() / SHARE_OF_BOXES : effort.memoryBytes();
        for (List<Cell> open = pending; !open.isEmpty(); ) {
            List<Cell> tested = effort.map(open, Decomposition::tested);
            long wanted = tested.stream()
                    .mapToLong(cell -> cell.patch.footprint() * (cell.shape == Shape.UNKNOWN ? 2 : 1))
                    .sum();
            open = new ArrayList<>();
            for (Cell cell : tested) {
                int axis = cell.shape == Shape.UNKNOWN && isWorthProving(cell, above) ? longestAxis(cell.patch) : -1;
                if (axis >= 0 && memory + wanted <= allowed) {
                    for (Box half : cell.patch.box().halves(axis)) {
                        open.add(new Cell(new Patch(half, cell.patch.formula()), Shape.UNKNOWN, cell.owners));
                    }
                } else if (cell.shape != Shape.EMPTY) {
                    ending = axis >= 0 ? Ending.MEMORY_LIMIT : ending;
                    settled.add(cell);
                    settledCells++;
                }
            }
            memory = settled.stream().mapToLong(cell -> cell.patch.footprint()).sum();
            double share = settled.size() / (settled.size() + 4.0 * open.size() + 1);
            done = Math.max(done, (degree + share) / (root.dimension() + 1));
            progress.report(done, settledCells);
        }
        return settled;
    }

    private static Cell tested(Narrowing narrowing, Cell cell) {
        Patch patch = cell.patch.narrowed(narrowing);
        return new Cell(patch, Shape.of(patch, narrowing), cell.owners);
    }

    private static Cell guessed(Narrowing narrowing, Cell cell) {
        return cell.shape == Shape.UNKNOWN
                ? new Cell(cell.patch, Shape.guess(cell.patch, narrowing), true, cell.owners)
                : cell;
    }

    /** A face of a cell that failed cannot save the proof. */
    private static boolean isWorthProving(Cell cell, List<Cell> above) {
        return Arrays.stream(cell.owners).noneMatch(owner -> above.get(owner).guessed);
    }

    private int longestAxis(Patch patch) {
        long axes = patch.longAxes(patch.formula().variables(), finest);
        return axes == 0 ? -1 : Long.numberOfTrailingZeros(axes);
    }

    private List<Cell> facets(List<Cell> cells) {
        List<Cell> facets = new ArrayList<>();
        Overlay.forEachPiece(cells.stream().map(cell -> cell.patch.box()).toList(), root, (piece, owners) -> {
            effort.budget().check();
            if (surround(owners, cells)) {
                Formula simplest = Arrays.stream(owners)
                        .mapToObj(owner -> cells.get(owner).patch.formula())
                        .min(Comparator.comparingInt(Formula::footprint))
                        .orElseThrow();
                facets.add(new Cell(new Patch(piece, simplest), Shape.UNKNOWN, owners));
            }
        });
        return facets;
    }

    /** Whether the owners close up all round a piece. If not, an empty cell touches it, and so it is empty too. */
    private static boolean surround(int[] owners, List<Cell> cells) {
        int[] second = Arrays.stream(owners)
                .flatMap(owner -> Arrays.stream(cells.get(owner).owners))
                .sorted()
                .toArray();
        for (int i = 0; i < second.length; i += 2) {
            if (i + 1 == second.length || second[i] != second[i + 1]) {
                return false;
            }
        }
        return true;
    }
}
