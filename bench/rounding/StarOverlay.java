import com.sun.management.OperatingSystemMXBean;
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
import java.lang.management.ManagementFactory;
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
 * Intersects two rings on a grid of 1, again and again.
 *
 * <p>A job is three lines of standard input: JTS or a rounding mode with the CPU seconds to spend, and then each ring.
 * A line of output has the number of its job, the CPU seconds for one run, with those of the collector, and the area.
 */
final class StarOverlay {
    /** The process's clock ticks only every 10 ms, so short runs are timed together. */
    private static final double BATCH_SECONDS = 0.3;

    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

    public static void main(String[] arguments) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        int job = 0;
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] words = line.split(" ");
            run(job++, words[0], Double.parseDouble(words[1]), ring(input.readLine()), ring(input.readLine()));
        }
    }

    private static void run(int job, String engine, double seconds, List<Point2> a, List<Point2> b) {
        if (engine.equals("JTS")) {
            Geometry first = polygon(a);
            Geometry second = polygon(b);
            time(
                    job,
                    seconds,
                    () -> OverlayNG.overlay(first, second, OverlayNG.INTERSECTION, new PrecisionModel(1)),
                    Geometry::getArea);
        } else {
            RoundingMode mode = RoundingMode.valueOf(engine);
            Region first = new Region(List.of(a), FillRule.EVEN_ODD);
            Region second = new Region(List.of(b), FillRule.EVEN_ODD);
            Budget budget = Budget.unlimited();
            time(
                    job,
                    seconds,
                    () -> ExactRegion.of(first, BooleanOperation.INTERSECTION, second, Grid.binary(1), budget)
                            .round(mode, budget),
                    StarOverlay::area);
        }
    }

    private static <T> void time(int job, double seconds, Supplier<T> overlay, ToDoubleFunction<T> area) {
        for (double end = cpuSeconds() + seconds; cpuSeconds() < end; ) {
            double start = cpuSeconds();
            int runs = 0;
            T result;
            do {
                result = overlay.get();
                runs++;
            } while (cpuSeconds() - start < BATCH_SECONDS);
            System.out.println(job + " " + (cpuSeconds() - start) / runs + " " + area.applyAsDouble(result));
        }
    }

    private static double cpuSeconds() {
        return SYSTEM.getProcessCpuTime() / 1e9;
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
