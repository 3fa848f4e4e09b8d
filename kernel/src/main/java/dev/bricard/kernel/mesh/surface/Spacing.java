package dev.bricard.kernel.mesh.surface;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.linalg.Vec3;
import java.math.BigDecimal;

/**
 * The coordinates that a file can hold: the multiples of a decimal step, or the floats nearest to them.
 *
 * <p>A mesh is checked in its <em>exact form</em>, in which doubles stand for those coordinates with no error: as counts
 * of steps, or as the floats themselves.
 */
public record Spacing(BigDecimal step, boolean floats) {
    /** Noise this far below the step must not decide which way the points of one plane round. */
    private static final double NOISE = 0x1p-12;

    public static Spacing of(Grid grid, boolean floats) {
        return new Spacing(grid.coordinate(1), floats);
    }

    /** The widest gap between neighbouring coordinates that are no larger than this. */
    public double gap(double magnitude) {
        return Math.max(step.doubleValue(), floats ? Math.ulp((float) magnitude) : 0);
    }

    /** The exact form of the coordinate at so many steps. */
    public double exactForm(long steps) {
        return floats ? (float) multiple(steps).doubleValue() : (double) steps;
    }

    /** The double nearest to the coordinate that an exact form stands for. */
    public double value(double exactForm) {
        return floats ? exactForm : multiple((long) exactForm).doubleValue();
    }

    public BigDecimal exactValue(double exactForm) {
        return floats ? new BigDecimal(exactForm) : multiple((long) exactForm);
    }

    /** The mesh that one in exact form stands for. */
    public Mesh values(Mesh exactForm) {
        return exactForm.map(point -> new Vec3(value(point.x()), value(point.y()), value(point.z())));
    }

    /** The multiple of the step that a value stands for. */
    public BigDecimal decimal(double value) {
        return multiple(steps(value));
    }

    /** The exact form of the nearest point. */
    Vec3 round(Vec3 point) {
        return new Vec3(exactForm(steps(point.x())), exactForm(steps(point.y())), exactForm(steps(point.z())));
    }

    private long steps(double coordinate) {
        return Math.round(coordinate / step.doubleValue() + NOISE);
    }

    private BigDecimal multiple(long steps) {
        return step.multiply(BigDecimal.valueOf(steps));
    }
}
