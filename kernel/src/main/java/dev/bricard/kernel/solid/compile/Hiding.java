package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Exists.Hidden;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Variables;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Hands out the numbers of hidden variables, and hides each again once its body is compiled. */
final class Hiding {
    /** A domain reaches past its range, so that a least value is never at its end. The fraction is no round number. */
    private static final double OVERHANG = 0.0371;

    /** A variable that must keep between two numbers, and how far a unit of it moves the set. */
    record Range(double min, double max, double speed) {}

    private final Atoms atoms;
    private final int firstHidden;
    private int next;

    Hiding(Atoms atoms, int firstHidden) {
        this.atoms = atoms;
        this.firstHidden = firstHidden;
        this.next = firstHidden;
    }

    /** The points for which the body holds at some values in the ranges. */
    Formula inRanges(String source, List<Range> ranges, Function<List<Expr>, Formula> body) {
        int start = next;
        List<Hidden> hidden = new ArrayList<>();
        List<Formula> guards = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        for (Range range : ranges) {
            Expr value = Expr.of(range.min);
            if (range.min < range.max) {
                hidden.add(declare(source, new Interval(range.min, range.max), range.speed));
                value = Expr.variable(next - 1);
                guards.add(new Primitives(atoms, source, List.of())
                        .between(Expr.of(range.min), value, Expr.of(range.max), range.speed));
            }
            values.add(value);
        }
        return close(start, hidden, guards, body.apply(values));
    }

    /** The points for which the body holds at some point, which the body itself confines to {@code extent}. */
    Formula atSomePoint(String source, Box extent, Function<List<Expr>, Formula> body) {
        if (extent.isEmpty()) {
            return Constant.FALSE;
        }
        int start = next;
        List<Hidden> hidden =
                extent.sides().stream().map(side -> declare(source, side, 1)).toList();
        return close(start, hidden, List.of(), body.apply(coordinates(hidden)));
    }

    /** The same as one search that starts with the point's coordinates, so that they can be read from a witness. */
    Exists keepingOrder(String source, Box extent, Function<List<Expr>, Formula> body) {
        List<Hidden> hidden = new ArrayList<>(
                extent.sides().stream().map(side -> declare(source, side, 1)).toList());
        Formula merged = Quantifier.hoisted(body.apply(coordinates(hidden)), hidden);
        next = firstHidden;
        return new Exists(List.copyOf(hidden), merged);
    }

    private static List<Expr> coordinates(List<Hidden> hidden) {
        return hidden.stream().map(each -> Expr.variable(each.variable())).toList();
    }

    /** A domain that holds the range strictly inside it. */
    private static Interval domain(Interval range) {
        double overhang = OVERHANG * range.width() + 4 * Math.ulp(range.magnitude());
        return new Interval(range.lo() - overhang, range.hi() + 2 * overhang);
    }

    private Hidden declare(String source, Interval range, double speed) {
        if (next == Variables.MOST) {
            throw new Fields(source)
                    .refusal(
                            Reason.LIMIT_EXCEEDED,
                            "",
                            "is past the limit of " + Variables.MOST + " variables, visible and hidden, in one nest");
        }
        return new Hidden(next++, domain(range), speed, source);
    }

    private Formula close(int start, List<Hidden> hidden, List<Formula> guards, Formula body) {
        // Searches inside another may be merged with it, so only the outermost can give its numbers back.
        if (start == firstHidden) {
            next = start;
        }
        return new Quantifier(atoms).exists(hidden, guards, body);
    }
}
