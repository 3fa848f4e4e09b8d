package dev.bricard.kernel.profile;

import dev.bricard.kernel.exact.Hulls;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Predicates;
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
 * <p>Curves are cut into thin pieces. The polygon of their chords differs from the true region only inside the pieces'
 * hulls. So that polygon less the hulls is inside the region, and with the hulls it covers the region, wherever the
 * curves bend and however close they come. Computed control points are first widened by more than their error. The ends
 * of a curve are not, so straight edges stay exactly where they are.
 */
final class Flattening {
    /** The share of the tolerance by which control points are widened, if their errors are no larger. */
    private static final double WIDENING = 1.0 / 1024;

    /** Bounds the roundoff of making and cutting a piece, in units in the last place for each degree. */
    private static final int ROUNDOFF = 64;

    private final double tolerance;
    private final List<List<Point2>> hulls = new ArrayList<>();

    private Flattening(double tolerance) {
        this.tolerance = tolerance;
    }

    static GridRegion of(List<Outline> outlines, RoundingMode mode, Precision precision, Budget budget) {
        Flattening flattening = new Flattening(precision.tolerance());
        List<List<Point2>> rings = new ArrayList<>();
        for (Outline outline : outlines) {
            budget.check();
            rings.add(outline.stretches().stream().flatMap(flattening::chords).toList());
        }
        Region chords = new Region(rings, FillRule.EVEN_ODD);
        Region doubt = new Region(mode == RoundingMode.NEAREST ? List.of() : flattening.hulls, FillRule.NON_ZERO);
        BooleanOperation operation = mode == RoundingMode.INNER ? BooleanOperation.DIFFERENCE : BooleanOperation.UNION;
        return ExactRegion.of(chords, operation, doubt, precision.grid(), budget)
                .round(mode, budget);
    }

    /** The start of each chord along a stretch. Notes the hulls beside them. */
    private Stream<Point2> chords(Stretch stretch) {
        if (stretch.curve() instanceof Curve.Segment) {
            return Stream.of(flat(stretch.start()));
        }
        double margin = margin(stretch);
        List<Bezier> pieces = Bezier.thinnerThan(tolerance - 2 * margin, stretch.pieces());
        Bezier.requireFewEnough(hulls.size() + pieces.size());
        boolean hasEnds = !(stretch.curve() instanceof Curve.Ellipse);
        for (int i = 0; i < pieces.size(); i++) {
            Bezier piece = pieces.get(i);
            List<Point2> cloud = new ArrayList<>();
            for (int k = 0; k <= piece.degree(); k++) {
                boolean isEnd = (i == 0 && k == 0) || (i == pieces.size() - 1 && k == piece.degree());
                cloud.addAll(diamond(piece.point(k), hasEnds && isEnd ? 0 : margin));
            }
            hulls.add(Hulls.around(cloud, Predicates::orientation));
        }
        return pieces.stream().map(piece -> flat(piece.start()));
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
        if (tolerance < 4 * error) {
            throw new Refusal(
                    Refusal.Reason.LIMIT_EXCEEDED,
                    curve.id(),
                    "tolerance",
                    "Curve '" + curve.id() + "' is known only to within " + (float) error
                            + ", so the tolerance must be at least " + (float) (5 * error) + ".");
        }
        // A margin that is large beside a small curve would swell it for nothing.
        double size = Extents.of(drawn.stream().flatMap(Bezier::points)).diagonal();
        return Math.max(error, WIDENING * Math.min(tolerance, size));
    }

    private static List<Point2> diamond(Vec3 centre, double radius) {
        return Stream.of(Vec3.X, Vec3.Y)
                .flatMap(axis -> Stream.of(centre.plus(axis.times(radius)), centre.minus(axis.times(radius))))
                .map(Flattening::flat)
                .toList();
    }

    private static Point2 flat(Vec3 point) {
        return new Point2(point.x(), point.y());
    }
}
