package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The polynomial form of each kind of constraint. A kind or an operand that is not listed has none. */
final class Forms {
    /** An angle whose sine is less than this is straight. */
    private static final double STRAIGHT = 1e-12;

    private final Draft draft;
    private final Figures figures;
    private final Outline outline;
    private final Bearings bearings;
    private final Gaps gaps;

    Forms(Draft draft, Figures figures) {
        this.draft = draft;
        this.figures = figures;
        outline = figures.outline;
        bearings = new Bearings(figures, draft);
        gaps = new Gaps(draft, figures, bearings);
    }

    /** Writes a constraint's equations, and says whether it has any form. */
    boolean write(Constraint constraint) {
        draft.begin(Equation.Origin.CONSTRAINT, constraint.id());
        Operands of = Operands.of(constraint, outline);
        bearings.enforce(constraint, draft);
        Formula length = figures.frame.length(constraint.value());
        return switch (constraint.kind()) {
            case FIXED, COINCIDENT -> true;
            case ON, WITHIN -> gaps.write(of, Formula.ZERO);
            case DISTANCE -> gaps.write(of, length);
            case TANGENT -> gaps.tangent(of);
            case HORIZONTAL -> level(of, 1);
            case VERTICAL -> level(of, 0);
            case DISTANCE_X -> offset(of, 0, constraint.value());
            case DISTANCE_Y -> offset(of, 1, constraint.value());
            case DISTANCE_Z -> offset(of, 2, constraint.value());
            case PARALLEL -> bearing(of, true);
            case PERPENDICULAR -> bearing(of, false);
            case EQUAL ->
                of.are("ss", () -> equalLengths(of.get(0), of.get(1)))
                        || of.are("rr", () -> draft.zero(radius(of.get(0)).minus(radius(of.get(1)))));
            case CONCENTRIC -> of.are("rr", () -> draft.zero(center(of.get(0)).minus(center(of.get(1)))));
            case MIDPOINT ->
                of.are(
                        "ps",
                        () -> draft.zero(figures.point(of.get(0))
                                .minus(middle(figures.segment(of.get(1)).parts()))));
            case SYMMETRIC -> symmetric(of);
            case COLLINEAR -> of.are("ss", () -> gaps.lines(of.get(0), of.get(1), Formula.ZERO)) || flat(of, 1);
            case COPLANAR -> flat(of, 2);
            case LENGTH -> of.are("s", () -> length(of.get(0), length));
            case RADIUS -> of.are("r", () -> draft.zero(radius(of.get(0)).minus(length)));
            case DIAMETER ->
                of.are("r", () -> draft.zero(radius(of.get(0)).minus(figures.frame.length(constraint.value() / 2))));
            case ANGLE -> angle(of, constraint.value());
            default -> false;
        };
    }

    private Formula radius(String round) {
        return figures.round(round).radius();
    }

    private Triple center(String round) {
        return figures.round(round).center();
    }

    private Triple middle(List<String> points) {
        return figures.point(points.get(0)).plus(figures.point(points.get(1))).times(Formula.of(0.5));
    }

    private boolean offset(Operands of, int axis, double value) {
        Formula length = figures.frame.length(value);
        return of.are(
                        "p",
                        () -> draft.zero(
                                figures.point(of.get(0)).get(axis).minus(figures.frame.coordinate(value, axis))))
                || of.are(
                        "pp",
                        () -> draft.zero(
                                figures.offset(of.get(0), of.get(1)).get(axis).minus(length)))
                || of.are(
                        "s", () -> draft.zero(figures.chord(of.get(0)).get(axis).minus(length)));
    }

    private boolean level(Operands of, int axis) {
        return of.are("s", () -> draft.zero(bearings.direction(of.get(0)).get(axis))) || offset(of, axis, 0);
    }

    private boolean bearing(Operands of, boolean isParallel) {
        if (!of.pattern().matches("[sf]{2}")) {
            return false;
        }
        if (isParallel == of.pattern().equals("sf")) {
            draft.zero(axis(of.get(0)).dot(axis(of.get(1))));
        } else {
            draft.along(axis(of.get(0)), axis(of.get(1)));
        }
        return true;
    }

    private Triple axis(String id) {
        return outline.shape(id) instanceof Shape.Plane ? figures.plane(id).normal() : bearings.direction(id);
    }

    private void length(String segment, Formula length) {
        if (bearings.isKnown(segment)) {
            draft.eitherWay(signedLength(segment), length);
        } else {
            draft.zero(squaredLength(segment).minus(length.squared()));
        }
    }

    private void equalLengths(String a, String b) {
        if (bearings.isKnown(a) && bearings.isKnown(b)) {
            draft.eitherWay(signedLength(a), signedLength(b));
        } else {
            draft.zero(squaredLength(a).minus(squaredLength(b)));
        }
    }

    private Formula signedLength(String segment) {
        return figures.chord(segment).dot(bearings.direction(segment));
    }

    private Formula squaredLength(String segment) {
        return figures.squaredDistance(
                figures.segment(segment).start(), figures.segment(segment).end());
    }

    private boolean symmetric(Operands of) {
        Triple middle = middle(of.ids());
        Triple between = figures.offset(of.get(0), of.get(1));
        return of.are("ppp", () -> draft.zero(middle.minus(figures.point(of.get(2)))))
                || of.are("pps", () -> {
                    gaps.fromLine(middle, of.get(2), Formula.ZERO);
                    draft.zero(between.dot(bearings.direction(of.get(2))));
                })
                || of.are("ppf", () -> {
                    Figures.Plane mirror = figures.plane(of.get(2));
                    draft.zero(between.plus(
                            mirror.normal().times(Formula.of(2).times(mirror.height(figures.point(of.get(0)))))));
                });
    }

    /** Points lie on the line or plane through the most widely spread of them. */
    private boolean flat(Operands of, int rank) {
        if (!of.pattern().matches("p+")) {
            return false;
        }
        List<Triple> arms = new ArrayList<>(of.ids().stream()
                .skip(1)
                .map(id -> figures.offset(of.get(0), id))
                .toList());
        Triple first = takeLargest(arms, arm -> draft.drawn(arm).norm());
        if (rank == 1) {
            arms.forEach(arm -> draft.along(arm, first));
        } else {
            Triple normal = first.cross(
                    takeLargest(arms, arm -> draft.drawn(first.cross(arm)).norm()));
            arms.forEach(arm -> draft.zero(normal.dot(arm)));
        }
        return true;
    }

    private static Triple takeLargest(List<Triple> arms, ToDoubleFunction<Triple> size) {
        Triple largest = Collections.max(arms, Comparator.comparingDouble(size));
        arms.remove(largest);
        return largest;
    }

    private boolean angle(Operands of, double angle) {
        if (of.pattern().equals("r") && outline.shape(of.get(0)) instanceof Shape.Arc arc) {
            sweep(figures.round(of.get(0)), arc, angle);
            return true;
        }
        Triple across = Triple.of(Vec3.X);
        return of.are("s", () -> between(across, across, figures.chord(of.get(0)), axis(of.get(0)), angle))
                || of.are(
                        "ss",
                        () -> between(
                                figures.chord(of.get(0)),
                                axis(of.get(0)),
                                figures.chord(of.get(1)),
                                axis(of.get(1)),
                                angle))
                || of.are("ppp", () -> {
                    Triple from = figures.offset(of.get(1), of.get(0));
                    Triple to = figures.offset(of.get(1), of.get(2));
                    between(from, from, to, to, angle);
                })
                || of.are(
                        "ff", () -> between(axis(of.get(0)), axis(of.get(0)), axis(of.get(1)), axis(of.get(1)), angle));
    }

    /** The lines fix an angle up to a half turn, and a guard on the vectors settles that. */
    private void between(Triple from, Triple fromLine, Triple to, Triple toLine, double angle) {
        if (draft.isFlat()) {
            draft.along(toLine, fromLine.turned(angle));
            draft.choose(Guard.Sense.POSITIVE, from.turned(angle).dot(to));
        } else if (Math.abs(Math.sin(angle)) < STRAIGHT) {
            draft.along(to, from);
            draft.choose(Guard.Sense.POSITIVE, from.dot(to).times(Triple.cosine(angle)));
        } else {
            draft.zero(from.dot(to)
                    .minus(Triple.cosine(angle).times(draft.length(from)).times(draft.length(to))));
            draft.choose(Guard.Sense.POSITIVE, draft.length(from));
        }
    }

    private void sweep(Figures.Round round, Shape.Arc arc, double angle) {
        Triple from = figures.offset(arc.center(), arc.start());
        Triple to = figures.offset(arc.center(), arc.end());
        if (figures.isOn(round, arc.start()) && figures.isOn(round, arc.end())) {
            between(from, from, to, to, angle);
            return;
        }
        if (!figures.isOn(round, arc.end())) {
            figures.putOn(round, arc.start());
        }
        draft.zero(to.minus(from.turned(angle)));
        figures.noteOn(round, arc.start());
        figures.noteOn(round, arc.end());
    }
}
