package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Equations;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.linalg.Vec3;
import org.jspecify.annotations.Nullable;

/** The sketch as one constraint sees it: in a workplane's coordinates if all its operands are drawn there. */
public interface Scene {
    /** 2 or 3. */
    int dimension();

    /** An entity in the scene's coordinates; null if it is not in the scene's workplane. */
    @Nullable
    Figure figure(String id);

    /** An entity in the coordinates in which it was given. */
    Figure asGiven(String id);

    /** The kind of an entity, for sentences. */
    String noun(String id);

    /** The host's length of the solver's unit. */
    double unit();

    /** The host's coordinates of the solver's origin. */
    Vec3 origin();

    Joints joints();

    Equations equations();
}
