package dev.bricard.kernel.interval;

import static dev.bricard.kernel.interval.HighPrecision.DIGITS;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IntervalTest {
    private static final double[] EXTREMES = {0, Double.MIN_VALUE, 1e-300, 1e-160, 1e160, 1e300, Double.MAX_VALUE};

    /** An operation, its oracle, and the operands for which the oracle is defined and quick. */
    record Operation(
            String name,
            BinaryOperator<Interval> enclosure,
            BinaryOperator<BigDecimal> exact,
            BiPredicate<Double, Double> domain) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Operation> operations() {
        BiPredicate<Double, Double> all = (x, y) -> true;
        BiPredicate<Double, Double> moderate = (x, y) -> x == 0 || (Math.abs(x) > 1e-20 && Math.abs(x) < 1e4);
        return List.of(
                new Operation("plus", Interval::plus, BigDecimal::add, all),
                new Operation("minus", Interval::minus, BigDecimal::subtract, all),
                new Operation("times", Interval::times, BigDecimal::multiply, all),
                new Operation("over", Interval::over, (x, y) -> x.divide(y, DIGITS), (x, y) -> y != 0),
                new Operation("min", Interval::min, BigDecimal::min, all),
                new Operation("max", Interval::max, BigDecimal::max, all),
                new Operation("negate", (a, b) -> a.negate(), (x, y) -> x.negate(), all),
                new Operation("abs", (a, b) -> a.abs(), (x, y) -> x.abs(), all),
                new Operation("square", (a, b) -> a.square(), (x, y) -> x.pow(2), all),
                new Operation("sqrt", (a, b) -> a.sqrt(), (x, y) -> x.sqrt(DIGITS), (x, y) -> x >= 0),
                new Operation("^5", (a, b) -> a.pow(5), (x, y) -> x.pow(5), all),
                new Operation("^6", (a, b) -> a.pow(6), (x, y) -> x.pow(6), all),
                new Operation("^-3", (a, b) -> a.pow(-3), (x, y) -> x.pow(-3, DIGITS), (x, y) -> x != 0),
                new Operation("exp", (a, b) -> Elementary.exp(a), (x, y) -> HighPrecision.exp(x), moderate),
                new Operation("log", (a, b) -> Elementary.log(a), (x, y) -> HighPrecision.log(x), (x, y) -> x > 0),
                new Operation("sin", (a, b) -> Elementary.sin(a), (x, y) -> HighPrecision.sin(x), moderate),
                new Operation("cos", (a, b) -> Elementary.cos(a), (x, y) -> HighPrecision.cos(x), moderate),
                new Operation(
                        "tan",
                        (a, b) -> Elementary.tan(a),
                        (x, y) -> HighPrecision.sin(x).divide(HighPrecision.cos(x), DIGITS),
                        moderate),
                new Operation("atan2", Elementary::atan2, HighPrecision::atan2, all),
                new Operation(
                        "pow",
                        Elementary::pow,
                        (x, y) -> HighPrecision.exp(y.multiply(HighPrecision.log(x))),
                        (x, y) -> x > 0 && Math.abs(y) < 50));
    }

    @ParameterizedTest
    @MethodSource("operations")
    void enclosesTheHighPrecisionValue(Operation operation) {
        SplittableRandom random = new SplittableRandom(1);
        int tried = 0;
        while (tried < 400) {
            Interval a = interval(random);
            Interval b = interval(random);
            double x = member(a, random);
            double y = member(b, random);
            if (operation.domain.test(x, y)) {
                tried++;
                Interval result = operation.enclosure.apply(a, b);
                assertThat(holds(result, operation.exact.apply(new BigDecimal(x), new BigDecimal(y))))
                        .as("%s of %s in %s and %s in %s gave %s", operation, x, a, y, b, result)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("operations")
    void isTightAtAPoint(Operation operation) {
        Interval result = operation.enclosure.apply(Interval.of(0.7), Interval.of(1.9));
        assertThat(result.width()).isBetween(0.0, 32 * Math.ulp(result.mid()));
    }

    @Test
    void aStepOutwardPassesTheNeighbourInEveryBinade() {
        for (double power = Double.MIN_VALUE; Double.isFinite(power); power *= 2) {
            for (double size :
                    new double[] {Math.nextDown(power), power, Math.nextUp(power), 1.37 * power, 2 * power}) {
                assertThat(Outward.down(size))
                        .isLessThan(size)
                        .isGreaterThanOrEqualTo(Math.nextDown(Math.nextDown(size)));
                assertThat(Outward.down(-size)).isLessThanOrEqualTo(Math.nextDown(-size));
            }
        }
    }

    @Test
    void piIsEnclosed() {
        assertThat(holds(Interval.PI, HighPrecision.PI)).isTrue();
    }

    @Test
    void resultsStayInTheRangeOfTheirFunction() {
        Interval around = new Interval(-2, 2);
        assertThat(around.square().plus(around.square()).sqrt().lo()).isZero();
        assertThat(Elementary.sin(around)).isEqualTo(new Interval(-1, 1));
        assertThat(Elementary.exp(Interval.ENTIRE).lo()).isZero();
        assertThat(Interval.ZERO.times(Interval.ENTIRE)).isEqualTo(Interval.ZERO);
    }

    @Test
    void whatIsDefinedNowhereIsEmpty() {
        Interval negative = new Interval(-2, -1);
        assertThat(List.of(
                        negative.sqrt(),
                        Elementary.log(negative),
                        Elementary.pow(negative, Interval.of(0.3)),
                        Interval.ONE.over(Interval.ZERO),
                        Elementary.cos(Interval.EMPTY).plus(Interval.ENTIRE)))
                .containsOnly(Interval.EMPTY);
    }

    @Test
    void aSystemIsSolvedOnlyIfAllItsMatricesAreRegular() {
        Interval[] right = {Interval.of(3), Interval.of(5)};
        Interval[][] regular = {{Interval.around(2, 0.01), Interval.ONE}, {Interval.ONE, Interval.of(3)}};
        Box solution = IntervalSystem.solve(regular, right, 2).orElseThrow();
        assertThat(solution.contains(Box.point(0.8, 1.4))).isTrue();
        assertThat(solution.longestSide()).isLessThan(0.05);

        Interval[][] doubtful = {{Interval.around(0.4, 0.1), Interval.ONE}, {Interval.ONE, Interval.of(3)}};
        assertThat(IntervalSystem.solve(doubtful, right, 2)).isEmpty();
    }

    private static boolean holds(Interval interval, BigDecimal value) {
        return !interval.isEmpty()
                && (interval.lo() == Double.NEGATIVE_INFINITY || new BigDecimal(interval.lo()).compareTo(value) <= 0)
                && (interval.hi() == Double.POSITIVE_INFINITY || new BigDecimal(interval.hi()).compareTo(value) >= 0);
    }

    private static Interval interval(SplittableRandom random) {
        Interval point = Interval.of(number(random));
        return random.nextInt(3) == 0 ? point : point.hull(Interval.of(number(random)));
    }

    private static double number(SplittableRandom random) {
        double size = switch (random.nextInt(6)) {
            case 0 -> EXTREMES[random.nextInt(EXTREMES.length)];
            case 1 -> random.nextInt(9) * Math.PI / 2;
            case 2 -> Math.pow(10, random.nextDouble(-12, 4));
            default -> random.nextDouble(4);
        };
        return random.nextBoolean() ? size : -size;
    }

    private static double member(Interval interval, SplittableRandom random) {
        double share = Math.max(0, Math.min(1, random.nextDouble(-0.5, 1.5)));
        double near = (1 - share) * interval.lo() + share * interval.hi();
        return Math.max(interval.lo(), Math.min(interval.hi(), near));
    }
}
