package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.interval.Interval;
import java.util.Map;

/** A polynomial as it was written. Left unexpanded, a squared distance keeps its digits, and its enclosure is tight. */
public sealed interface Formula {
    Formula ZERO = of(0);
    Formula ONE = of(1);
    /** What is left of a 0 in a file, or of the cosine of a right angle. */
    double NOISE = 1e-11;

    /** What the variables and constants of a formula become when it is multiplied out. */
    interface Leaves {
        default Polynomial variable(int index) {
            return Polynomial.variable(index);
        }

        default Polynomial constant(double value) {
            return Polynomial.of(value);
        }
    }

    static Formula of(double value) {
        return new Constant(Interval.of(value));
    }

    /** The value at a point, which is NaN if it depends on an unknown that is. */
    double at(double[] point);

    Interval over(Interval[] box);

    /** Adds a multiple of the gradient at a point to a row. */
    void addGradient(double weight, double[] point, double[] row);

    /** Adds a multiple of an enclosure of the gradient over a box to a sparse row. */
    void addGradient(Interval weight, Interval[] box, Map<Integer, Interval> row);

    /** Multiplied out, in floating point. */
    Polynomial expanded(Leaves leaves);

    default Polynomial expanded() {
        return expanded(new Leaves() {});
    }

    default Formula plus(Formula other) {
        return sum(other, 1);
    }

    default Formula minus(Formula other) {
        return sum(other, -1);
    }

    private Formula sum(Formula other, int sign) {
        if (other.equals(ZERO) || (equals(ZERO) && sign > 0)) {
            return equals(ZERO) ? other : this;
        }
        return folded(new Sum(this, other, sign), other);
    }

    default Formula times(Formula other) {
        if (equals(ZERO) || other.equals(ONE)) {
            return this;
        }
        return other.equals(ZERO) || equals(ONE) ? other : folded(new Product(this, other), other);
    }

    default Formula squared() {
        return times(this);
    }

    private Formula folded(Formula result, Formula other) {
        return this instanceof Constant && other instanceof Constant
                ? new Constant(result.over(new Interval[0]))
                : result;
    }

    record Constant(Interval value) implements Formula {

        @Override
        public double at(double[] point) {
            return value.mid();
        }

        @Override
        public Interval over(Interval[] box) {
            return value;
        }

        @Override
        public void addGradient(double weight, double[] point, double[] row) {}

        @Override
        public void addGradient(Interval weight, Interval[] box, Map<Integer, Interval> row) {}

        @Override
        public Polynomial expanded(Leaves leaves) {
            return value.magnitude() < NOISE ? Polynomial.ZERO : leaves.constant(value.mid());
        }
    }

    record Variable(int index) implements Formula {
        @Override
        public double at(double[] point) {
            return point[index];
        }

        @Override
        public Interval over(Interval[] box) {
            return box[index];
        }

        @Override
        public void addGradient(double weight, double[] point, double[] row) {
            row[index] += weight;
        }

        @Override
        public void addGradient(Interval weight, Interval[] box, Map<Integer, Interval> row) {
            row.merge(index, weight, Interval::plus);
        }

        @Override
        public Polynomial expanded(Leaves leaves) {
            return leaves.variable(index);
        }
    }

    /** The left plus the right, or with a negative sign, minus it. */
    record Sum(Formula left, Formula right, int sign) implements Formula {
        @Override
        public double at(double[] point) {
            return left.at(point) + sign * right.at(point);
        }

        @Override
        public Interval over(Interval[] box) {
            return left.over(box).plus(signed(right.over(box)));
        }

        @Override
        public void addGradient(double weight, double[] point, double[] row) {
            left.addGradient(weight, point, row);
            right.addGradient(sign * weight, point, row);
        }

        @Override
        public void addGradient(Interval weight, Interval[] box, Map<Integer, Interval> row) {
            left.addGradient(weight, box, row);
            right.addGradient(signed(weight), box, row);
        }

        private Interval signed(Interval value) {
            return sign > 0 ? value : value.negate();
        }

        @Override
        public Polynomial expanded(Leaves leaves) {
            return left.expanded(leaves).plus(Complex.of(sign), right.expanded(leaves));
        }
    }

    record Product(Formula left, Formula right) implements Formula {
        @Override
        public double at(double[] point) {
            return left.at(point) * right.at(point);
        }

        @Override
        public Interval over(Interval[] box) {
            return left.over(box).times(right.over(box));
        }

        @Override
        public void addGradient(double weight, double[] point, double[] row) {
            left.addGradient(weight * right.at(point), point, row);
            right.addGradient(weight * left.at(point), point, row);
        }

        @Override
        public void addGradient(Interval weight, Interval[] box, Map<Integer, Interval> row) {
            left.addGradient(weight.times(right.over(box)), box, row);
            right.addGradient(weight.times(left.over(box)), box, row);
        }

        @Override
        public Polynomial expanded(Leaves leaves) {
            return left.expanded(leaves).times(right.expanded(leaves));
        }
    }
}
