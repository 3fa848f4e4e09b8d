package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Guard;
import dev.bricard.kernel.sketch.Constraint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words for a set of constraints, which a host can show as they are. */
final class Sentences {
    private static final int MOST_NAMES = 12;

    private Sentences() {}

    static ConstraintSet redundant(List<Constraint> set) {
        String sentence = switch (set.size()) {
            case 1 -> names(set) + " adds nothing: the shapes that it is on already meet it.";
            case 2 -> names(set) + " say the same thing, in whole or in part.";
            default -> names(set) + " overlap: each follows from the others, in whole or in part.";
        };
        return new ConstraintSet(ids(set), sentence);
    }

    static ConstraintSet conflicting(List<Constraint> set, @Nullable Guard blocker, SketchSystem system) {
        String verb = set.size() == 1 ? " cannot hold" : set.size() == 2 ? " cannot both hold" : " cannot all hold";
        return new ConstraintSet(ids(set), names(set) + verb + (blocker == null ? "" : price(blocker, system)) + ".");
    }

    private static String price(Guard blocker, SketchSystem system) {
        String entity = system.entity(blocker.entity()).shape().noun() + " '" + blocker.entity() + "'";
        if (blocker instanceof Guard.Between) {
            return " without running off the end of " + entity;
        } else if (blocker instanceof Guard.Sweep) {
            return " without the ends of " + entity + " passing each other";
        }
        return " without shrinking " + entity + " to nothing";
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
        String last = names.remove(names.size() - 1);
        return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
    }

    private static String name(Constraint constraint) {
        Kind kind = constraint.kind();
        String value = kind.isLength()
                ? " " + number(constraint.value())
                : kind.isDimension() ? " " + number(Math.toDegrees(constraint.value())) + "°" : "";
        return "'" + constraint.id() + "' (" + kind.jsonName() + value + ")";
    }

    private static String number(double value) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }
}
