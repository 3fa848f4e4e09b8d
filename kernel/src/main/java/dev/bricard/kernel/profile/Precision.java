package dev.bricard.kernel.profile;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.work.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How closely polygons follow curves.
 *
 * @param tolerance how far a polygon may stray from the curve before it is rounded to the grid, which adds its own reach
 */
public record Precision(double tolerance, Grid grid) {
    private static final double DEFAULT_SHARE_OF_SIZE = 1e-4;

    /**
     * Fills in what the caller left out. With a grid alone, curves are followed to a quarter of its step. With a
     * tolerance alone, the grid is fine enough that the tolerance covers the rounding too.
     *
     * @param tolerance 0 if it is not given
     */
    public static Precision of(double tolerance, @Nullable Grid grid, Drawing drawing) {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE,
                    "",
                    "tolerance",
                    "The tolerance must be a finite number above 0, not " + tolerance + ".");
        }
        if (grid != null) {
            return new Precision(tolerance > 0 ? tolerance : grid.step() / 4, grid);
        }
        double size = drawing.extents().diagonal();
        double whole = tolerance > 0 ? tolerance : size > 0 ? DEFAULT_SHARE_OF_SIZE * size : 1;
        Grid fine = Grid.decimalWithin(Math.min(whole, size > 0 ? size : whole) / 100);
        return new Precision(whole - 2 * fine.step(), fine);
    }
}
