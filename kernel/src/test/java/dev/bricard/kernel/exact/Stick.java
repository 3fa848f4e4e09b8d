package dev.bricard.kernel.exact;

import static java.lang.Math.abs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The oracles' segment. */
public record Stick(Spot start, Spot end) {
    public static Stick of(Segment2 segment) {
        return new Stick(Spot.of(segment.start()), Spot.of(segment.end()));
    }

    public static List<Stick> round(List<Spot> ring) {
        return IntStream.range(0, ring.size())
                .mapToObj(i -> new Stick(ring.get(i), ring.get((i + 1) % ring.size())))
                .toList();
    }

    public Stick reversed() {
        return new Stick(/* start= */ end, /* end= */ start);
    }

    public Spot direction() {
        return end.minus(start);
    }

    public Spot at(Fraction share) {
        return start.plus(direction().times(share));
    }

    public int side(Spot spot) {
        return direction().cross(spot.minus(start)).signum();
    }

    public boolean holds(Spot spot) {
        return start.compareTo(spot) * end.compareTo(spot) <= 0 && side(spot) == 0;
    }

    /** How far along this stick's line the other's line crosses it. */
    public Optional<Fraction> share(Stick other) {
        Fraction determinant = direction().cross(other.direction());
        return determinant.signum() == 0
                ? Optional.empty()
                : Optional.of(other.start.minus(start).cross(other.direction()).over(determinant));
    }

    /** The one common point, or the ends of an overlap, or nothing. */
    public Set<Spot> meeting(Stick other) {
        Set<Spot> spots = new TreeSet<>(List.of(start, end, other.start, other.end));
        share(other).map(this::at).ifPresent(spots::add);
        spots.removeIf(spot -> !holds(spot) || !other.holds(spot));
        return spots;
    }

    /** Its pieces between the points where it meets the others, each from its lesser end. */
    public List<Stick> cutBy(List<Stick> others) {
        Set<Spot> cuts = new TreeSet<>(List.of(start, end));
        others.stream().filter(this::isNear).forEach(other -> cuts.addAll(meeting(other)));
        List<Spot> ordered = List.copyOf(cuts);
        return round(ordered).subList(0, ordered.size() - 1);
    }

    private boolean isNear(Stick other) {
        return Stream.<Function<Spot, Fraction>>of(Spot::x, Spot::y).allMatch(axis -> {
            int sum = 0;
            for (Spot mine : List.of(start, end)) {
                sum += Integer.signum(axis.apply(mine).compareTo(axis.apply(other.start)))
                        + Integer.signum(axis.apply(mine).compareTo(axis.apply(other.end)));
            }
            return abs(sum) < 4;
        });
    }
}
