package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Quantity;
import dev.bricard.kernel.constraint.Range;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Guard;
import dev.bricard.kernel.figure.Stop;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.work.Phrases;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Words for a set of constraints, which a host can show as they are. */
final class Sentences {
    private static final int MOST_NAMES = 12;
    private static final int LONGEST_EXPRESSION = 60;

    private Sentences() {}

    static ConstraintSet redundant(List<Constraint> set) {
        String sentence = switch (set.size()) {
            case 1 -> names(set) + " adds nothing: the shapes that it is on already meet it.";
            case 2 -> names(set) + " say the same thing, in whole or in part.";
            default -> names(set) + " overlap: each follows from the others, in whole or in part.";
        };
        return new ConstraintSet(ids(set), sentence);
    }

    static ConstraintSet conflictingInGeneral(List<Constraint> set) {
        return new ConstraintSet(ids(set), names(set) + " cannot all hold in general position.");
    }

    static ConstraintSet conflicting(
            List<Constraint> set, @Nullable Guard blocker, List<Stop> broken, SketchSystem system, boolean onBranch) {
        String verb = set.size() == 1 ? " cannot hold" : set.size() == 2 ? " cannot both hold" : " cannot all hold";
        String price = price(blocker, broken, system);
        return new ConstraintSet(
                ids(set), names(set) + verb + (onBranch && price.isEmpty() ? " without a flip" : price) + ".");
    }

    private static String price(@Nullable Guard blocker, List<Stop> broken, SketchSystem system) {
        UnaryOperator<String> entity = id -> system.entity(id).shape().noun() + " '" + id + "'";
        if (blocker instanceof Guard.Sweep) {
            return " without the ends of " + entity.apply(blocker.entity()) + " passing each other";
        } else if (blocker != null) {
            return " without shrinking " + entity.apply(blocker.entity()) + " to nothing";
        }
        return broken.stream()
                .map(Stop::entity)
                .filter(id -> !id.isEmpty())
                .findFirst()
                .map(id -> " without running off the end of " + entity.apply(id))
                .orElse("");
    }

    private static List<String> ids(List<Constraint> set) {
        return set.stream().map(Constraint::id).toList();
    }

    private static String names(List<Constraint> set) {
        List<String> names = new ArrayList<>(
                set.stream().limit(MOST_NAMES).map(Sentences::name).toList());
        if (set.size() > MOST_NAMES) {
            names.add((set.size() - MOST_NAMES) + " more");
        }
        return Phrases.list(names);
    }

    private static String name(Constraint constraint) {
        return "'" + constraint.id() + "' (" + constraint.kind().jsonName() + asked(constraint) + ")";
    }

    private static String asked(Constraint constraint) {
        Kind kind = constraint.kind();
        Range range = constraint.range();
        if (!constraint.expression().isEmpty()) {
            return constraint.expression().length() > LONGEST_EXPRESSION ? "" : " " + constraint.expression();
        } else if (range.hasMin() && range.hasMax()) {
            return " from " + value(kind, range.min()) + " to " + value(kind, range.max());
        } else if (range.hasEnd()) {
            return range.hasMin() ? " at least " + value(kind, range.min()) : " at most " + value(kind, range.max());
        }
        return kind.isDimension() ? " " + value(kind, constraint.value()) : "";
    }

    private static String value(Kind kind, double value) {
        return kind.measures(Quantity.ANGLE) ? number(Math.toDegrees(value)) + "°" : number(value);
    }

    private static String number(double value) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }
}
