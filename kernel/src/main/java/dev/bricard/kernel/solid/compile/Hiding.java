package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Exists.Hidden;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Junction;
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
    private int firstHidden;
    private int next;

    Hiding(Atoms atoms, int firstHidden) {
        this.atoms = atoms;
        this.firstHidden = firstHidden;
        this.next = firstHidden;
    }

    /** The points for which the body holds at some values in the ranges, their ends included. */
    Formula inRanges(String source, List<Range> ranges, Function<List<Expr>, Formula> body) {
        int start = next;
        int outerFirst = firstHidden;
        List<Hidden> hidden = ranges.stream()
                .map(range -> declare(source, new Interval(range.min, range.max), range.speed))
                .toList();
        if (start == firstHidden && ranges.stream().allMatch(range -> range.min == range.max)) {
            // None of these will be searched, so the searches inside are still the outermost.
            firstHidden = next;
        }
        Formula formula = body.apply(coordinates(hidden));
        firstHidden = outerFirst;
        release(start);
        return within(hidden, ranges, List.of(), formula);
    }

    /**
     * Confines the variables one by one, from the last. A face at the end of a range would cancel with the guard there,
     * yet a closed set holds its faces: so what lies just beyond that end is taken as well.
     */
    private Formula within(List<Hidden> hidden, List<Range> ranges, List<Formula> guards, Formula body) {
        if (ranges.isEmpty()) {
            return new Quantifier(atoms).exists(hidden, guards, body);
        }
        List<Range> earlier = ranges.subList(0, ranges.size() - 1);
        Range range = ranges.get(earlier.size());
        Hidden variable = hidden.get(earlier.size());
        List<Formula> cases = new ArrayList<>();
        if (range.min < range.max) {
            List<Formula> more = new ArrayList<>(guards);
            more.add(
                    0,
                    new Primitives(atoms, variable.source(), List.of())
                            .between(
                                    Expr.of(range.min),
                                    Expr.variable(variable.variable()),
                                    Expr.of(range.max),
                                    range.speed));
            cases.add(within(hidden, earlier, more, body));
        }
        for (int side = -1; side <= 1; side += 2) {
            Substitution end =
                    new Substitution(atoms, variable.variable(), Expr.of(side < 0 ? range.min : range.max), side);
            if (cases.isEmpty() || end.meetsFaceOf(body)) {
                cases.add(within(hidden, earlier, guards, end.in(body)));
            }
        }
        return Junction.any(cases);
    }

    /** The points for which the body holds at some point, which the body itself confines to {@code extent}. */
    Formula atSomePoint(String source, Box extent, Function<List<Expr>, Formula> body) {
        if (extent.isEmpty()) {
            return Constant.FALSE;
        }
        int start = next;
        List<Hidden> hidden =
                extent.sides().stream().map(side -> declare(source, side, 1)).toList();
        Formula formula = body.apply(coordinates(hidden));
        release(start);
        return new Quantifier(atoms).exists(hidden, List.of(), formula);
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

    /** Searches inside another may be merged with it, so only the outermost can give its numbers back. */
    private void release(int start) {
        if (start == firstHidden) {
            next = start;
        }
    }
}
