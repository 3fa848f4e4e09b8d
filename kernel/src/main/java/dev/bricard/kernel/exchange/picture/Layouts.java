package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which a draughtsman lays out a length, a radius, an angle and a note. */
final class Layouts {
    /** From a shape to the first dimension line, and from one to the next. */
    private static final double FIRST_ROW = 30;

    private static final double ROW = 24;
    private static final int ROWS = 5;

    /** An extension line starts clear of its shape, and runs past the dimension line. */
    private static final double CLEARANCE = 5;

    private static final double TAIL = 18;
    private static final int LEADER_PLACES = 16;

    private final View view;
    private final String words;

    Layouts(View view, String words) {
        this.view = view;
        this.words = words;
    }

    /**
     * One end of a length.
     *
     * @param drawn what its extension line comes from: a segment, or just the place
     */
    record End(Vec3 place, Scene.Line drawn) {
        static End at(Vec3 place) {
            return new End(place, new Scene.Line(place, place));
        }
    }

    /**
     * @param along the unit direction that is measured
     * @param sideways unit directions across it, either way along which the dimension line may be moved
     */
    List<Mark> linear(End first, End second, Vec3 along, List<Vec3> sideways) {
        List<Mark> layouts = new ArrayList<>();
        Vec3 apart = second.place().minus(first.place());
        for (Vec3 axis : sideways) {
            for (Vec3 side : List.of(axis, axis.times(-1))) {
                Vec3 pixel = side.times(1 / view.onPage(side).norm());
                Vec3 base = first.place().plus(side.times(Math.max(0, apart.dot(side))));
                double slant = 1
                        - Math.abs(view.onPage(side)
                                .unit()
                                .cross(view.onPage(along).unit())
                                .z());
                // Row 0 is the gap itself. The rest lie outwards, where the middle of the page is behind them.
                double inwards = view.toPage(base.plus(along.times(apart.dot(along) / 2)))
                        .dot(view.onPage(pixel));
                for (int row = 0; row <= ROWS; row++) {
                    double offset = row == 0 ? 0 : FIRST_ROW + (row - 1) * ROW;
                    Vec3 from = base.plus(pixel.times(offset));
                    Vec3 to = from.plus(along.times(apart.dot(along)));
                    List<List<Vec3>> extensions = new ArrayList<>();
                    extension(first.drawn(), from).ifPresent(extensions::add);
                    extension(second.drawn(), to).ifPresent(extensions::add);
                    double awkwardness = offset / 10 + 12 * slant + (inwards < 0 ? 4 : 0);
                    layouts.addAll(span(view.toPage(List.of(from, to)), extensions, awkwardness));
                }
            }
        }
        return layouts;
    }

    private Optional<List<Vec3>> extension(Scene.Line drawn, Vec3 to) {
        Vec3 start = view.toPage(drawn.nearest(to));
        Vec3 step = view.toPage(to).minus(start);
        Vec3 clearance = step.unit().times(CLEARANCE);
        return step.norm() > CLEARANCE
                ? Optional.of(List.of(start.plus(clearance), start.plus(step).plus(clearance)))
                : Optional.empty();
    }

    /** Arrows at both ends of a line or an arc, with the label on it if there is room, and else beyond one end. */
    private List<Mark> span(List<Vec3> path, List<List<Vec3>> extensions, double awkwardness) {
        int last = path.size() - 1;
        Mark.Arrow start =
                new Mark.Arrow(path.get(0), path.get(0).minus(path.get(1)).unit());
        Mark.Arrow end = new Mark.Arrow(
                path.get(last), path.get(last).minus(path.get(last - 1)).unit());
        double length = IntStream.range(0, last)
                .mapToDouble(i -> path.get(i).distanceTo(path.get(i + 1)))
                .sum();
        Vec3 chord = end.tip().minus(start.tip()).unit();
        double needed = 2 * Mark.labelBeyond(words, Vec3.ZERO, chord).center().norm() + 2 * Mark.Arrow.LENGTH + 4;
        List<Mark> layouts = new ArrayList<>();
        for (double share : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
            if (2 * Math.min(share, 1 - share) * length >= needed) {
                int piece = (int) (share * last);
                Vec3 place = path.get(piece)
                        .plus(path.get(piece + 1).minus(path.get(piece)).times(share * last - piece));
                layouts.add(new Mark(
                        List.of(path),
                        extensions,
                        List.of(start, end),
                        Mark.label(words, place),
                        awkwardness + 14 * Math.abs(share - 0.5)));
            }
        }
        boolean cramped = length < 2 * Mark.Arrow.LENGTH + 4;
        List<Mark.Arrow> arrows = Stream.of(start, end)
                .map(arrow ->
                        cramped ? new Mark.Arrow(arrow.tip(), arrow.direction().times(-1)) : arrow)
                .toList();
        for (Mark.Arrow past : List.of(start, end)) {
            Vec3 tail = past.tip().plus(past.direction().times(TAIL));
            layouts.add(new Mark(
                    List.of(path, List.of(past.tip(), tail)),
                    extensions,
                    arrows,
                    Mark.labelBeyond(words, tail, past.direction()),
                    awkwardness + 5));
        }
        return layouts;
    }

    /** @param first with {@code second}, unit directions at right angles: the angle runs from the first towards the second */
    List<Mark> angular(Vec3 vertex, Vec3 first, Vec3 second, double sweep, List<Scene.Line> arms) {
        List<Mark> layouts = new ArrayList<>();
        List<Double> radii = new ArrayList<>(List.of(44.0, 64.0, 90.0, 120.0, 160.0));
        arms.forEach(arm -> radii.add(Vec3.mean(List.of(arm.start(), arm.end())).distanceTo(vertex) * view.scale()));
        for (double pixels : radii) {
            for (int way : new int[] {1, -1}) {
                double radius = way * pixels / view.scale();
                Curve arc = Curve.conic(vertex, first.times(radius), second.times(radius), 0, sweep);
                List<List<Vec3>> extensions = new ArrayList<>();
                extension(arms.get(0), arc.at(0)).ifPresent(extensions::add);
                extension(arms.get(1), arc.at(1)).ifPresent(extensions::add);
                double extended = extensions.stream()
                        .mapToDouble(line -> line.get(0).distanceTo(line.get(1)))
                        .sum();
                layouts.addAll(
                        span(view.toPage(arc.samples()), extensions, Math.abs(pixels - 60) / 25 + extended / 20));
            }
        }
        return layouts;
    }

    /** An arrow square onto a curve, from either side. */
    List<Mark> leader(Curve curve) {
        List<Mark> layouts = new ArrayList<>();
        for (int i = 0; i < LEADER_PLACES; i++) {
            double t = (i + 0.5) / LEADER_PLACES;
            Vec3 tip = view.toPage(curve.at(t));
            Vec3 before = view.toPage(curve.at(t - 0.01));
            Vec3 after = view.toPage(curve.at(t + 0.01));
            Vec3 normal = Vec3.Z.cross(after.minus(before)).unit();
            for (Vec3 away : List.of(normal, normal.times(-1))) {
                boolean hollow = before.plus(after).minus(tip.times(2)).dot(away) > 0;
                leaders(tip, away, Math.abs(t - 0.5) + (hollow ? 1.5 : 0), layouts);
            }
        }
        return layouts;
    }

    /** An arrow onto a place. */
    List<Mark> note(Vec3 place) {
        List<Mark> layouts = new ArrayList<>();
        for (int eighth = 1; eighth < 8; eighth += 2) {
            leaders(
                    view.toPage(place),
                    new Vec3(Math.cos(eighth * Math.PI / 4), Math.sin(eighth * Math.PI / 4), 0),
                    0,
                    layouts);
        }
        return layouts;
    }

    /** A slanted line, a short level shoulder, and the words. */
    private void leaders(Vec3 tip, Vec3 away, double awkwardness, List<Mark> layouts) {
        Vec3 level = away.x() < 0 ? Vec3.X.times(-1) : Vec3.X;
        double upright = 1 - 2 * Math.abs(away.x() * away.y());
        for (int row = 0; row < ROWS; row++) {
            Vec3 knee = tip.plus(away.times(FIRST_ROW + row * ROW));
            Vec3 shoulder = knee.plus(level.times(8));
            layouts.add(new Mark(
                    List.of(List.of(tip, knee, shoulder)),
                    List.of(),
                    List.of(new Mark.Arrow(tip, away.times(-1))),
                    Mark.labelBeyond(words, shoulder, level),
                    awkwardness + 3 * upright + row * ROW / 10));
        }
    }
}
