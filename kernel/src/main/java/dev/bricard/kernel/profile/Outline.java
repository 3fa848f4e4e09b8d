package dev.bricard.kernel.profile;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A closed chain of curves. */
public record Outline(List<Stretch> stretches) {
    private static final int AREA_SAMPLES = 32;

    Stream<Bezier> pieces() {
        return stretches.stream().flatMap(stretch -> stretch.pieces().stream());
    }

    Vec3 start() {
        return stretches.get(0).start();
    }

    Outline turnedRound() {
        List<Stretch> back = new ArrayList<>(stretches);
        Collections.reverse(back);
        back.replaceAll(Stretch::turnedRound);
        return new Outline(back);
    }

    /** Positive if it runs counter-clockwise. Good to some eight digits, by extrapolating from two polygons. */
    double area() {
        return pieces().mapToDouble(piece -> piece.degree() == 1
                        ? swept(piece, 1)
                        : (4 * swept(piece, 2 * AREA_SAMPLES) - swept(piece, AREA_SAMPLES)) / 3)
                .sum();
    }

    /** For a point that is farther from the outline than the gap. */
    boolean encloses(Vec3 point, double gap) {
        return pieces().mapToInt(piece -> passages(piece, point, gap)).sum() % 2 != 0;
    }

    private double swept(Bezier piece, int chords) {
        double area = 0;
        Vec3 last = piece.start().minus(start());
        for (int i = 1; i <= chords; i++) {
            Vec3 next = piece.at((double) i / chords).minus(start());
            area += last.cross(next).z() / 2;
            last = next;
        }
        return area;
    }

    /** How often the piece passes to the right of the point. Seen from outside its hull, it does as its chord does. */
    private static int passages(Bezier piece, Vec3 point, double gap) {
        if (piece.degree() > 1 && Extents.of(piece.points()).holds(point) && piece.thickness() > gap / 4) {
            return piece.split(0.5).stream()
                    .mapToInt(half -> passages(half, point, gap))
                    .sum();
        }
        Vec3 from = piece.start().minus(point);
        Vec3 to = piece.end().minus(point);
        return (from.y() > 0) != (to.y() > 0) && (from.cross(to).z() > 0) == (to.y() > 0) ? 1 : 0;
    }
}
