package dev.bricard.kernel.solid;

import static dev.bricard.kernel.solid.Models.EFFORT;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.profile.Drawing;
import dev.bricard.kernel.profile.Profile;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.solid.topology.Topology;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProfileTest {
    private static final double QUARTER = Math.tan(PI / 8);

    private final Models m = new Models();
    private final List<Entity> drawn = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(11);

    private String draw(Shape shape) {
        drawn.add(new Entity("e" + drawn.size(), shape));
        return "e" + (drawn.size() - 1);
    }

    private String point(double x, double y) {
        return draw(new Shape.Point(new Vec3(x, y, 0)));
    }

    /** Draws from x, y and bulge for each vertex in turn, and gives the area. */
    private double outline(double... numbers) {
        double area = 0;
        for (int i = 0; i < numbers.length; i += 3) {
            Vec3 a = new Vec3(numbers[i], numbers[i + 1], 0);
            Vec3 b = new Vec3(numbers[(i + 3) % numbers.length], numbers[(i + 4) % numbers.length], 0);
            draw(new Shape.Bend(point(a.x(), a.y()), point(b.x(), b.y()), numbers[i + 2]));
            double sweep = 4 * Math.atan(numbers[i + 2]);
            double radius = a.distanceTo(b) / (2 * Math.sin(sweep / 2));
            area += a.cross(b).z() + (sweep == 0 ? 0 : radius * radius * (sweep - Math.sin(sweep)));
        }
        return Math.abs(area) / 2;
    }

    /** One Bézier curve, from x and y for each control point in turn. */
    private void bezier(List<Double> weights, double... numbers) {
        int count = numbers.length / 2;
        List<String> controls = IntStream.range(0, count)
                .mapToObj(i -> point(numbers[2 * i], numbers[2 * i + 1]))
                .toList();
        List<Double> knots = Stream.of(0.0, 1.0)
                .flatMap(end -> Collections.nCopies(count, end).stream())
                .toList();
        draw(new Shape.Spline(controls, count - 1, knots, weights));
    }

    /** The node of all that is drawn, if its outlines are sound. The page is then blank again. */
    private Optional<String> finish() {
        Sketch sketch = new Sketch(2, List.copyOf(drawn), List.of());
        drawn.clear();
        return Optional.of(Profile.of(Drawing.of(sketch, ""), Budget.unlimited()))
                .filter(profile -> profile.faults().isEmpty())
                .map(profile -> m.add(new Node.Profile(profile.faces())));
    }

    private String assertArea(double expected) {
        return assertArea(finish().orElseThrow(), expected);
    }

    private String assertArea(String id, double expected) {
        Interval area = m.solid(id)
                .volume(new Precision(0, 1e-3), EFFORT, Progress.ignored())
                .volume();
        assertThat(expected).isBetween(area.lo() - 1e-12, area.hi() + 1e-12);
        assertThat(area.width()).isLessThanOrEqualTo(1e-3 * expected);
        return id;
    }

    private void assertBetti(String id, Integer... betti) {
        Topology topology = m.solid(id).topology(Precision.DEFAULT, EFFORT, Progress.ignored());
        assertThat(topology.betti()).containsExactly(betti);
        assertThat(topology.certified()).isTrue();
    }

    @Test
    void aSlotHasAHoleWithAnIslandInIt() {
        draw(new Shape.Circle(point(0, 0), 0.6, null));
        double island = outline(0, 0, 0, 0.3, 0, 0, 0, 0.3, 0);
        String region = assertArea(outline(-1, -0.8, 0, 1, -0.8, 1, 1, 0.8, 0, -1, 0.8, 1) - PI * 0.36 + island);
        assertBetti(m.add(new Node.Extrusion(region, 0, 1)), 2, 1, 0);
    }

    @Test
    void filletsAndCrescentsAreExact() {
        assertArea(outline(-1, 0, 1.5, 1, 0, -1.2));
        assertArea(outline(0, 0, 0, 1, 0, -0.99 * QUARTER, 0, 1, 0));
        double filleted = outline(
                -1, -1, 0, 1, -1, 0, 1, 0, 0, 0.5, 0, -QUARTER, 0, 0.5, 0, 0, 1, 0, -0.5, 1, QUARTER, -1, 0.5, 0);
        assertBetti(assertArea(filleted), 1, 0);
    }

    @Test
    void anArcKeepsItsCentreSoItsFaceIsFlushWithADisc() {
        String start = point(0.7, 0.8);
        String end = point(0.9, -0.6);
        draw(new Shape.Arc(point(0.1, 0), start, end));
        draw(new Shape.Segment(start, end));
        String major = assertArea(3 * PI / 4 + 0.5);
        assertArea(m.difference(m.ball(1, 0.1, 0), major), PI / 4 - 0.5);
        assertBetti(m.difference(m.ball(1, 0.1, 0), m.union(major, m.box(0.5, -2, 2, 2))), 0, 0);
    }

    @Test
    void ellipsesAndTheirArcsAreExact() {
        draw(new Shape.Ellipse(point(0, 0), point(0.9, 1.2), 0.8));
        String start = point(0.3, 0.4);
        String end = point(-0.3, -0.4);
        draw(new Shape.EllipticalArc(point(0, 0), start, 0.3, start, end));
        draw(new Shape.Segment(start, end));
        assertArea(PI * 1.5 * 0.8 - PI * 0.5 * 0.3 / 2);
    }

    /** A cubic whose x is linear is the graph of a polynomial, with the mean of its control heights for its mean. */
    @Test
    void splinesAreFollowedThroughTheirInflections() {
        bezier(List.of(), -1.5, 0.5, -0.5, 3, 0.5, -1.5, 1.5, 1);
        bezier(List.of(), -1.5, 0.5, -1.5, -1);
        bezier(List.of(), -1.5, -1, 0, -2, 1.5, -1);
        bezier(List.of(), 1.5, -1, 1.5, 1);
        assertArea(3 * (3 / 4. + 4 / 3.));

        // A half circle as one rational cubic.
        bezier(List.of(3.0, 1.0, 1.0, 3.0), 1, 0, 1, 2, -1, 2, -1, 0);
        bezier(List.of(), -1, 0, 1, 0);
        assertArea(PI / 2);
    }

    @Test
    void aProfileCanBeGrown() {
        outline(-1, -0.5, 0, 1, -0.5, 1, 1, 0.5, 0, -1, 0.5, 1);
        assertArea(m.offset(finish().orElseThrow(), 0.25), 3 + PI * 0.75 * 0.75);
    }

    /** Corners on a coarse grid make many edges collinear or parallel. */
    @Test
    void randomOutlinesHaveTheirArea() {
        for (int trial = 0; trial < Integer.getInteger("models", 12); trial++) {
            List<Double> ring = Models.at(-0.5, -0.5, 0, 0.5, -0.5, 0, 0, 0.5, 0);
            for (int attempt = 0; attempt < 40; attempt++) {
                List<Double> longer = new ArrayList<>(ring);
                double bulge = trial % 2 == 0 ? 0 : random.nextDouble(-0.6, 0.6);
                longer.addAll(
                        3 * random.nextInt(ring.size() / 3),
                        Models.at(random.nextInt(-3, 4) / 3., random.nextInt(-3, 4) / 3., bulge));
                boolean finite = Double.isFinite(outline(longer));
                ring = finish().isPresent() && finite ? longer : ring;
            }
            assertArea(outline(ring));
        }
    }

    private double outline(List<Double> numbers) {
        return outline(numbers.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
