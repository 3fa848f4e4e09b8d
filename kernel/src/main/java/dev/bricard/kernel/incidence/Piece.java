package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some flats of a sketch, with their points numbered afresh along a sweep and drawn in a frame of their own. */
final class Piece {
    /** The search recurses once for each point, and Newton's method here is dense. */
    static final int MOST_POINTS = 150;

    /** A drawing that misses a flat by less than this share of its size is in it. */
    static final double EXACT = 1e-7;

    /** A piece drawn smaller than this share of the sketch is enlarged, so that witnesses can be told from rounding. */
    private static final double LEAST_SIZE = 1e-3;

    private final int dimension;
    private final int[] points;
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final List<Flat> flats;
    private final List<Spread> spreads;
    private final Frame frame;
    private final Vec3[] drawing;

    /**
     * @param points those of the flats, and any others
     * @param spreads evidence among those points
     */
    Piece(Incidences sketch, PointSet points, List<Flat> flats, List<Spread> spreads) {
        this.dimension = sketch.dimension();
        this.points = Sweep.order(points, flats);
        Arrays.stream(this.points).forEach(point -> numbers.put(point, numbers.size()));
        this.flats = flats.stream().map(this::enter).toList();
        this.spreads = spreads.stream()
                .map(spread -> new Spread(enter(spread.points()), spread.rank(), spread.constraints()))
                .toList();
        List<Vec3> drawn =
                Arrays.stream(this.points).mapToObj(sketch.points()::drawn).toList();
        this.frame = Frame.around(drawn, LEAST_SIZE);
        this.drawing = frame.enter(drawn);
    }

    static boolean fits(List<Statement> block) {
        return Statement.pointsOf(block).size() <= MOST_POINTS;
    }

    int dimension() {
        return dimension;
    }

    Vec3[] drawing() {
        return drawing;
    }

    /** The stated flats and the evidence, or null if the axioms find them at odds. */
    @Nullable
    RankBounds bounds() {
        return bounds(Evidence.of(points.length, spreads));
    }

    @Nullable
    RankBounds bounds(Evidence evidence) {
        return RankBounds.free(dimension, points.length, evidence).with(flats);
    }

    boolean allows(Witness witness) {
        return flats.stream().allMatch(witness::shows) && spreads.stream().allMatch(witness::shows);
    }

    /** Some flats, without those that follow from the others, the stated ones and some that are given. */
    List<Flat> essential(List<Flat> some, List<Flat> given) {
        RankBounds stated = Objects.requireNonNull(bounds());
        List<Flat> kept = new ArrayList<>(some);
        for (int i = kept.size() - 1; i >= 0 && kept.size() > 1; i--) {
            Flat flat = kept.remove(i);
            RankBounds others =
                    stated.with(Stream.concat(given.stream(), kept.stream()).toList());
            if (others == null || !others.implies(flat)) {
                kept.add(i, flat);
            }
        }
        return kept;
    }

    /** How far the drawing is from a flat, as a share of the piece's size. */
    double gap(Flat flat) {
        return Span.gap(drawing, flat);
    }

    double gap(List<Flat> some) {
        return some.stream().mapToDouble(this::gap).max().orElse(0);
    }

    /** From the sketch's numbers to the piece's. */
    Flat enter(Flat flat) {
        return flat.on(enter(flat.points()));
    }

    private PointSet enter(PointSet set) {
        return set.map(numbers::get);
    }

    /** From the piece's numbers to the sketch's. */
    Flat leave(Flat flat) {
        return flat.on(leave(flat.points()));
    }

    PointSet leave(PointSet set) {
        return set.map(point -> points[point]);
    }

    /** Writes a figure of the piece into one of the sketch, shifted to fit the point that has a place there already. */
    void place(Vec3[] figure, Vec3[] whole, boolean[] isPlaced) {
        Vec3 shift = Vec3.ZERO;
        for (int i = 0; i < points.length; i++) {
            if (isPlaced[points[i]]) {
                shift = whole[points[i]].minus(frame.leave(figure[i]));
            }
        }
        for (int i = 0; i < points.length; i++) {
            whole[points[i]] = frame.leave(figure[i]).plus(shift);
            isPlaced[points[i]] = true;
        }
    }
}
