package dev.bricard.kernel.incidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Orders the points of a figure so that few flats are partly passed at any time. The search is exponential in those. */
final class Sweep {
    private Sweep() {}

    /** Each next point is the one whose flats are the most nearly passed, and of those the first. */
    static int[] order(PointSet points, List<Flat> flats) {
        Map<Integer, Double> pull = new LinkedHashMap<>();
        points.stream().forEach(point -> pull.put(point, 0.0));
        List<Integer> order = new ArrayList<>();
        while (!pull.isEmpty()) {
            int next = pull.entrySet().stream()
                    .reduce((best, other) -> other.getValue() > best.getValue() + 1e-9 ? other : best)
                    .orElseThrow()
                    .getKey();
            pull.remove(next);
            order.add(next);
            for (Flat flat : flats) {
                if (flat.points().contains(next)) {
                    double share = 1.0 / flat.points().size();
                    flat.points().stream().forEach(point -> pull.computeIfPresent(point, (key, sum) -> sum + share));
                }
            }
        }
        return order.stream().mapToInt(Integer::intValue).toArray();
    }
}
