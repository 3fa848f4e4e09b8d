package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.RealSystem;
import dev.bricard.kernel.solve.Linearization;
import java.util.List;

/**
 * The equations of a sketch. There may be more of them than unknowns, or fewer.
 *
 * @param polynomials the equations multiplied out
 * @param isCountable whether the number of complex roots belongs to the sketch, and not to this way of writing it
 */
public record Model(
        List<Unknown> unknowns,
        List<Equation> equations,
        List<Polynomial> polynomials,
        List<Guard> guards,
        Layout layout,
        boolean isCountable)
        implements RealSystem {
    private static final double SLACK_FRAME = 1e-6;

    /** The figure from which the search starts. */
    public double[] drawn() {
        return unknowns.stream().mapToDouble(Unknown::drawn).toArray();
    }

    public boolean isSign(int unknown) {
        return unknowns.get(unknown).role() == Unknown.Role.SIGN;
    }

    /** The most by which any equation fails at a point. */
    public double residual(double[] point) {
        return equations.stream()
                .mapToDouble(equation -> Math.abs(equation.formula().at(point)))
                .max()
                .orElse(0);
    }

    /** Whether the points that hold a frame fail to, so that a figure can turn without changing. */
    public boolean losesFrameAt(double[] point) {
        return guards.stream()
                .anyMatch(guard -> guard.sense() == Guard.Sense.FRAME
                        && Math.abs(guard.parts().get(0).at(point)) < SLACK_FRAME);
    }

    public boolean admits(double[] point) {
        return guards.stream().allMatch(guard -> guard.admitsAt(point));
    }

    @Override
    public Linearization at(double[] point) {
        double[] values = new double[equations.size()];
        double[][] rows = new double[values.length][point.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = equations.get(i).formula().at(point);
            equations.get(i).formula().addGradient(1, point, rows[i]);
        }
        return new Linearization(values, rows);
    }
}
