package dev.bricard.kernel.enumerate.form;

import java.util.Optional;

/** The forms of {@code on}, {@code distance} and {@code tangent}: how far apart two entities are, on any side. */
record Gaps(Draft draft, Figures figures, Bearings bearings) {
    /** Writes that the gap is a length, which may be 0, and says whether there is a form for that. */
    boolean write(Operands of, Formula gap) {
        return of.are("pp", () -> points(of.get(0), of.get(1), gap))
                || of.are("ps", () -> fromLine(figures.point(of.get(0)), of.get(1), gap))
                || of.are("pf", () -> draft.eitherWay(figures.plane(of.get(1)).height(figures.point(of.get(0))), gap))
                || of.are("pr", () -> fromRound(of.get(0), figures.round(of.get(1)), gap))
                || of.are(
                        "sr",
                        () -> fromLine(
                                center(of.get(1)), of.get(0), radius(of.get(1)).plus(gap)))
                || of.are(
                        "rf",
                        () -> draft.eitherWay(
                                figures.plane(of.get(1)).height(center(of.get(0))),
                                radius(of.get(0)).plus(gap)))
                || of.are("rr", () -> rounds(figures.round(of.get(0)), figures.round(of.get(1)), gap))
                || (draft.isFlat() && of.are("ss", () -> lines(of.get(0), of.get(1), gap)))
                || of.are("sf", () -> lineAndPlane(of.get(0), figures.plane(of.get(1)), gap))
                || of.are("ff", () -> planes(figures.plane(of.get(0)), figures.plane(of.get(1)), gap));
    }

    private Triple center(String round) {
        return figures.round(round).center();
    }

    private Formula radius(String round) {
        return figures.round(round).radius();
    }

    private void points(String a, String b, Formula gap) {
        // Points at no distance are one place already.
        if (!gap.equals(Formula.ZERO)) {
            draft.zero(figures.squaredDistance(a, b).minus(gap.squared()));
        }
    }

    void fromLine(Triple place, String segment, Formula gap) {
        Triple arm = place.minus(figures.point(figures.segment(segment).start()));
        Triple direction = bearings.direction(segment);
        if (gap.equals(Formula.ZERO)) {
            draft.along(arm, direction);
        } else if (draft.isFlat()) {
            draft.eitherWay(
                    direction.cross(arm).z(), bearings.isKnown(segment) ? gap : gap.times(draft.length(direction)));
        } else {
            draft.zero(direction.cross(arm).squared().minus(gap.squared().times(direction.squared())));
        }
    }

    private void fromRound(String point, Figures.Round round, Formula gap) {
        if (gap.equals(Formula.ZERO)) {
            figures.putOn(round, point);
            return;
        }
        Triple arm = figures.point(point).minus(round.center());
        Formula reach = round.radius()
                .plus(draft.sign(draft.drawn(arm).norm() - draft.drawn(round.radius()))
                        .times(gap));
        draft.zero(arm.squared().minus(reach.squared()));
        draft.choose(Guard.Sense.NOT_NEGATIVE, reach);
    }

    /** The centres are the sum of the radii and the gap apart, or the difference of the radii less the gap. */
    private void rounds(Figures.Round a, Figures.Round b, Formula gap) {
        Triple between = b.center().minus(a.center());
        double first = draft.drawn(a.radius());
        double second = draft.drawn(b.radius());
        double outward = draft.drawn(between).norm() - Math.max(first, second);
        Formula outside = draft.sign(outward);
        Formula reach = a.radius().plus(outside.times(b.radius()));
        if (!gap.equals(Formula.ZERO)) {
            Formula wider = draft.sign(outward >= 0 ? 1 : second - first);
            reach = reach.plus(wider.times(gap));
            draft.choose(Guard.Sense.NOT_NEGATIVE, wider.minus(outside));
            draft.choose(Guard.Sense.NOT_NEGATIVE, outside.times(wider).times(reach));
        }
        draft.zero(between.squared().minus(reach.squared()));
    }

    /** Parallel, and a gap apart. */
    void lines(String a, String b, Formula gap) {
        draft.along(bearings.direction(b), bearings.direction(a));
        if (!gap.equals(Formula.ZERO) || joint(a, b).isEmpty()) {
            fromLine(figures.point(figures.segment(b).start()), a, gap);
        }
    }

    private void lineAndPlane(String segment, Figures.Plane plane, Formula gap) {
        draft.zero(plane.normal().dot(figures.chord(segment)));
        draft.eitherWay(plane.height(figures.point(figures.segment(segment).start())), gap);
    }

    private void planes(Figures.Plane a, Figures.Plane b, Formula gap) {
        // For unit normals, a multiple is a sign, and saying so would repeat that they are unit.
        Formula ratio =
                draft.unknown(Unknown.Role.HELPER, draft.drawn(a.normal().dot(b.normal())));
        draft.zero(a.normal().minus(b.normal().times(ratio)));
        draft.eitherWay(a.offset().minus(b.offset().times(ratio)), gap);
    }

    private Optional<String> joint(String a, String b) {
        return figures.outline.placesOn(a).stream()
                .filter(figures.outline.placesOn(b)::contains)
                .findFirst();
    }

    /**
     * Where two entities are known to meet, tangency is a condition on their directions there. As a gap of 0 it would
     * make every solution a double root.
     */
    boolean tangent(Operands all) {
        boolean isGiven = all.pattern().startsWith("p");
        Operands of =
                isGiven ? new Operands(all.pattern().substring(1), all.ids().subList(1, 3)) : all;
        Optional<String> contact =
                isGiven ? Optional.of(figures.outline.placeOf(all.get(0))) : joint(of.get(0), of.get(1));
        if (contact.isEmpty() || !of.pattern().contains("r")) {
            return of.are("ss", () -> lines(of.get(0), of.get(1), Formula.ZERO)) || write(of, Formula.ZERO);
        }
        String place = contact.get();
        return of.are("sr", () -> touchLine(of.get(0), figures.round(of.get(1)), place))
                || of.are("rf", () -> touchAlong(figures.plane(of.get(1)).normal(), figures.round(of.get(0)), place))
                || of.are("rr", () -> touchRound(figures.round(of.get(0)), figures.round(of.get(1)), place));
    }

    private boolean holds(Figures.Round round, String place) {
        return figures.outline.placesOn(round.id()).contains(place);
    }

    private void touchLine(String segment, Figures.Round round, String place) {
        if (draft.isFlat() && bearings.isKnown(segment)) {
            touchAlong(bearings.direction(segment).left(), round, place);
        } else {
            draft.zero(bearings.direction(segment).dot(figures.point(place).minus(round.center())));
        }
    }

    private void touchAlong(Triple unitNormal, Figures.Round round, String place) {
        Triple arm = figures.point(place).minus(round.center());
        if (holds(round, place) && figures.noteOn(round, place)) {
            draft.eitherWay(arm, unitNormal.times(round.radius()));
        } else {
            draft.along(arm, unitNormal);
        }
    }

    private void touchRound(Figures.Round a, Figures.Round b, String place) {
        Triple first = figures.point(place).minus(a.center());
        Triple second = figures.point(place).minus(b.center());
        if (!holds(a, place) || !holds(b, place) || (figures.isOn(a, place) && figures.isOn(b, place))) {
            draft.along(first, second);
            return;
        }
        if (!figures.isOn(b, place)) {
            figures.putOn(a, place);
        }
        draft.eitherWay(first.times(b.radius()), second.times(a.radius()));
        figures.noteOn(a, place);
        figures.noteOn(b, place);
    }
}
