package dev.bricard.kernel.mesh.cell;

import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block that is either cut in two, or is a leaf and has a formula for the set within it. */
public final class Cell {
    /** The parts of a cell on either side of a plane across {@code axis}. */
    record Cut(int axis, Cell low, Cell high) {}

    private final Block block;
    private Formula formula;
    private @Nullable Cut cut;

    public Cell(Block block, Formula formula) {
        this.block = block;
        this.formula = formula;
    }

    public Block block() {
        return block;
    }

    public Formula formula() {
        return formula;
    }

    public boolean isInside() {
        return formula == Constant.TRUE;
    }

    public boolean isOutside() {
        return formula == Constant.FALSE;
    }

    /** Makes this a leaf. */
    public void set(Formula newFormula) {
        formula = newFormula;
        cut = null;
    }

    /** Cuts a leaf at a plane, and hands its formula down to the two parts. */
    public List<Cell> split(int axis, int plane) {
        Cell low = new Cell(block.with(axis, block.lo(axis), plane), formula);
        Cell high = new Cell(block.with(axis, plane, block.hi(axis)), formula);
        cut = new Cut(axis, low, high);
        formula = Constant.FALSE;
        return List.of(low, high);
    }

    /** Undoes a cut whose parts are both inside or both outside. */
    public void merge() {
        if (cut != null
                && cut.low.cut == null
                && cut.high.cut == null
                && cut.low.formula instanceof Constant
                && cut.low.formula == cut.high.formula) {
            set(cut.low.formula);
        }
    }

    /** The leaf that holds the unit block with this least corner, or else a leaf near it. */
    public Cell leafAt(int[] corner) {
        Cell cell = this;
        for (Cut next = cut; next != null; next = cell.cut) {
            cell = corner[next.axis] < next.high.block.lo(next.axis) ? next.low : next.high;
        }
        return cell;
    }

    public List<Cell> leaves() {
        List<Cell> leaves = new ArrayList<>();
        collect(leaves);
        return leaves;
    }

    private void collect(List<Cell> leaves) {
        if (cut == null) {
            leaves.add(this);
        } else {
            cut.low.collect(leaves);
            cut.high.collect(leaves);
        }
    }

    @Nullable
    Cut cut() {
        return cut;
    }
}
