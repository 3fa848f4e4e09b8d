package dev.bricard.kernel.solid;

import static dev.bricard.kernel.solid.Models.EFFORT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.solid.model.Outline;
import dev.bricard.kernel.solid.model.Outline.Vertex;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.solid.topology.Topology;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProfileTest {
    private static final double QUARTER = Math.tan(Math.PI / 8);

    private final Models m = new Models();

    /** From x, y and bulge for each vertex in turn. */
    private static Outline outline(double... numbers) {
        return new Outline(IntStream.range(0, numbers.length / 3)
                .mapToObj(i -> new Vertex(numbers[3 * i], numbers[3 * i + 1], numbers[3 * i + 2]))
                .toList());
    }

    private String profile(Outline... outlines) {
        return m.add(new Node.Profile(List.of(outlines)));
    }

    private static double area(Outline outline) {
        double area = 0;
        for (int i = 0; i < outline.vertices().size(); i++) {
            Vertex a = outline.vertices().get(i);
            Vertex b = outline.vertices().get((i + 1) % outline.vertices().size());
            double sweep = 4 * Math.atan(a.bulge());
            double radius = Math.hypot(b.x() - a.x(), b.y() - a.y()) / (2 * Math.sin(sweep / 2));
            area += (a.x() * b.y() - a.y() * b.x() + (sweep == 0 ? 0 : radius * radius * (sweep - Math.sin(sweep))))
                    / 2;
        }
        return Math.abs(area);
    }

    private void assertArea(String id, double expected) {
        Interval area = m.solid(id)
                .measure(new Precision(0, 1e-3), EFFORT, Progress.ignored())
                .volume();
        assertThat(expected).isBetween(area.lo() - 1e-12, area.hi() + 1e-12);
    }

    private void assertBetti(String id, Integer... betti) {
        Topology topology = m.solid(id).topology(Precision.DEFAULT, EFFORT, Progress.ignored());
        assertThat(topology.betti()).containsExactly(betti);
        assertThat(topology.certified()).isTrue();
    }

    @Test
    void aSlotHasAHoleWithAnIslandInIt() {
        Outline slot = outline(-1, -0.8, 0, 1, -0.8, 1, 1, 0.8, 0, -1, 0.8, 1);
        Outline hole = outline(0.6, 0, -1, -0.6, 0, -1);
        Outline island = outline(0, 0, 0, 0.3, 0, 0, 0, 0.3, 0);
        String region = profile(island, slot, hole);
        assertArea(region, area(slot) - area(hole) + area(island));
        assertBetti(m.add(new Node.Extrusion(region, 0, 1)), 2, 1, 0);
    }

    @Test
    void filletsCuspsAndCrescentsAreExact() {
        Outline filleted = outline(
                -1, -1, 0, 1, -1, 0, 1, 0, 0, 0.5, 0, -QUARTER, 0, 0.5, 0, 0, 1, 0, -0.5, 1, QUARTER, -1, 0.5, 0);
        Outline spandrel = outline(0, 0, 0, 1, 0, -QUARTER, 0, 1, 0);
        Outline crescent = outline(-1, 0, 1.5, 1, 0, -1.2);
        for (Outline each : List.of(filleted, spandrel, crescent)) {
            assertArea(profile(each), area(each));
        }
        assertBetti(profile(filleted), 1, 0);
    }

    @Test
    void aProfileCanBeGrown() {
        Outline slot = outline(-1, -0.5, 0, 1, -0.5, 1, 1, 0.5, 0, -1, 0.5, 1);
        assertArea(m.offset(profile(slot), 0.25), 3 + Math.PI * 0.75 * 0.75);
    }

    /** Corners on a coarse grid make many edges collinear or parallel. */
    @Test
    void randomOutlinesHaveTheirArea() {
        SplittableRandom random = new SplittableRandom(11);
        for (int trial = 0; trial < Integer.getInteger("models", 40); trial++) {
            List<Vertex> ring =
                    new ArrayList<>(outline(-1, -1, 0, 1, -1, 0, 0, 1, 0).vertices());
            for (int attempt = 0; attempt < 60; attempt++) {
                List<Vertex> longer = new ArrayList<>(ring);
                longer.add(
                        random.nextInt(ring.size()),
                        new Vertex(random.nextInt(-3, 4) / 2., random.nextInt(-3, 4) / 2., 0));
                ring = isSimple(longer) ? longer : ring;
            }
            Models fresh = new Models();
            Solid solid = fresh.solid(fresh.add(new Node.Profile(List.of(new Outline(ring)))));
            Interval found = solid.measure(new Precision(0.02, 0), EFFORT, Progress.ignored())
                    .volume();
            assertThat(area(new Outline(ring))).as("%s", ring).isBetween(found.lo(), found.hi());
            assertThat(found.width()).isLessThan(0.03);
        }
    }

    @Test
    void anOutlineThatCrossesItselfIsRefused() {
        Solid bowTie = m.solid(profile(outline(0, 0, 0, 1, 1, 0, 1, 0, 0, 0, 1.5, 0)));
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> bowTie.patch(Budget.unlimited()))
                .withMessageContaining("crosses itself");
    }

    /** No corner lies on an edge that it does not end, and no two edges cross. */
    private static boolean isSimple(List<Vertex> ring) {
        int n = ring.size();
        for (int k = 0; k < n * n; k++) {
            Vertex a = ring.get(k / n);
            Vertex b = ring.get((k / n + 1) % n);
            Vertex c = ring.get(k % n);
            Vertex d = ring.get((k % n + 1) % n);
            boolean ends = k % n == k / n || k % n == (k / n + 1) % n;
            boolean between = (c.x() - a.x()) * (c.x() - b.x()) + (c.y() - a.y()) * (c.y() - b.y()) <= 0;
            boolean crosses = turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
            if (crosses || (!ends && between && turn(a, b, c) == 0)) {
                return false;
            }
        }
        return true;
    }

    private static double turn(Vertex a, Vertex b, Vertex c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }
}
