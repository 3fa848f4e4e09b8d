package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * The equations of some flats, to first order at a figure.
 *
 * <p>The unknowns are the moves of the points, and for each flat a shift and tilts along each of its normals. A row
 * says that one point stays in one flat along one normal. No point is singled out, as it would be in a determinant.
 */
final class Tangent {
    private static final int MOST_STEPS = 60;
    private static final double SETTLED = 1e-13;
    private static final double CLOSE = 1e-6;
    /** From close to settled takes this many steps at most, unless the limit is a singular figure. */
    private static final int QUADRATIC_STEPS = 4;

    private static final double LEAST_SINGULAR_VALUE = 1e-7;

    private final int dimension;
    private final DMatrixRMaj jacobian;
    private final DMatrixRMaj heights;

    private Tangent(int dimension, List<Flat> flats, Vec3[] figure, Budget budget) {
        this.dimension = dimension;
        int rows = 0;
        int columns = dimension * figure.length;
        for (Flat flat : flats) {
            rows += (dimension - flat.rank()) * flat.points().size();
            columns += (dimension - flat.rank()) * (flat.rank() + 1);
        }
        budget.spend((long) rows * rows * columns / 100);
        budget.check();
        jacobian = new DMatrixRMaj(rows, columns);
        heights = new DMatrixRMaj(rows, 1);
        fill(flats, figure);
    }

    /** A regular figure near a start in which the flats hold, by Levenberg and Marquardt's method. */
    static Optional<Vec3[]> settle(int dimension, List<Flat> flats, Vec3[] start, Budget budget) {
        Vec3[] figure = start.clone();
        for (int step = 0, close = 0; step < MOST_STEPS && close <= QUADRATIC_STEPS; step++) {
            Tangent tangent = new Tangent(dimension, flats, figure, budget);
            double error = flats.isEmpty() ? 0 : CommonOps_DDRM.elementMaxAbs(tangent.heights);
            if (error <= SETTLED) {
                return Optional.of(figure);
            }
            close += error < CLOSE ? 1 : 0;
            tangent.step(figure, error * error + SETTLED);
        }
        return Optional.empty();
    }

    /** The dimension of the family through a regular figure, whose points span each of the flats. */
    static int freedom(int dimension, List<Flat> flats, Vec3[] figure, Budget budget) {
        DMatrixRMaj jacobian = new Tangent(dimension, flats, figure, budget).jacobian;
        return jacobian.numCols - (flats.isEmpty() ? 0 : SingularOps_DDRM.rank(jacobian, LEAST_SINGULAR_VALUE));
    }

    private void fill(List<Flat> flats, Vec3[] figure) {
        int row = 0;
        int shift = dimension * figure.length;
        for (Flat flat : flats) {
            Span span = Span.of(figure, flat.points(), flat.rank());
            for (Vec3 normal : span.normals(dimension).subList(0, dimension - flat.rank())) {
                for (int point : flat.points().toArray()) {
                    Vec3 arm = figure[point].minus(span.origin());
                    for (int axis = 0; axis < dimension; axis++) {
                        jacobian.set(row, dimension * point + axis, normal.get(axis));
                    }
                    jacobian.set(row, shift, 1);
                    for (int tilt = 0; tilt < span.rank(); tilt++) {
                        jacobian.set(row, shift + 1 + tilt, arm.dot(span.axes().get(tilt)));
                    }
                    heights.set(row++, 0, normal.dot(arm));
                }
                shift += flat.rank() + 1;
            }
        }
    }

    private void step(Vec3[] figure, double damping) {
        DMatrixRMaj gram = new DMatrixRMaj(jacobian.numRows, jacobian.numRows);
        CommonOps_DDRM.multOuter(jacobian, gram);
        for (int row = 0; row < gram.numRows; row++) {
            gram.add(row, row, damping);
        }
        DMatrixRMaj multipliers = new DMatrixRMaj(gram.numRows, 1);
        if (CommonOps_DDRM.solveSPD(gram, heights, multipliers)) {
            double[] moves = CommonOps_DDRM.multTransA(jacobian, multipliers, null).data;
            Arrays.setAll(figure, point -> {
                int at = dimension * point;
                return figure[point].minus(new Vec3(moves[at], moves[at + 1], dimension == 3 ? moves[at + 2] : 0));
            });
        }
    }
}
