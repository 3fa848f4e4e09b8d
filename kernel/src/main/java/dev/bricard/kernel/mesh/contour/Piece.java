package dev.bricard.kernel.mesh.contour;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A convex polygon, counter-clockwise. Each corner is the crossing of two given lines, so cuts never lengthen its numbers.
 *
 * @param sides side i starts at corner i
 */
record Piece(List<ExactPoint> corners, List<Line> sides) {
    static Piece rectangle(double left, double bottom, double right, double top) {
        List<ExactPoint> corners = List.of(
                ExactPoint.of(left, bottom),
                ExactPoint.of(right, bottom),
                ExactPoint.of(right, top),
                ExactPoint.of(left, top));
        return new Piece(
                corners,
                IntStream.range(0, 4)
                        .mapToObj(i -> new Line(corners.get(i), corners.get((i + 1) % 4)))
                        .toList());
    }

    /** The part to the left of a line, if that has area. */
    Optional<Piece> leftOf(Line line) {
        int[] signs = corners.stream().mapToInt(line::side).toArray();
        if (Arrays.stream(signs).noneMatch(sign -> sign > 0)) {
            return Optional.empty();
        }
        Piece part = new Piece(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < signs.length; i++) {
            int next = signs[(i + 1) % signs.length];
            if (signs[i] >= 0) {
                part.add(corners.get(i), signs[i] == 0 && next < 0 ? line : sides.get(i));
            }
            if (signs[i] * next < 0) {
                part.add(ExactPoint.crossing(sides.get(i), line), next < 0 ? line : sides.get(i));
            }
        }
        return Optional.of(part);
    }

    private void add(ExactPoint corner, Line side) {
        corners.add(corner);
        sides.add(side);
    }
}
