package dev.bricard.kernel.solid;

import static dev.bricard.kernel.solid.Models.EFFORT;
import static dev.bricard.kernel.solid.Models.TILT;
import static dev.bricard.kernel.solid.Models.at;
import static dev.bricard.kernel.solid.query.Classification.Location.CROSSING;
import static dev.bricard.kernel.solid.query.Classification.Location.INSIDE;
import static dev.bricard.kernel.solid.query.Classification.Location.OUTSIDE;
import static dev.bricard.kernel.solid.query.Classification.Location.UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.Requirements.Finding;
import dev.bricard.kernel.solid.Requirements.Status;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.model.Model.Requirement;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.solid.query.BoundingBox;
import dev.bricard.kernel.solid.query.Distance;
import dev.bricard.kernel.solid.query.Emptiness;
import dev.bricard.kernel.solid.query.Emptiness.Verdict;
import dev.bricard.kernel.solid.query.Ending;
import dev.bricard.kernel.solid.query.Measurement;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.solid.topology.Topology;
import dev.bricard.kernel.work.Progress;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class QueriesTest {
    private final Models m = new Models();

    private Solid whole(String id) {
        return new Solid(m.graph("", Optional.empty()), id);
    }

    private Emptiness interference(String a, String b) {
        return whole(a).interference(whole(b), Precision.DEFAULT, EFFORT, Progress.ignored());
    }

    private Emptiness outside(String a, String b) {
        return whole(a).outside(whole(b), Precision.DEFAULT, EFFORT, Progress.ignored());
    }

    private Distance assertDistance(String a, String b, double expected) {
        Distance found = whole(a).distance(whole(b), Precision.DEFAULT, EFFORT, Progress.ignored());
        assertThat(expected).isBetween(found.distance().lo(), found.distance().hi());
        assertThat(found.distance().width()).isLessThanOrEqualTo(1e-3 * expected + 1e-8);
        assertThat(found.ending()).isEqualTo(Ending.FINISHED);
        return found;
    }

    @Test
    void pointsAndBoxesAreClassified() {
        Solid ring = m.solid(m.shadow(m.add(new Node.Torus(1, 0.5)), 2));
        List<Box> items = List.of(
                Box.point(0.500001, 0),
                Box.point(0, 0.499999),
                Box.point(1.5, 0),
                Box.of(new Interval(0.36, 1.06), new Interval(0.36, 1.06)),
                Box.of(new Interval(-0.35, 0.35), new Interval(-0.35, 0.35)),
                Box.of(new Interval(0, 1), new Interval(0, 0)));
        assertThat(ring.classify(items, EFFORT, Progress.ignored()).locations())
                .containsExactly(INSIDE, OUTSIDE, UNKNOWN, INSIDE, OUTSIDE, CROSSING);
    }

    @Test
    void aSharedFaceIsInsideAndBeyondTheBoundsIsOutside() {
        Solid bar = m.solid(m.union(m.box(-1, 0, 0.3, 1), m.box(0.3, 0, 5, 1)));
        assertThat(bar.classify(List.of(Box.point(0.3, 0.5), Box.point(3, 0.5)), EFFORT, Progress.ignored())
                        .locations())
                .containsExactly(INSIDE, OUTSIDE);
    }

    @Test
    void theCentroidAndBoundingBoxOfAConeAreEnclosed() {
        Solid cone = m.solid(m.add(new Node.Cone(at(0.2, 0.1, -1), at(0.2, 0.1, 1), 1, 0)));
        Measurement measured = cone.measure(new Precision(0, 5e-3), EFFORT, Progress.ignored());
        BoundingBox around = measured.boundingBox().orElseThrow();
        Box centroid = measured.centroid().orElseThrow();
        assertThat(centroid.contains(Box.point(0.2, 0.1, -0.5))).isTrue();
        assertThat(around.min().contains(Box.point(-0.8, -0.9, -1))).isTrue();
        assertThat(around.max().contains(Box.point(1.2, 1.1, 1))).isTrue();
        assertThat(List.of(centroid, around.min(), around.max())).allMatch(box -> box.longestSide() <= 0.01);
    }

    @Test
    void flatFacesAlongTheAxesAreMeasuredExactly() {
        Solid ell = m.solid(m.union(m.box(0, 0, 1.5, 0.5), m.box(0, 0.5, 0.5, 1)));
        Measurement measured = ell.measure(new Precision(0, 1e-9), EFFORT, Progress.ignored());
        assertThat(measured.volume().contains(1)).isTrue();
        assertThat(measured.centroid().orElseThrow().contains(Box.point(0.625, 0.375)))
                .isTrue();
        assertThat(measured.centroid().orElseThrow().longestSide()).isLessThan(2e-9);
    }

    @Test
    void theWidthFallsWithTheSquareOfTheBoxSize() {
        String lens = m.intersection(m.ball(1, 0, 0, 0), m.ball(1, 0.5, 0, 0.7));
        for (String id : List.of(m.ball(1.1, 0, 0), m.shadow(lens, 2), m.turn(m.box(1, 0, 1.5, 0.5), "1"))) {
            double coarse = m.solid(id)
                    .measure(new Precision(1 / 64., 0), EFFORT, Progress.ignored())
                    .volume()
                    .width();
            double fine = m.solid(id)
                    .measure(new Precision(1 / 256., 0), EFFORT, Progress.ignored())
                    .volume()
                    .width();
            assertThat(coarse / fine).as(id).isBetween(12.0, 24.0);
        }
    }

    @Test
    void aThinSheetHasAWitness() {
        Solid sheet = m.solid(m.transform(m.box(-1, -1, 0, 1, 1, 1e-7), TILT));
        Box witness = sheet.emptiness(Precision.DEFAULT, EFFORT, Progress.ignored())
                .witness()
                .orElseThrow();
        double height = TILT[2] * witness.mid(0) + TILT[6] * witness.mid(1) + TILT[10] * witness.mid(2);
        assertThat(height).isBetween(0.0, 1e-7);
    }

    @Test
    void partsThatOnlyTouchDoNotInterfere() {
        String block = m.difference(m.box(-1, -1, 0, 1, 1, 1), m.rod(0.5, 0, 0, 0, 1));
        assertThat(interference(block, m.rod(0.5, 0, 0, -1, 2)).verdict()).isEqualTo(Verdict.EMPTY);
        assertThat(interference(block, m.box(0, 0, 1, 3, 3, 2)).verdict()).isEqualTo(Verdict.EMPTY);

        Box clash = interference(block, m.rod(0.5001, 0, 0, -1, 2)).witness().orElseThrow();
        assertThat(Math.hypot(clash.mid(0), clash.mid(1))).isBetween(0.5, 0.5001);
    }

    @Test
    void containmentHasAWitnessWhenItFails() {
        String cube = m.box(-1, -1, -1, 1, 1, 1);
        assertThat(outside(cube, m.ball(1.7321, 0, 0, 0)).verdict()).isEqualTo(Verdict.EMPTY);
        assertThat(outside(m.box(0, 0, 0, 1, 1, 1), cube).verdict()).isEqualTo(Verdict.EMPTY);

        Box corner = outside(cube, m.ball(1.732, 0, 0, 0)).witness().orElseThrow();
        assertThat(corner.sides()).allMatch(side -> side.mignitude() > 0.999 && side.magnitude() <= 1);
    }

    @Test
    void theLeastDistanceComesWithTheNearestPoints() {
        Distance.Pair nearest = assertDistance(m.ball(1, 0, 0, 0), m.ball(0.5, 1, 2, 2), 1.5)
                .nearest()
                .orElseThrow();
        assertThat(nearest.first().mid(1)).isBetween(0.6, 0.72);
        assertThat(nearest.second().mid(1)).isBetween(1.6, 1.72);
    }

    @Test
    void distancesAreFoundWhereTheNearestPointsAreMany() {
        String block = m.difference(m.box(-1, -1, 0, 1, 1, 1), m.rod(0.5, 0, 0, 0, 1));
        assertDistance(block, m.box(-3, -3, 1.25, 3, 3, 2), 0.25);
        assertDistance(block, m.rod(0.4, 0, 0, -1, 2), 0.1);
        assertDistance(block, m.ball(1, 0, 0, 0), 0);
    }

    @Test
    void distancesReachThroughHiddenVariables() {
        assertDistance(m.turn(m.box(1, 0, 2, 1.5), "2"), m.ball(0.5, 0, 4), 1);
    }

    @Test
    void requirementsAreCheckedTogether() {
        String swing = m.turn(m.box(1, -0.1, 2, 0.1), "1.5");
        Graph graph = m.graph(
                "",
                Optional.empty(),
                new Requirement("clears the post", m.intersection(swing, m.ball(0.2, 1.6, 1.6)), true),
                new Requirement("clears the wall", m.intersection(swing, m.box(-1, 1.9, 3, 3)), true),
                new Requirement("reaches the switch", m.intersection(swing, m.ball(0.1, 1, 1)), false),
                new Requirement("grazes", m.intersection(m.ball(1, 0, 0), m.ball(1, 1.2, 1.6)), true));
        assertThat(Requirements.check(graph, Precision.DEFAULT, EFFORT, Progress.ignored())
                        .findings())
                .extracting(Finding::status)
                .containsExactly(Status.MET, Status.VIOLATED, Status.MET, Status.UNKNOWN);
    }

    @Test
    void aTangencyIsEstimatedButNotCertified() {
        Solid touching = m.solid(m.union(m.ball(0.5, 0, 0), m.ball(0.5, 0.6, 0.8)));
        Topology topology = touching.topology(Precision.DEFAULT, EFFORT, Progress.ignored());
        assertThat(topology.certified()).isFalse();
        assertThat(topology.complex()).isEmpty();
        assertThat(topology.betti()).containsExactly(1, 0);
    }

    /** No atom shows that these faces are flush, so no box on them is ever decided. */
    @Test
    void anEstimateClosesASeamAndOpensASkin() {
        String ring = m.parametric(
                "r*cos(2*pi*a),r*sin(2*pi*a)", new Node.Parameter("r", 0.5, 1.5), new Node.Parameter("a", 0, 1));
        String cut = m.difference(m.box(-1, -1, 1, 1), m.implicit("xy", "max(abs(y) - 0.2, x^2 - 1)"));
        Precision coarse = new Precision(0.03, 0);
        assertThat(List.of(ring, cut))
                .map(id -> m.solid(id).topology(coarse, EFFORT, Progress.ignored()))
                .noneMatch(Topology::certified)
                .map(Topology::betti)
                .containsExactly(List.of(1, 1), List.of(2, 0));
    }

    @Test
    void featuresFarSmallerThanTheBoundsAreCounted() {
        String pierced = m.difference(m.ball(1, 0, 0), m.ball(1e-4, 0.3, 0.2));
        Topology topology = m.solid(m.union(pierced, m.ball(1e-4, 1.0003, 0)))
                .topology(Precision.DEFAULT, EFFORT, Progress.ignored());
        assertThat(topology.certified()).isTrue();
        assertThat(topology.betti()).containsExactly(2, 1);
    }
}
