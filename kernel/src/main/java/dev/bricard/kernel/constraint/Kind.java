package dev.bricard.kernel.constraint;

import java.util.Locale;

/** Every kind of constraint. The API's field for a kind is its name here in lower case. */
public enum Kind {
    FIXED,
    COINCIDENT,
    ON,
    HORIZONTAL,
    VERTICAL,
    PARALLEL,
    PERPENDICULAR,
    TANGENT,
    SMOOTH,
    EQUAL,
    CONCENTRIC,
    MIDPOINT,
    SYMMETRIC,
    COLLINEAR,
    COPLANAR,
    DISTANCE,
    DISTANCE_X,
    DISTANCE_Y,
    DISTANCE_Z,
    LENGTH,
    RADIUS,
    DIAMETER,
    ANGLE;

    /** Whether it has a value. */
    public boolean isDimension() {
        return ordinal() >= DISTANCE.ordinal();
    }

    /** The name as JSON spells it. */
    public String jsonName() {
        String[] words = name().split("_", -1);
        return words[0].toLowerCase(Locale.ROOT) + (words.length > 1 ? words[1] : "");
    }
}
