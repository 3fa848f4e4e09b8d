import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.region.BooleanOperation;
import dev.bricard.kernel.region.ExactRegion;
import dev.bricard.kernel.region.FillRule;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.Region;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.work.Budget;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * Intersects two rings on a grid of 1, again and again, and prints the seconds and the area of each run.
 *
 * <p>The arguments are JTS or a rounding mode, and the number of runs. Each ring is a line of standard input.
 */
final class StarOverlay {
    public static void main(String[] arguments) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        List<Point2> a = ring(input.readLine());
        List<Point2> b = ring(input.readLine());
        int runs = Integer.parseInt(arguments[1]);
        if (arguments[0].equals("JTS")) {
            Geometry first = polygon(a);
            Geometry second = polygon(b);
            time(
                    runs,
                    () -> OverlayNG.overlay(first, second, OverlayNG.INTERSECTION, new PrecisionModel(1)),
                    Geometry::getArea);
        } else {
            RoundingMode mode = RoundingMode.valueOf(arguments[0]);
            Region first = new Region(List.of(a), FillRule.EVEN_ODD);
            Region second = new Region(List.of(b), FillRule.EVEN_ODD);
            Budget budget = Budget.unlimited();
            time(
                    runs,
                    () -> ExactRegion.of(first, BooleanOperation.INTERSECTION, second, Grid.binary(1), budget)
                            .round(mode, budget),
                    StarOverlay::area);
        }
    }

    private static <T> void time(int runs, Supplier<T> overlay, ToDoubleFunction<T> area) {
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            T result = overlay.get();
            System.out.println((System.nanoTime() - start) / 1e9 + " " + area.applyAsDouble(result));
        }
    }

    private static List<Point2> ring(String line) {
        return Point2.listOf(
                Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray());
    }

    private static Geometry polygon(List<Point2> ring) {
        Coordinate[] closed = new Coordinate[ring.size() + 1];
        Arrays.setAll(
                closed,
                i -> new Coordinate(
                        ring.get(i % ring.size()).x(), ring.get(i % ring.size()).y()));
        return new GeometryFactory().createPolygon(closed);
    }

    private static double area(GridRegion region) {
        double twice = 0;
        for (List<GridPoint> ring : region.rings()) {
            GridPoint last = ring.get(ring.size() - 1);
            for (GridPoint point : ring) {
                twice += last.x() * point.y() - last.y() * point.x();
                last = point;
            }
        }
        return twice / 2;
    }
}
