package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Shape;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Picks the points that hold the frame. How much of a sketch can be built a point at a time depends on where one
 * starts, so the choice is the one from which most can.
 */
final class FrameChoice {
    private static final int MOST_CANDIDATES = 3000;

    /** A body's points are tied to its first few, which is enough to make them one piece. */
    private static final int BODY_ANCHORS = 4;

    private final Outline outline;
    private final Outline start;
    private final FreeMotions motions;
    private final Map<String, Set<String>> ties = new LinkedHashMap<>();

    /** @param start the same sketch, in the figure from which the search starts */
    FrameChoice(Outline outline, Outline start, FreeMotions motions) {
        this.outline = outline;
        this.start = start;
        this.motions = motions;
        outline.places().forEach(place -> ties.put(place, new LinkedHashSet<>()));
        outline.constraints().stream()
                .map(outline::barOf)
                .filter(bar -> !bar.isEmpty())
                .forEach(bar -> tie(bar.get(0), bar.get(1)));
        for (String body : outline.idsOf(Shape.Body.class)) {
            List<String> members = outline.closure(body).stream()
                    .filter(outline::isPoint)
                    .map(outline::placeOf)
                    .toList();
            members.stream().limit(BODY_ANCHORS).forEach(anchor -> members.forEach(member -> tie(anchor, member)));
        }
    }

    private void tie(String a, String b) {
        if (!a.equals(b)) {
            tiedTo(a).add(b);
            tiedTo(b).add(a);
        }
    }

    private Set<String> tiedTo(String place) {
        return Objects.requireNonNull(ties.get(place));
    }

    /** The origin, and then a place for each axis that has to be held. Fewer, if the sketch has no more. */
    List<String> choose() {
        int wanted = motions.turns().arms + 1;
        List<String> origins = motions.pivot().isPresent()
                ? List.of(outline.placeOf(outline.fixedPoints().get(0)))
                : outline.places();
        if (origins.isEmpty() || wanted == 1) {
            return origins.stream().limit(1).toList();
        }
        Stream<List<String>> candidates = origins.stream().map(List::of);
        for (int i = 1; i < wanted; i++) {
            candidates = candidates.flatMap(this::tiedExtensions);
        }
        List<String> best = spread(origins.get(0), wanted);
        int farthest = 0;
        for (List<String> candidate : candidates.limit(MOST_CANDIDATES).toList()) {
            int reach = reach(candidate);
            if (reach > farthest) {
                best = candidate;
                farthest = reach;
            }
            if (reach == ties.size()) {
                break;
            }
        }
        return best;
    }

    private Stream<List<String>> tiedExtensions(List<String> chosen) {
        return tiedTo(chosen.get(0)).stream()
                .filter(next -> !chosen.contains(next)
                        && leverage(chosen, next) > 1e-3 * offset(chosen, next).norm())
                .map(next -> with(chosen, next));
    }

    private List<String> spread(String origin, int wanted) {
        List<String> chosen = List.of(origin);
        while (chosen.size() < wanted) {
            List<String> before = chosen;
            Optional<String> next = ties.keySet().stream()
                    .filter(place -> !before.contains(place))
                    .max(Comparator.comparingDouble(place -> leverage(before, place)));
            if (next.isEmpty()) {
                break;
            }
            chosen = with(chosen, next.get());
        }
        return chosen;
    }

    private static List<String> with(List<String> chosen, String next) {
        return Stream.concat(chosen.stream(), Stream.of(next)).toList();
    }

    private Vec3 offset(List<String> chosen, String place) {
        return start.at(place).minus(start.at(chosen.get(0)));
    }

    /** How far a place is from the axis about which the figure can still turn. */
    private double leverage(List<String> chosen, String place) {
        Vec3 offset = offset(chosen, place);
        if (motions.turns() == FreeMotions.Turns.ABOUT_AXIS) {
            return offset.across(motions.axis()).norm();
        }
        return chosen.size() == 1
                ? offset.norm()
                : offset.across(offset(chosen, chosen.get(1)).unit()).norm();
    }

    /** How many places follow from these, each by enough distances to those before it. */
    private int reach(List<String> frame) {
        if (frame.size() == 3 && !tiedTo(frame.get(1)).contains(frame.get(2))) {
            return 2;
        }
        Set<String> placed = new HashSet<>(frame);
        Map<String, Integer> held = new HashMap<>();
        Deque<String> fresh = new ArrayDeque<>(frame);
        while (!fresh.isEmpty()) {
            for (String next : tiedTo(fresh.remove())) {
                if (held.merge(next, 1, Integer::sum) >= outline.sketch.dimension() && placed.add(next)) {
                    fresh.add(next);
                }
            }
        }
        return placed.size();
    }
}
