package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Carrier;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the driving constraints of a sketch say outright: which points are one place, and which carriers hold them. */
public final class Joints {
    private record Relation(Kind kind, Set<String> entities) {}

    private final Map<String, String> parent = new HashMap<>();
    private final Map<String, List<String>> carried = new HashMap<>();
    private final List<Request> requests;
    private @Nullable Set<Relation> relations;

    /** Reads the constraints of one part, given which ids name points. */
    public Joints(List<Request> requests, Predicate<String> isPoint) {
        this.requests = requests;
        for (Request request : requests) {
            if (request.drives() && request.entities().size() == 2 && meets(request)) {
                String a = request.entities().get(0);
                String b = request.entities().get(1);
                if (isPoint.test(a) && isPoint.test(b)) {
                    join(a, b);
                } else if (isPoint.test(a) || isPoint.test(b)) {
                    carried.computeIfAbsent(isPoint.test(a) ? b : a, unused -> new ArrayList<>())
                            .add(isPoint.test(a) ? a : b);
                }
            }
        }
    }

    private static boolean meets(Request request) {
        return switch (request.kind()) {
            case COINCIDENT, ON, WITHIN, MIDPOINT -> true;
            case DISTANCE -> request.value() == 0;
            default -> false;
        };
    }

    private void join(String a, String b) {
        String first = placeOf(a);
        String second = placeOf(b);
        if (!first.equals(second)) {
            parent.put(first, second);
        }
    }

    /** One name for all the points that are tied to one place. */
    public String placeOf(String point) {
        String place = point;
        for (String above = parent.get(place); above != null; above = parent.get(place)) {
            String next = parent.getOrDefault(above, above);
            parent.put(place, next);
            place = next;
        }
        return place;
    }

    /** The points that constraints put on a carrier. */
    List<String> carriedBy(String carrier) {
        return carried.getOrDefault(carrier, List.of());
    }

    /** Whether a point is tied to an entity: it is at that point or an end of that curve, or is put on it. */
    public boolean holds(String id, Figure figure, String point) {
        List<Point> own = figure instanceof Carrier carrier ? carrier.ends() : figure.points();
        String place = placeOf(point);
        return Stream.concat(own.stream().map(Point::id), carriedBy(id).stream())
                .anyMatch(held -> placeOf(held).equals(place));
    }

    /** Whether some constraint of a kind relates these two entities. */
    boolean relates(Kind kind, List<String> entities) {
        if (relations == null) {
            relations = requests.stream()
                    .filter(request -> request.drives() && request.entities().size() >= 2)
                    .map(request -> new Relation(
                            request.kind(), Set.copyOf(request.entities().subList(0, 2))))
                    .collect(Collectors.toSet());
        }
        return relations.contains(new Relation(kind, Set.copyOf(entities.subList(0, 2))));
    }
}
