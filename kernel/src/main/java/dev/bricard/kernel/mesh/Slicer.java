package dev.bricard.kernel.mesh;

import dev.bricard.kernel.exact.Decimals;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.contour.Contour;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.Slice;
import dev.bricard.kernel.solid.Solid;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Patch;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;

/** Polygons from one node, within its model's bounds: its own if it is 2D, and its sections and shadows if it is 3D. */
public final class Slicer {
    public static final int MOST_SLICES = 10_000;

    /** The default tolerance in steps of the grid, which is what it adds to the distances that rounding promises. */
    private static final double TOLERANCE_IN_STEPS = 1 / 32.0;

    /** The default step is no more than this share of the size. */
    private static final double GRID_SHARE = 1 / 1500.0;

    /** Nor, unless it would take more than a few tries, than this share of the area over the perimeter. */
    private static final double WIDTH_SHARE = 1 / 120.0;

    private static final int MOST_TRIES = 3;
    private static final double MOST_FINER = 0.11;

    private final String id;
    private final Subject subject;
    private final Fineness fineness;
    private final Effort effort;

    /** For the node {@code id}, or the root if that is empty. */
    public Slicer(Graph graph, String id, Fineness fineness, Effort effort) {
        this.id = new Solid(graph, id).id();
        this.subject = Subject.of(graph, id);
        this.fineness = fineness;
        this.effort = effort;
    }

    public GridRegion contour(DoubleConsumer progress) {
        requireDimension(2, "only a 2D node has a contour. Ask for a section, slices or a shadow of a 3D one");
        return flat(subject, progress);
    }

    /** All that the solid covers, in the coordinates of the view. */
    public GridRegion shadow(View view, DoubleConsumer progress) {
        requireDimension(3, "only a 3D node has a shadow");
        Subject seen = view.of(subject);
        Interval depth = depth(seen);
        return flat(seen.projected(depth.lo() - depth.width() / 16, depth.hi() + depth.width() / 16), progress);
    }

    /** The offsets of the middles of layers so thick that reach through the solid. Layers start at multiples of that. */
    public List<Double> layers(View view, double thickness) {
        requireDimension(3, "only a 3D node has slices");
        Interval depth = depth(view.of(subject));
        if (!(thickness > 0 && Double.isFinite(thickness))) {
            throw new Refusal(
                    Reason.BAD_VALUE, "", "thickness", "A layer's thickness must be above 0, not " + thickness + ".");
        }
        requireFew(Math.max(depth.width() / thickness, depth.magnitude() / thickness / 1e9));
        BigDecimal half = Decimals.shortest(thickness).divide(BigDecimal.valueOf(2));
        return LongStream.rangeClosed(
                        (long) Math.floor(depth.lo() / thickness), (long) Math.floor(depth.hi() / thickness))
                .mapToObj(layer ->
                        half.multiply(BigDecimal.valueOf(2 * layer + 1)).doubleValue())
                .filter(depth::contains)
                .toList();
    }

    /** Where planes at some offsets along the view's normal meet the solid, each handed over when it is ready. */
    public void sections(View view, List<Double> offsets, DoubleConsumer progress, Consumer<Slice> receiver) {
        requireDimension(3, "only a 3D node has sections");
        requireFew(offsets.size());
        if (!offsets.stream().allMatch(offset -> Math.abs(offset) <= Fields.LARGEST)) {
            throw new Refusal(Reason.BAD_VALUE, "", "offsets", "The offset of a section must be within ±1e15.");
        }
        Subject seen = view.of(subject);
        Grid grid = givenGrid().orElseGet(() -> {
            Patch whole = seen.patch(effort.budget());
            Box box = Framing.of(whole, effort).orElse(whole).box();
            return defaultGrid(Box.of(box.side(0), box.side(1)));
        });
        for (int i = 0; i < offsets.size(); i++) {
            int before = i;
            Patch cut = seen.projected(offsets.get(i), offsets.get(i)).patch(effort.budget());
            receiver.accept(new Slice(
                    offsets.get(i), polygons(cut, grid, done -> progress.accept((before + done) / offsets.size()))));
        }
    }

    private GridRegion flat(Subject set, DoubleConsumer progress) {
        Patch whole = set.patch(effort.budget());
        Patch patch = Framing.of(whole, effort).orElse(whole);
        Optional<Grid> given = givenGrid();
        GridRegion region = polygons(patch, given.orElseGet(() -> defaultGrid(patch.box())), progress);
        for (int tries = 1; given.isEmpty() && tries < MOST_TRIES && WIDTH_SHARE * width(region) < 1; tries++) {
            double finer = region.grid().step() * Math.max(MOST_FINER, WIDTH_SHARE * width(region));
            try {
                region = polygons(patch, Fineness.roundGridWithin(finer), done -> {});
            } catch (Refusal tooFine) {
                break;
            }
        }
        return region;
    }

    private GridRegion polygons(Patch patch, Grid grid, DoubleConsumer progress) {
        double tolerance = fineness.tolerance().orElse(TOLERANCE_IN_STEPS * grid.step());
        return Contour.of(patch, fineness.mode(), grid, tolerance, effort, progress);
    }

    private Optional<Grid> givenGrid() {
        return fineness.grid()
                .or(() -> fineness.tolerance().stream()
                        .mapToObj(Fineness::roundGridWithin)
                        .findAny());
    }

    private static Grid defaultGrid(Box box) {
        return Fineness.roundGridWithin(Math.max(GRID_SHARE * box.longestSide(), 1e-13 * Framing.magnitude(box)));
    }

    /** The area over the perimeter, in steps. */
    private static double width(GridRegion region) {
        double area = 0;
        double perimeter = 0;
        for (List<GridPoint> ring : region.rings()) {
            Vec3 last = Vec3.ZERO;
            for (int i = 1; i <= ring.size(); i++) {
                GridPoint point = ring.get(i % ring.size());
                Vec3 next = new Vec3(
                        (double) (point.x() - ring.get(0).x()),
                        (double) (point.y() - ring.get(0).y()),
                        0);
                area += last.cross(next).z() / 2;
                perimeter += last.distanceTo(next);
                last = next;
            }
        }
        return perimeter > 0 ? area / perimeter : 0;
    }

    private static Interval depth(Subject seen) {
        return seen.extent().isEmpty() ? Interval.ZERO : seen.extent().side(2);
    }

    private static void requireFew(double slices) {
        if (slices > MOST_SLICES) {
            throw new Refusal(
                    Reason.LIMIT_EXCEEDED, "", "", "A stack is past the limit of " + MOST_SLICES + " slices.");
        }
    }

    private void requireDimension(int wanted, String reason) {
        int dimension = subject.extent().dimension();
        if (dimension != wanted) {
            throw new Fields(id).refusal(Reason.BAD_OPERANDS, "node", "is " + dimension + "D, and " + reason);
        }
    }
}
