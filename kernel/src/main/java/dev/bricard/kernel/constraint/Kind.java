package dev.bricard.kernel.constraint;

import dev.bricard.kernel.work.Refusal;
import java.util.Locale;

/** Every kind of constraint. The API's field for a kind is its name here in lower case. */
public enum Kind {
    FIXED(new Fixed()),
    COINCIDENT(new Coincident()),
    ON(new On()),
    HORIZONTAL(new Level(1)),
    VERTICAL(new Level(0)),
    PARALLEL(new Bearing(true)),
    PERPENDICULAR(new Bearing(false)),
    TANGENT(new Tangent()),
    SMOOTH(new SmoothJoint()),
    EQUAL(new Equal()),
    CONCENTRIC(new Concentric()),
    MIDPOINT(new Midpoint()),
    SYMMETRIC(new Symmetric()),
    COLLINEAR(new Collinear()),
    COPLANAR(new Coplanar()),
    WITHIN(new Within()),
    EQUATION(new Equation()),
    LINEAR_PATTERN(new LinearPattern()),
    CIRCULAR_PATTERN(new CircularPattern()),
    MIRROR(new Mirror()),
    OFFSET(new Offset()),
    DISTANCE(new Distance()),
    DISTANCE_X(new AxisDistance(0)),
    DISTANCE_Y(new AxisDistance(1)),
    DISTANCE_Z(new AxisDistance(2)),
    LENGTH(new Length()),
    RADIUS(new Radius(1)),
    DIAMETER(new Radius(2)),
    ANGLE(new Angle()),
    DISTANCE_ALONG(new DistanceAlong()),
    PERIMETER(new Outline(Quantity.LENGTH)),
    AREA(new Outline(Quantity.AREA));

    @SuppressWarnings("ImmutableEnumChecker") // Rules have no state.
    private final Rule rule;

    Kind(Rule rule) {
        this.rule = rule;
    }

    Rule rule() {
        return rule;
    }

    /** Whether it has a value. */
    public boolean isDimension() {
        return rule instanceof Rule.Dimension;
    }

    public boolean measures(Quantity quantity) {
        return rule instanceof Rule.Dimension dimension && dimension.quantity() == quantity;
    }

    /** Whether it has a value that is a length. */
    public boolean isLength() {
        return measures(Quantity.LENGTH);
    }

    /** The name as JSON spells it. */
    public String jsonName() {
        StringBuilder json = new StringBuilder();
        for (String word : name().split("_", -1)) {
            String lower = word.toLowerCase(Locale.ROOT);
            json.append(json.isEmpty() ? lower : word.charAt(0) + lower.substring(1));
        }
        return json.toString();
    }

    /** Refuses a constraint of this kind. The complaint finishes a sentence that starts with its name. */
    public Refusal refusal(String id, Refusal.Reason reason, String field, String complaint) {
        return new Refusal(reason, id, field, "Constraint '" + id + "' (" + jsonName() + ") " + complaint + ".");
    }
}
