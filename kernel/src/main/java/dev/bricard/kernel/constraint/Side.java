package dev.bricard.kernel.constraint;

/** Which of several ways a constraint holds. Each kind's class says which sides it has. */
public enum Side {
    /** To be read from the drawing, or there is only one way. */
    UNSPECIFIED,
    /** To the left of a curve that runs from start to end. */
    LEFT,
    RIGHT,
    /** Where a plane's normal points. */
    FRONT,
    BACK,
    /** Within a closed curve or sphere; of two such, the first within the second. */
    INSIDE,
    OUTSIDE,
    /** Of two circles or spheres, the second within the first. */
    AROUND,
    /** Two curves run the same way where they touch. */
    ALIGNED,
    OPPOSED,
    /** Two lines in space, held parallel by the distance between them. */
    PARALLEL
}
