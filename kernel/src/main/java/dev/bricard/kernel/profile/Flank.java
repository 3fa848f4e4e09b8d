package dev.bricard.kernel.profile;

import static java.lang.Math.abs;

import dev.bricard.kernel.exact.Hulls;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Predicates;
import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A polyline that runs on one side of a curve, though the curve's control points are known only to a quarter of a margin.
 *
 * <p>A piece that advances steadily along its chord is the graph of a function over it, and stays under the hull of its
 * control points. The polyline follows that hull, pushed sideways by the margin. At a cusp or a corner there is no one
 * direction to push. There the polyline takes the chord, and the whole hull of the piece is set apart as a doubt.
 */
final class Flank {
    /** How far the polyline and the doubts may be from the hulls of the pieces, in margins. */
    static final int REACH = 5;

    /** The steepest slope of a control polygon against its chord. */
    private static final double SLOPE = 0.5;

    /** The cosine of the sharpest turn between two chords: twice the angle of that slope. */
    private static final double TURN = 0.6;

    private static final int MOST_HALVINGS = 4;

    private final List<Bezier> pieces = new ArrayList<>();
    private final boolean hasEnds;
    private final int side;
    private final double margin;

    /** For each piece, the unit direction in which it is pushed, or zero if it is a doubt. */
    private final List<Vec3> pushes;

    /**
     * @param hasEnds false if the pieces close up with no exact point among them. Ends stay where they are.
     * @param side 1 for the left, -1 for the right
     */
    Flank(List<Bezier> thin, boolean hasEnds, int side, double margin) {
        this.hasEnds = hasEnds;
        this.side = side;
        this.margin = margin;
        thin.forEach(piece -> addGentle(piece, MOST_HALVINGS));
        pushes = IntStream.range(0, pieces.size()).mapToObj(this::push).toList();
    }

    /** From the start of the curve, and without its end. */
    List<Point2> polyline() {
        List<Vec3> line = new ArrayList<>();
        boolean afterControl = false;
        for (int i = 0; i < pieces.size(); i++) {
            List<Vec3> hull = hullSide(i);
            boolean hasControls = hull.size() > 2;
            if (!(afterControl && hasControls && isSlightDent(line.get(line.size() - 1), hull.get(0), hull.get(1)))) {
                line.add(hull.get(0));
            }
            line.addAll(hull.subList(1, hull.size() - 1));
            afterControl = hasControls;
        }
        return line.stream().map(Flattening::flat).toList();
    }

    /** Convex rings, counter-clockwise, in which the curve may be on either side of the polyline. */
    List<List<Point2>> doubts() {
        return IntStream.range(0, pieces.size())
                .filter(i -> pushes.get(i).equals(Vec3.ZERO))
                .mapToObj(this::widenedHull)
                .toList();
    }

    private void addGentle(Bezier piece, int halvings) {
        if (halvings == 0 || advances(piece, 0)) {
            pieces.add(piece);
        } else {
            piece.split(0.5).forEach(half -> addGentle(half, halvings - 1));
        }
    }

    /** Whether each leg of the control polygon goes at least so far along the chord, and is not steep. */
    private static boolean advances(Bezier piece, double least) {
        Vec3 heading = piece.heading();
        return IntStream.range(0, piece.degree())
                .mapToObj(i -> piece.point(i + 1).minus(piece.point(i)))
                .allMatch(leg ->
                        leg.dot(heading) >= least && abs(heading.cross(leg).z()) <= SLOPE * leg.dot(heading));
    }

    private Vec3 push(int index) {
        Bezier piece = pieces.get(index);
        return advances(piece, margin) && isSmooth(index) && isSmooth(index + 1)
                ? Vec3.Z.cross(piece.heading()).times(side)
                : Vec3.ZERO;
    }

    /** A joint has the index of the piece that it starts. */
    private boolean isSmooth(int joint) {
        return isEnd(joint)
                || cyclic(pieces, joint - 1).heading().dot(cyclic(pieces, joint).heading()) >= TURN;
    }

    private boolean isEnd(int joint) {
        return hasEnds && joint % pieces.size() == 0;
    }

    private Vec3 pushed(int joint, Vec3 place) {
        Vec3 sum = cyclic(pushes, joint - 1).plus(cyclic(pushes, joint));
        return isEnd(joint) || sum.norm() == 0 ? place : place.plus(sum.unit().times(margin));
    }

    /** Controls are pushed twice as far as joints, so that a smooth joint between two of them is a dent. */
    private List<Vec3> hullSide(int index) {
        Bezier piece = pieces.get(index);
        Vec3 push = pushes.get(index).times(2 * margin);
        List<Vec3> points = new ArrayList<>(List.of(pushed(index, piece.start())));
        for (int k = 1; k < piece.degree() && push.norm() > 0; k++) {
            points.add(piece.point(k).plus(push));
        }
        points.add(pushed(index + 1, piece.end()));
        return points.size() == 2 ? points : Hulls.leftTurning(points, (a, b, c) -> (int) Math.signum(height(a, b, c)));
    }

    /** Bridging a dent only moves the polyline farther from the curve. */
    private boolean isSlightDent(Vec3 before, Vec3 joint, Vec3 after) {
        double height = height(before, joint, after);
        return height < 0 && height > -2 * margin;
    }

    /** How far {@code b} stands out from the line between its neighbours, away from the curve. */
    private double height(Vec3 a, Vec3 b, Vec3 c) {
        return side * c.minus(a).unit().cross(b.minus(a)).z();
    }

    /** Each control point grows to a diamond that holds its true place, and its pushed one if it is a joint. */
    private List<Point2> widenedHull(int index) {
        Bezier piece = pieces.get(index);
        List<Point2> cloud = new ArrayList<>();
        for (int k = 0; k <= piece.degree(); k++) {
            boolean isExact = (k == 0 && isEnd(index)) || (k == piece.degree() && isEnd(index + 1));
            for (Vec3 axis : List.of(Vec3.X, Vec3.Y)) {
                Vec3 radius = axis.times(isExact ? 0 : 2 * margin);
                cloud.add(Flattening.flat(piece.point(k).plus(radius)));
                cloud.add(Flattening.flat(piece.point(k).minus(radius)));
            }
        }
        return Hulls.around(cloud, Predicates::orientation);
    }

    private static <T> T cyclic(List<T> list, int index) {
        return list.get(Math.floorMod(index, list.size()));
    }
}
