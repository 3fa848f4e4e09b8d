package dev.bricard.kernel.enumerate.algebra;

import java.util.List;

/** Real equations in real unknowns, of any shape and rank. */
@FunctionalInterface
public interface RealSystem {
    /** The equations to first order at one point, with a row of the Jacobian for each value. */
    @SuppressWarnings("ArrayRecordComponent") // Scratch values, which are never compared.
    record Linearization(double[] values, double[][] rows) {
        /** The span of the rows, with a solution that is Newton's step. */
        public RowSpace span(int width, double tolerance) {
            RowSpace span = new RowSpace(width, tolerance);
            for (int i = 0; i < rows.length && span.rank() < width; i++) {
                span.add(rows[i], -values[i]);
            }
            return span;
        }
    }

    Linearization at(double[] point);

    /** Where a multiple of a step leads. It is the sum, unless some unknowns move on a group. */
    default double[] moved(double[] point, double factor, double[] step) {
        return Vectors.plus(point, factor, step);
    }

    /** The same system, asked for other values. */
    default RealSystem minus(double[] values) {
        RealSystem plain = this;
        return new RealSystem() {
            @Override
            public Linearization at(double[] point) {
                Linearization here = plain.at(point);
                return new Linearization(Vectors.plus(here.values, -1, values), here.rows);
            }

            @Override
            public double[] moved(double[] point, double factor, double[] step) {
                return plain.moved(point, factor, step);
            }
        };
    }

    /** Polynomials with real coefficients, on real points. */
    static RealSystem of(List<Polynomial> equations) {
        return point -> {
            double[] complex = Vectors.toComplex(point);
            return new Linearization(
                    equations.stream().mapToDouble(f -> f.at(complex).re()).toArray(),
                    equations.stream()
                            .map(f -> Vectors.realPart(f.gradientAt(complex)))
                            .toArray(double[][]::new));
        };
    }

    /** Polynomials on complex vectors, each as two real equations. */
    static RealSystem ofComplex(List<Polynomial> equations) {
        return point -> {
            double[] values = new double[2 * equations.size()];
            double[][] rows = new double[values.length][point.length];
            for (int i = 0; i < equations.size(); i++) {
                equations.get(i).at(point).write(values, i);
                double[] gradient = equations.get(i).gradientAt(point);
                for (int j = 0; j < point.length / 2; j++) {
                    Complex slope = Complex.read(gradient, j);
                    new Complex(slope.re(), -slope.im()).write(rows[2 * i], j);
                    new Complex(slope.im(), slope.re()).write(rows[2 * i + 1], j);
                }
            }
            return new Linearization(values, rows);
        };
    }
}
