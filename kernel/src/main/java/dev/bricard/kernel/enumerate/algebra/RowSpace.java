package dev.bricard.kernel.enumerate.algebra;

import java.util.ArrayList;
import java.util.List;

/**
 * The span of some real rows, built one row at a time by Gram and Schmidt's method. It tells which rows are
 * independent, and gives the shortest vector on which they take given values.
 */
public final class RowSpace {
    private final int width;
    private final double tolerance;
    private final List<double[]> basis = new ArrayList<>();

    /** The coordinates in that basis of the shortest solution. */
    private final List<Double> coordinates = new ArrayList<>();

    /** A row is dependent if no more than the tolerated share of it lies outside the span */
    public RowSpace(int width, double tolerance) {
        this.width = width;
        this.tolerance = tolerance;
    }

    public int rank() {
        return basis.size();
    }

    /** Adds a row if it is independent, and says whether it was. */
    public boolean add(double[] row) {
        return add(row, 0);
    }

    /** Adds the equation row · x = value if the row is independent, and says whether it was. */
    public boolean add(double[] row, double value) {
        double[] rest = row.clone();
        double remainder = value;
        double length = Vectors.norm(row);
        // A second pass restores the right angles that cancellation spoils.
        for (int pass = 0; pass < 2 && (pass == 0 || Vectors.norm(rest) < length / 100); pass++) {
            for (int i = 0; i < basis.size(); i++) {
                double along = Vectors.dot(rest, basis.get(i));
                if (along != 0) {
                    Vectors.add(rest, -along, basis.get(i));
                    remainder -= along * coordinates.get(i);
                }
            }
        }
        double left = Vectors.norm(rest);
        if (!(left > tolerance * length && left > tolerance * tolerance)) {
            return false;
        }
        basis.add(Vectors.times(rest, 1 / left));
        coordinates.add(remainder / left);
        return true;
    }

    /** The shortest vector that meets the equations which were added. */
    public double[] solution() {
        double[] solution = new double[width];
        for (int i = 0; i < basis.size(); i++) {
            Vectors.add(solution, coordinates.get(i), basis.get(i));
        }
        return solution;
    }

    /** The part of a vector that every row sends to 0. */
    public double[] nullPart(double[] vector) {
        double[] rest = vector.clone();
        basis.forEach(unit -> Vectors.add(rest, -Vectors.dot(rest, unit), unit));
        return rest;
    }
}
