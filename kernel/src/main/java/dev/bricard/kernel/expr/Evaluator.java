package dev.bricard.kernel.expr;

import static dev.bricard.kernel.interval.Outward.addDown;
import static dev.bricard.kernel.interval.Outward.addUp;
import static dev.bricard.kernel.interval.Outward.productHi;
import static dev.bricard.kernel.interval.Outward.productLo;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Elementary;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.interval.Outward;
import java.util.Arrays;

/**
 * Runs tapes in registers that it reuses, so each thread needs its own. After {@link #enclose}, the other methods tell
 * more about that same tape over that same box.
 */
public final class Evaluator {
    private Tape tape = Tape.of(Expr.ZERO);
    private int dimension;
    private double[] lo = new double[1];
    private double[] hi = new double[1];
    private double[] adjointLo = new double[1];
    private double[] adjointHi = new double[1];
    private boolean defined;
    private boolean jumps;

    /** The value at a point, to within rounding, or NaN where the expression is undefined. */
    public double value(Tape program, double... point) {
        Interval value = enclose(program, Box.point(point));
        return value.isEmpty() ? Double.NaN : value.mid();
    }

    /** Encloses the values over the part of the box where the expression is defined. */
    public Interval enclose(Tape program, Box box) {
        load(program, box);
        Op[] ops = program.ops;
        for (int i = 0; i < ops.length; i++) {
            int a = program.first[i];
            int b = program.second[i];
            switch (ops[i]) {
                case CONSTANT -> set(i, program.constants[i].lo(), program.constants[i].hi());
                case VARIABLE -> set(i, box.lo(a), box.hi(a));
                case NEGATE -> set(i, -hi[a], -lo[a]);
                case SQUARE -> set(i, Outward.squareLo(lo[a], hi[a]), Outward.squareHi(lo[a], hi[a]));
                case ADD -> set(i, addDown(lo[a], lo[b]), addUp(hi[a], hi[b]));
                case SUBTRACT -> set(i, addDown(lo[a], -hi[b]), addUp(hi[a], -lo[b]));
                case MULTIPLY -> set(i, productLo(lo[a], hi[a], lo[b], hi[b]), productHi(lo[a], hi[a], lo[b], hi[b]));
                default -> {
                    Interval result = function(ops[i], register(a), register(b));
                    if (result.isEmpty()) {
                        defined = false;
                        return result;
                    }
                    set(i, result.lo(), result.hi());
                }
            }
        }
        return register(ops.length - 1);
    }

    /** Whether the expression is proved to be defined all over the box. */
    public boolean isDefined() {
        return defined;
    }

    /** Encloses the gradient over the box, with both slopes at a kink. It is unbounded where there may be a jump. */
    public Box gradient() {
        Interval[] gradient = new Interval[dimension];
        Arrays.fill(gradient, Interval.ZERO);
        if (!defined || jumps) {
            tape.variables().forEach(variable -> gradient[variable] = Interval.ENTIRE);
            return Box.of(gradient);
        }
        int last = tape.length() - 1;
        Arrays.fill(adjointLo, 0, last, 0);
        Arrays.fill(adjointHi, 0, last, 0);
        adjointLo[last] = 1;
        adjointHi[last] = 1;
        for (int i = last; i >= 0; i--) {
            int a = tape.first[i];
            int b = tape.second[i];
            switch (tape.ops[i]) {
                case CONSTANT -> {}
                case VARIABLE -> gradient[a] = new Interval(adjointLo[i], adjointHi[i]);
                case NEGATE -> accumulate(a, -adjointHi[i], -adjointLo[i]);
                case SQUARE -> chain(i, a, addDown(lo[a], lo[a]), addUp(hi[a], hi[a]));
                case ADD -> {
                    accumulate(a, adjointLo[i], adjointHi[i]);
                    accumulate(b, adjointLo[i], adjointHi[i]);
                }
                case SUBTRACT -> {
                    accumulate(a, adjointLo[i], adjointHi[i]);
                    accumulate(b, -adjointHi[i], -adjointLo[i]);
                }
                case MULTIPLY -> {
                    chain(i, a, lo[b], hi[b]);
                    chain(i, b, lo[a], hi[a]);
                }
                default -> chainFunction(i, a, b);
            }
        }
        return Box.of(gradient);
    }

    /** The tape without the arms of {@code min}, {@code max} and {@code abs} that are never taken in or near the box. */
    public Tape shortened() {
        return tape.hasChoices && defined && !jumps ? Shortening.of(tape, lo, hi) : tape;
    }

    private void load(Tape program, Box box) {
        tape = program;
        dimension = box.dimension();
        defined = true;
        jumps = false;
        if (lo.length < program.length()) {
            int size = 2 * program.length();
            lo = new double[size];
            hi = new double[size];
            adjointLo = new double[size];
            adjointHi = new double[size];
        }
    }

    private Interval function(Op op, Interval a, Interval b) {
        Interval result = switch (op) {
            case SQRT -> a.sqrt();
            case ABS -> a.abs();
            case SIN -> Elementary.sin(a);
            case COS -> Elementary.cos(a);
            case TAN -> Elementary.tan(a);
            case EXP -> Elementary.exp(a);
            case LOG -> Elementary.log(a);
            case DIVIDE -> a.over(b);
            case WHOLE_POWER -> a.pow((int) b.lo());
            case POWER -> Elementary.pow(a, b);
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case ATAN2 -> Elementary.atan2(a, b);
            default -> throw new IllegalStateException(op + " is no function.");
        };
        defined &= switch (op) {
            case SQRT -> a.lo() >= 0;
            case LOG -> a.lo() > 0;
            case TAN -> result.isBounded();
            case DIVIDE -> !b.contains(0);
            case WHOLE_POWER -> b.lo() >= 0 || !a.contains(0);
            case POWER -> a.lo() > 0 || (a.lo() == 0 && b.lo() > 0);
            default -> true;
        };
        jumps |= op == Op.ATAN2 && Elementary.meetsCut(a, b);
        return result;
    }

    private void chainFunction(int step, int first, int second) {
        Interval a = register(first);
        Interval b = register(second);
        Interval result = register(step);
        switch (tape.ops[step]) {
            case SQRT -> chain(step, first, result.reciprocal().times(0.5));
            case ABS -> chain(step, first, new Interval(a.lo() > 0 ? 1 : -1, a.hi() < 0 ? -1 : 1));
            case SIN -> chain(step, first, Elementary.cos(a));
            case COS -> chain(step, first, Elementary.sin(a).negate());
            case TAN -> chain(step, first, result.square().plus(Interval.ONE));
            case EXP -> chain(step, first, result);
            case LOG -> chain(step, first, a.reciprocal());
            case WHOLE_POWER -> chain(step, first, b.times(a.pow((int) b.lo() - 1)));
            case DIVIDE -> {
                chain(step, first, b.reciprocal());
                chain(step, second, result.over(b).negate());
            }
            case POWER -> {
                chain(step, first, b.times(Elementary.pow(a, b.minus(Interval.ONE))));
                chain(step, second, result.times(Elementary.log(a)));
            }
            case MIN -> {
                chain(step, first, isBelow(a, b));
                chain(step, second, isBelow(b, a));
            }
            case MAX -> {
                chain(step, first, isBelow(b, a));
                chain(step, second, isBelow(a, b));
            }
            case ATAN2 -> {
                Interval norm = a.square().plus(b.square());
                chain(step, first, b.over(norm));
                chain(step, second, a.over(norm).negate());
            }
            default -> throw new IllegalStateException(tape.ops[step] + " is no function.");
        }
    }

    /** 1 if a is below b, 0 if it is above, and both if that is open. */
    private static Interval isBelow(Interval a, Interval b) {
        return new Interval(a.hi() < b.lo() ? 1 : 0, a.lo() > b.hi() ? 0 : 1);
    }

    private void chain(int step, int operand, Interval slope) {
        // A slope is empty at the very edge of a domain, as that of a square root is at 0.
        Interval known = slope.isEmpty() ? Interval.ENTIRE : slope;
        chain(step, operand, known.lo(), known.hi());
    }

    private void chain(int step, int operand, double slopeLo, double slopeHi) {
        accumulate(
                operand,
                productLo(adjointLo[step], adjointHi[step], slopeLo, slopeHi),
                productHi(adjointLo[step], adjointHi[step], slopeLo, slopeHi));
    }

    private void accumulate(int register, double least, double most) {
        adjointLo[register] = addDown(adjointLo[register], least);
        adjointHi[register] = addUp(adjointHi[register], most);
    }

    private void set(int register, double least, double most) {
        lo[register] = least;
        hi[register] = most;
    }

    private Interval register(int register) {
        return new Interval(lo[register], hi[register]);
    }
}
