package dev.bricard.kernel.exact;

import static java.lang.Math.abs;

import org.jspecify.annotations.Nullable;

/**
 * A point with rational coordinates. It carries doubles near them, with error bounds, and works out the rationals only
 * when a decision needs them. Not thread safe.
 */
public abstract sealed class ExactPoint implements Comparable<ExactPoint> {
    /** A crossing whose estimate is worse than this, relative to its size, is worth computing exactly at once. */
    private static final double COARSE = 0x1p-32;

    final double x;
    final double y;
    final double errorX;
    final double errorY;
    private @Nullable Vector2<Rational> exact;

    private ExactPoint(double x, double errorX, double y, double errorY) {
        this.x = x;
        this.y = y;
        this.errorX = errorX;
        this.errorY = errorY;
    }

    public static ExactPoint of(double x, double y) {
        return new Plain(x, y);
    }

    public static ExactPoint of(GridPoint point) {
        return new Plain((double) point.x(), (double) point.y());
    }

    public static ExactPoint of(Vector2<Rational> point) {
        Estimate x = point.x().estimate();
        Estimate y = point.y().estimate();
        return x.error() + y.error() == 0 ? new Plain(x.value(), y.value()) : new Fraction(x, y, point);
    }

    /** A point, counted in the steps of a grid. */
    static ExactPoint reading(Point2 source, Grid grid) {
        Estimate x = grid.estimateInSteps(source.x());
        Estimate y = grid.estimateInSteps(source.y());
        return x.error() + y.error() == 0 ? new Plain(x.value(), y.value()) : new Reading(x, y, source, grid);
    }

    /** The common point of two lines that are not parallel. */
    public static ExactPoint crossing(Line first, Line second) {
        Vector2<Estimate> at =
                Vector2.crossing(first.start.estimate(), first.heading(), second.start.estimate(), second.heading());
        Estimate x = first.isPlainlyVertical() ? first.start.estimateX() : at.x();
        Estimate y = first.isPlainlyHorizontal() ? first.start.estimateY() : at.y();
        x = second.isPlainlyVertical() ? second.start.estimateX() : x;
        y = second.isPlainlyHorizontal() ? second.start.estimateY() : y;
        if (!(x.error() + y.error() < COARSE * (abs(x.value()) + abs(y.value()) + 1))) {
            Vector2<Rational> exact = Crossing.solve(first, second);
            x = exact.x().estimate();
            y = exact.y().estimate();
        }
        return new Crossing(x, y, first, second);
    }

    /** Within {@link #error()} of the true x. */
    public double x() {
        return x;
    }

    /** Within {@link #error()} of the true y. */
    public double y() {
        return y;
    }

    public double error() {
        return errorX + errorY;
    }

    /** Each coordinate to within one unit in its last place. */
    public Point2 toDoubles() {
        return error() == 0
                ? new Point2(x, y)
                : new Point2(exact().x().toDouble(), exact().y().toDouble());
    }

    public Vector2<Rational> exact() {
        if (exact == null) {
            exact = evaluate();
        }
        return exact;
    }

    /** Orders points by x and then by y. */
    @Override
    public int compareTo(ExactPoint other) {
        if (this instanceof Reading a && other instanceof Reading b && a.grid.equals(b.grid)) {
            return a.source.compareTo(b.source);
        }
        int byX = compareX(other);
        if (byX != 0 || isKnownToBe(other)) {
            return byX;
        }
        double gap = y - other.y;
        double doubt = errorY + other.errorY;
        return abs(gap) > doubt || doubt == 0
                ? (int) Math.signum(gap)
                : exact().y().compareTo(other.exact().y());
    }

    public int compareX(ExactPoint other) {
        double gap = x - other.x;
        double doubt = errorX + other.errorX;
        if (abs(gap) > doubt) {
            return Predicates.sign(gap);
        }
        return doubt == 0 || isKnownToBe(other)
                ? 0
                : exact().x().compareTo(other.exact().x());
    }

    /** -1 if {@code first} is nearer to this point than {@code second}, 1 if farther, 0 if equally far. */
    public int compareDistances(GridPoint first, GridPoint second) {
        int sign =
                excess(estimate(), of(first).estimate(), of(second).estimate()).certainSign();
        return sign != 0
                ? sign
                : excess(exact(), of(first).exact(), of(second).exact()).signum();
    }

    public GridPoint round(Rounding rounding) {
        long column = rounding.certain(x, errorX);
        long row = rounding.certain(y, errorY);
        return new GridPoint(
                column != Rounding.IN_DOUBT
                        ? column
                        : rounding.apply(exact().x()).longValueExact(),
                row != Rounding.IN_DOUBT ? row : rounding.apply(exact().y()).longValueExact());
    }

    /** Whether both coordinates are whole numbers. */
    public boolean isOnGrid() {
        if (abs(x - Math.rint(x)) > errorX || abs(y - Math.rint(y)) > errorY) {
            return false;
        }
        return error() == 0 || round(Rounding.FLOOR).equals(round(Rounding.CEILING));
    }

    static int compare(Vector2<Rational> a, Vector2<Rational> b) {
        int byX = a.x().compareTo(b.x());
        return byX != 0 ? byX : a.y().compareTo(b.y());
    }

    /** Whether the point lies on the line by construction. No filter can see that, and a sweep asks all the time. */
    boolean isKnownToLieOn(Line line) {
        return isCopyOf(line.start)
                || isCopyOf(line.end)
                || (this instanceof Crossing crossing && (crossing.first == line || crossing.second == line));
    }

    Vector2<Estimate> estimate() {
        return new Vector2<>(estimateX(), estimateY());
    }

    abstract Vector2<Rational> evaluate();

    private Estimate estimateX() {
        return new Estimate(x, errorX);
    }

    private Estimate estimateY() {
        return new Estimate(y, errorY);
    }

    private boolean isCopyOf(ExactPoint other) {
        return this == other || (this instanceof Reading && other instanceof Reading && compareTo(other) == 0);
    }

    private boolean isKnownToBe(ExactPoint other) {
        return this == other
                || (other instanceof Crossing crossing
                        && isKnownToLieOn(crossing.first)
                        && isKnownToLieOn(crossing.second));
    }

    /** |a - from|² - |b - from|². */
    private static <T extends Scalar<T>> T excess(Vector2<T> from, Vector2<T> a, Vector2<T> b) {
        return a.minus(b).dot(a.minus(from).plus(b.minus(from)));
    }

    private static final class Plain extends ExactPoint {
        Plain(double x, double y) {
            super(x, 0, y, 0);
        }

        @Override
        Vector2<Rational> evaluate() {
            return Vector2.exactly(x, y);
        }
    }

    private static final class Fraction extends ExactPoint {
        private final Vector2<Rational> value;

        Fraction(Estimate x, Estimate y, Vector2<Rational> value) {
            super(x.value(), x.error(), y.value(), y.error());
            this.value = value;
        }

        @Override
        Vector2<Rational> evaluate() {
            return value;
        }
    }

    /** A grid reads doubles in order, so two of these compare as their sources do. Drawings are full of equal ones. */
    private static final class Reading extends ExactPoint {
        private final Point2 source;
        private final Grid grid;

        Reading(Estimate x, Estimate y, Point2 source, Grid grid) {
            super(x.value(), x.error(), y.value(), y.error());
            this.source = source;
            this.grid = grid;
        }

        @Override
        Vector2<Rational> evaluate() {
            return Vector2.of(source, grid::inSteps);
        }
    }

    private static final class Crossing extends ExactPoint {
        private final Line first;
        private final Line second;

        Crossing(Estimate x, Estimate y, Line first, Line second) {
            super(x.value(), x.error(), y.value(), y.error());
            this.first = first;
            this.second = second;
        }

        static Vector2<Rational> solve(Line first, Line second) {
            return Vector2.crossing(first.start.exact(), first.direction(), second.start.exact(), second.direction());
        }

        @Override
        Vector2<Rational> evaluate() {
            return solve(first, second);
        }
    }
}
