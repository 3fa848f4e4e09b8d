package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.DisjointSets;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The points of a sketch, numbered from 0. Those that constraints make coincide have one number and several ids. */
final class Points {
    /** Two ids that a constraint puts at one place. */
    record Tie(String constraint, String first, String second) {}

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<List<String>> ids = new ArrayList<>();
    private final Map<Integer, List<Tie>> trees = new HashMap<>();
    private final List<String> order;
    private final Frame frame;
    private final Vec3[] drawing;

    /** @param drawn where each point is drawn in space, in the sketch's order */
    Points(Map<String, Vec3> drawn, List<Tie> ties) {
        order = List.copyOf(drawn.keySet());
        Map<String, Integer> indices = new HashMap<>(2 * order.size());
        order.forEach(id -> indices.put(id, indices.size()));
        DisjointSets same = new DisjointSets(order.size());
        List<Tie> needed = new ArrayList<>();
        for (Tie tie : ties) {
            if (same.join(lookUp(indices, tie.first), lookUp(indices, tie.second))) {
                needed.add(tie);
            }
        }
        List<Vec3> places = new ArrayList<>();
        drawn.forEach((id, at) -> {
            String leader = order.get(same.find(lookUp(indices, id)));
            if (leader.equals(id)) {
                numbers.put(id, ids.size());
                ids.add(new ArrayList<>(2));
                places.add(at);
            }
            numbers.put(id, numberOf(leader));
            ids.get(numberOf(id)).add(id);
        });
        needed.forEach(tie -> trees.computeIfAbsent(numberOf(tie.first), unused -> new ArrayList<>())
                .add(tie));
        frame = Frame.around(places, 0);
        drawing = frame.enter(places);
    }

    int count() {
        return drawing.length;
    }

    int numberOf(String id) {
        return lookUp(numbers, id);
    }

    PointSet setOf(Collection<String> some) {
        return PointSet.of(some.stream().mapToInt(this::numberOf));
    }

    List<String> idsOf(int point) {
        return ids.get(point);
    }

    List<String> idsOf(PointSet points) {
        return points.stream().mapToObj(ids::get).flatMap(List::stream).toList();
    }

    Incidence named(Flat flat) {
        return new Incidence(idsOf(flat.points()), flat.rank());
    }

    /** Where a point is drawn, with the sketch scaled to size 1. */
    Vec3 drawn(int point) {
        return drawing[point];
    }

    Vec3[] drawing() {
        return drawing;
    }

    /** A figure of size about 1, by id and in the sketch's own coordinates. */
    Map<String, Vec3> named(Vec3[] figure) {
        Map<String, Vec3> places = new LinkedHashMap<>();
        order.forEach(id -> places.put(id, frame.leave(figure[numberOf(id)])));
        return Collections.unmodifiableMap(places);
    }

    /** The constraints that it takes to join those of the ids that name one point. */
    List<String> tiesAmong(Set<String> used) {
        List<String> constraints = new ArrayList<>();
        for (int point : setOf(used).toArray()) {
            List<Tie> tree = new ArrayList<>(trees.getOrDefault(point, List.of()));
            boolean isPruning = true;
            while (isPruning) {
                Map<String, Integer> degrees = new HashMap<>();
                tree.forEach(tie -> Stream.of(tie.first, tie.second).forEach(id -> degrees.merge(id, 1, Integer::sum)));
                isPruning = tree.removeIf(tie -> Stream.of(tie.first, tie.second)
                        .anyMatch(id -> !used.contains(id) && lookUp(degrees, id) == 1));
            }
            tree.forEach(tie -> constraints.add(tie.constraint));
        }
        return constraints;
    }

    private static int lookUp(Map<String, Integer> table, String id) {
        Integer value = table.get(id);
        if (value == null) {
            throw new Refusal(Refusal.Reason.UNKNOWN_ID, id, "", "There is no point \"" + id + "\".");
        }
        return value;
    }
}
