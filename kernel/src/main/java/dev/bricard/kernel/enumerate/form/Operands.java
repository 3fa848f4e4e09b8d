package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The entities of a constraint, sorted by sort of entity, so that a form need not care in which order they came. */
record Operands(String pattern, List<String> ids) {
    /** Point, segment, round, face (a plane), and anything else. */
    private static final String SORTS = "psrf?";

    static Operands of(Constraint constraint, Outline outline) {
        List<String> ids = constraint.entities().stream()
                .sorted(Comparator.comparingInt(id -> SORTS.indexOf(sortOf(outline.shape(id)))))
                .toList();
        return new Operands(ids.stream().map(id -> sortOf(outline.shape(id))).collect(Collectors.joining()), ids);
    }

    private static String sortOf(Shape shape) {
        if (shape instanceof Shape.Point) {
            return "p";
        } else if (shape instanceof Shape.Segment) {
            return "s";
        } else if (shape instanceof Shape.Circle || shape instanceof Shape.Arc || shape instanceof Shape.Sphere) {
            return "r";
        }
        return shape instanceof Shape.Plane ? "f" : "?";
    }

    String get(int index) {
        return ids.get(index);
    }

    /** Runs a form if the sorts are these, and says whether they were. */
    boolean are(String sorts, Runnable form) {
        if (pattern.equals(sorts)) {
            form.run();
        }
        return pattern.equals(sorts);
    }
}
