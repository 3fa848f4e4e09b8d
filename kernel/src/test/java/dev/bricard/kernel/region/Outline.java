package dev.bricard.kernel.region;

import dev.bricard.kernel.exact.Rounding;
import dev.bricard.kernel.exact.Spot;
import dev.bricard.kernel.exact.Stick;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The oracle's account of a boundary: its vertices, their angles, and the bounds that the thesis draws from them. */
record Outline(List<Stick> pieces) {
    /** For each true vertex, the directions in which the boundary leaves it. */
    private Map<Spot, List<Spot>> spokes() {
        Map<Spot, List<Spot>> spokes = new HashMap<>();
        for (Stick piece : pieces) {
            spokes.computeIfAbsent(piece.start(), spot -> new ArrayList<>()).add(piece.direction());
            spokes.computeIfAbsent(piece.end(), spot -> new ArrayList<>())
                    .add(piece.start().minus(piece.end()));
        }
        spokes.values()
                .removeIf(rays ->
                        rays.size() == 2 && rays.get(0).cross(rays.get(1)).signum() == 0);
        return spokes;
    }

    Set<Spot> vertices() {
        return spokes().keySet();
    }

    /** Where a piece leaves with no other in the half turn to its left. */
    Set<Spot> reflexVertices() {
        Map<Spot, List<Spot>> spokes = spokes();
        return pieces.stream()
                .filter(piece -> spokes.containsKey(piece.start()))
                .filter(piece -> spokes.get(piece.start()).stream().noneMatch(ray -> {
                    int turn = piece.direction().cross(ray).signum();
                    return turn > 0 || (turn == 0 && piece.direction().dot(ray).signum() < 0);
                }))
                .map(Stick::start)
                .collect(Collectors.toSet());
    }

    Outline complement() {
        return new Outline(pieces.stream().map(Stick::reversed).toList());
    }

    /**
     * |P| + r + h: r counts the reflex vertices off the grid, and h the points where edges meet their pixels. Without
     * such vertices this is |P|.
     */
    long boundForInnerRounding() {
        List<Spot> offGrid =
                reflexVertices().stream().filter(spot -> !spot.isOnGrid()).toList();
        long meetings = offGrid.stream()
                .flatMap(spot -> Stick.round(pixel(spot)).stream())
                .flatMap(side -> pieces.stream().flatMap(piece -> piece.meeting(side).stream()))
                .distinct()
                .count();
        return vertices().size() + offGrid.size() + meetings;
    }

    private static List<Spot> pixel(Spot spot) {
        Spot low = Spot.of(spot.round(Rounding.FLOOR));
        Spot high = Spot.of(spot.round(Rounding.CEILING));
        return List.of(low, new Spot(high.x(), low.y()), high, new Spot(low.x(), high.y()));
    }
}
