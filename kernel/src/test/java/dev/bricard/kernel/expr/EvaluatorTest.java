package dev.bricard.kernel.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    private static final List<String> NAMES = List.of("x", "y");
    private static final List<Op> OPERATIONS =
            Arrays.stream(Op.values()).filter(op -> op.arity() > 0).toList();

    private final SplittableRandom random = new SplittableRandom(7);
    private final Evaluator evaluator = new Evaluator();

    @Test
    void valuesAndSecantsLieInTheirEnclosures() {
        int secants = 0;
        for (int trial = 0; trial < 4_000; trial++) {
            Expr expression = expression(4);
            Tape tape = Tape.of(expression);
            Box box = box();
            Interval range = evaluator.enclose(tape, box);
            boolean defined = evaluator.isDefined();
            Box gradient = evaluator.gradient();
            Tape shortened = evaluator.shortened();
            double[] p = point(box);
            double[] q = point(box);
            double atP = plainValue(expression, p);
            double rise = plainValue(expression, q) - atP;
            if (Double.isFinite(atP)) {
                assertThat(range.contains(atP))
                        .as("%s over %s", expression, box)
                        .isTrue();
                assertThat(evaluator.enclose(shortened, Box.point(p)).contains(atP))
                        .as("%s", expression)
                        .isTrue();
            }
            if (defined && gradient.isBounded() && Double.isFinite(rise) && range.magnitude() < 1e6) {
                Interval predicted = gradient.side(0)
                        .times(q[0] - p[0])
                        .plus(gradient.side(1).times(q[1] - p[1]));
                assertThat(rise)
                        .as("%s over %s", expression, box)
                        .isBetween(predicted.lo() - 1e-8, predicted.hi() + 1e-8);
                secants++;
            }
        }
        assertThat(secants).isGreaterThan(1_000);
    }

    @Test
    void symbolicDerivativesAndPrintedTextAgreeWithTheTape() {
        int compared = 0;
        for (int trial = 0; trial < 2_000; trial++) {
            Expr expression = expression(3);
            double[] p = point(box());
            Interval value = evaluator.enclose(Tape.of(expression), Box.point(p));
            Interval slope = evaluator.gradient().side(0);
            double symbolic = plainValue(expression.derivative(0), p);
            if (!value.isEmpty() && value.width() < 1e-9 && slope.width() < 1e-9 && Double.isFinite(symbolic)) {
                assertThat(symbolic).as("%s", expression).isCloseTo(slope.mid(), within(1e-8));
                assertThat(plainValue(Parser.parse(expression.print(NAMES::get), NAMES), p))
                        .as("%s", expression)
                        .isCloseTo(value.mid(), within(1e-8));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(800);
    }

    @Test
    void aTapeSharesRepeatsAndLosesTheArmsThatABoxNeverTakes() {
        Tape tape = Tape.of(Parser.parse("max(sin(x) * sin(x) + abs(x), exp(y))", NAMES));
        assertThat(tape.length()).isEqualTo(8);

        evaluator.enclose(tape, Box.of(new Interval(2, 3), new Interval(-1, 0)));
        Tape shortened = evaluator.shortened();
        assertThat(shortened.length()).isEqualTo(4);
        assertThat(shortened.variables()).containsExactly(0);
    }

    @Test
    void aBoxThatLeavesTheDomainIsEnclosedWhereItIsDefined() {
        Tape root = Tape.of(Parser.parse("sqrt(x)", NAMES));
        assertThat(evaluator.enclose(root, Box.of(new Interval(-1, 4))).hi()).isCloseTo(2, within(1e-12));
        assertThat(evaluator.isDefined()).isFalse();
        assertThat(evaluator.gradient().isBounded()).isFalse();
    }

    private Expr expression(int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return random.nextInt(3) > 0 ? Expr.variable(random.nextInt(2)) : Expr.of((random.nextInt(12) - 5.5) / 2);
        }
        Op op = OPERATIONS.get(random.nextInt(OPERATIONS.size()));
        if (op == Op.WHOLE_POWER) {
            return expression(depth - 1).pow(Expr.of(random.nextInt(-3, 6)));
        }
        Expr first = expression(depth - 1);
        return op.arity() == 1 ? Expr.apply(op, first) : Expr.apply(op, first, expression(depth - 1));
    }

    private Box box() {
        return Box.of(2, axis -> Interval.around(random.nextDouble(-2, 3), Math.pow(10, random.nextDouble(-3, 0))));
    }

    private double[] point(Box box) {
        return box.sides().stream()
                .mapToDouble(side -> random.nextDouble(side.lo(), side.hi()))
                .toArray();
    }

    /** In plain doubles, and NaN wherever any part is undefined or overflows. */
    private static double plainValue(Expr expression, double[] point) {
        return expression.<Double>reduce((part, operands) -> {
            double a = operands.isEmpty() ? 0 : operands.get(0);
            double b = operands.isEmpty() ? 0 : operands.get(operands.size() - 1);
            double value = switch (part.op()) {
                case CONSTANT -> part.constant().orElseThrow().doubleValue();
                case PI -> Math.PI;
                case VARIABLE -> point[part.index()];
                case NEGATE -> -a;
                case SQUARE -> a * a;
                case SQRT -> Math.sqrt(a);
                case ABS -> Math.abs(a);
                case SIN -> Math.sin(a);
                case COS -> Math.cos(a);
                case TAN -> Math.tan(a);
                case EXP -> Math.exp(a);
                case LOG -> Math.log(a);
                case ADD -> a + b;
                case SUBTRACT -> a - b;
                case MULTIPLY -> a * b;
                case DIVIDE -> a / b;
                case WHOLE_POWER -> Math.pow(a, b);
                case POWER -> a > 0 ? Math.pow(a, b) : Double.NaN;
                case MIN -> Math.min(a, b);
                case MAX -> Math.max(a, b);
                case ATAN2 -> a == 0 && b <= 0 ? Double.NaN : Math.atan2(a, b);
            };
            return Double.isFinite(value + a + b) ? value : Double.NaN;
        });
    }
}
