package dev.bricard.kernel.profile;

import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.region.BooleanOperation;
import dev.bricard.kernel.region.ExactRegion;
import dev.bricard.kernel.region.FillRule;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.Region;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Polygons on a promised side of curves.
 *
 * <p>Outlines have their region on the left. Moving a stretch of one to the left lowers the winding number of some places
 * and raises none, so what the left {@link Flank}s wind round is inside the region, however close the curves come.
 * Likewise the right flanks cover it. Straight edges stay exactly where they are.
 */
final class Flattening {
    /** The margin as a share of the tolerance, unless the errors of the control points need more. */
    private static final double MARGIN = 1.0 / 1024;

    /** Bounds the roundoff of making and cutting a piece, in units in the last place for each degree. */
    private static final int ROUNDOFF = 64;

    private final RoundingMode mode;
    private final double tolerance;
    private final List<List<Point2>> doubts = new ArrayList<>();
    private long pieceCount;

    private Flattening(RoundingMode mode, double tolerance) {
        this.mode = mode;
        this.tolerance = tolerance;
    }

    static GridRegion of(List<Outline> outlines, RoundingMode mode, Precision precision, Budget budget) {
        Flattening flattening = new Flattening(mode, precision.tolerance());
        List<List<Point2>> rings = new ArrayList<>();
        for (Outline outline : outlines) {
            List<Point2> ring = new ArrayList<>();
            for (Stretch stretch : outline.stretches()) {
                budget.check();
                ring.addAll(flattening.follow(stretch));
            }
            rings.add(ring);
        }
        Region flanks = new Region(rings, FillRule.POSITIVE);
        Region doubts = new Region(flattening.doubts, FillRule.POSITIVE);
        BooleanOperation operation = mode == RoundingMode.INNER ? BooleanOperation.DIFFERENCE : BooleanOperation.UNION;
        return ExactRegion.of(flanks, operation, doubts, precision.grid(), budget)
                .round(mode, budget);
    }

    static Point2 flat(Vec3 point) {
        return new Point2(point.x(), point.y());
    }

    /** The vertices along a stretch, without its end. */
    private List<Point2> follow(Stretch stretch) {
        if (stretch.curve() instanceof Curve.Segment) {
            return List.of(flat(stretch.start()));
        }
        double margin = margin(stretch);
        List<Bezier> pieces = Bezier.thinnerThan(tolerance - Flank.REACH * margin, stretch.pieces());
        pieceCount += pieces.size();
        Bezier.requireFewEnough((double) pieceCount);
        if (mode == RoundingMode.NEAREST) {
            return pieces.stream().map(piece -> flat(piece.start())).toList();
        }
        boolean hasEnds = !(stretch.curve() instanceof Curve.Ellipse);
        Flank flank = new Flank(pieces, hasEnds, mode == RoundingMode.INNER ? 1 : -1, margin);
        doubts.addAll(flank.doubts());
        return flank.polyline();
    }

    private double margin(Stretch stretch) {
        Curve curve = stretch.curve();
        List<Bezier> drawn = curve.pieces();
        Stream<Vec3> sources = curve instanceof Curve.Spline spline
                ? spline.points().stream()
                : drawn.stream().flatMap(Bezier::points);
        Vec3 start = drawn.get(0).start();
        Vec3 end = drawn.get(drawn.size() - 1).end();
        double moved = stretch.start().distanceTo(stretch.reversed() ? end : start)
                + stretch.end().distanceTo(stretch.reversed() ? start : end);
        double error = 2 * (curve.misfit() + moved)
                + ROUNDOFF
                        * drawn.get(0).degree()
                        * Math.ulp(Extents.of(sources).magnitude());
        double least = 4 * error;
        if (tolerance < 2 * Flank.REACH * least) {
            throw new Refusal(
                    Refusal.Reason.LIMIT_EXCEEDED,
                    curve.id(),
                    "tolerance",
                    "Curve '" + curve.id() + "' is known only to within " + (float) error
                            + ", so the tolerance must be at least " + (float) (2.1 * Flank.REACH * least) + ".");
        }
        // A margin that is large beside a small curve would swell it for nothing.
        double size = Extents.of(drawn.stream().flatMap(Bezier::points)).diagonal();
        return Math.max(least, MARGIN * Math.min(tolerance, size));
    }
}
