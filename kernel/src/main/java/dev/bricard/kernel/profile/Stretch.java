package dev.bricard.kernel.profile;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A curve as an outline runs along it, with its ends moved onto the joints. */
public record Stretch(Curve curve, boolean reversed, List<Bezier> pieces) {
    Vec3 start() {
        return pieces.get(0).start();
    }

    Vec3 end() {
        return pieces.get(pieces.size() - 1).end();
    }

    Stretch turnedRound() {
        List<Bezier> back = new ArrayList<>(pieces);
        Collections.reverse(back);
        back.replaceAll(Bezier::reversed);
        return new Stretch(curve, !reversed, back);
    }
}
