package dev.bricard.kernel.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProfileTest {
    private static final List<Double> ONE_CUBIC = List.of(0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0);

    private final Pen pen = new Pen();

    private Profile profile() {
        return Profile.of(pen.drawing(), Budget.unlimited());
    }

    private static List<String> names(Outline outline) {
        return outline.stretches().stream()
                .map(stretch ->
                        (stretch.reversed() ? "-" : "") + stretch.curve().id())
                .toList();
    }

    private static void assertFault(Fault fault, Fault.Kind kind, double x, double y, String... curves) {
        assertThat(fault.kind()).isEqualTo(kind);
        assertThat(fault.curves()).containsExactlyInAnyOrder(curves);
        assertThat(fault.place().distanceTo(new Vec3(x, y, 0))).isLessThan(1e-2);
    }

    @Test
    void holesAndIslandsNestAndGuidesAreLeftOut() {
        pen.circle("pin", 5, 5, 0.5)
                .circle("island", 5, 5, 2)
                .circle("hole", 5, 5, 4)
                .circle("apart", 20, 5, 1);
        pen.polygon("side", 0, 0, 0, 10, 10, 10, 10, 0).guide("axis", new Shape.Segment(pen.at(-1, 5), pen.at(30, 5)));
        Profile profile = profile();
        assertThat(profile.faults()).isEmpty();
        assertThat(profile.faces().stream()
                        .map(face -> face.outlines().map(ProfileTest::names).toList()))
                .containsExactly(
                        List.of(List.of("-side3", "-side2", "-side1", "-side0"), List.of("-hole")),
                        List.of(List.of("island"), List.of("-pin")),
                        List.of(List.of("apart")));
        assertThat(profile.faces().stream().map(face -> face.islandOf().orElse(-1)))
                .containsExactly(-1, 0, -1);
    }

    @Test
    void aHoleMayComeWithinAHairOfItsRim() {
        pen.circle("rim", 0, 0, 10).circle("hole", 3, 4, 5 - 1e-5).circle("outside", -9, -12, 5 - 1e-5);
        assertThat(profile().faults()).isEmpty();
        assertThat(profile().faces().stream().map(face -> face.holes().size())).containsExactly(1, 0);
    }

    @Test
    void endsThatTheSolverBroughtTogetherAreJoined() {
        pen.segment("a", 0, 0, 9, 0)
                .segment("b", 9, 5, 9 + 1e-9, 0)
                .segment("c", 9, 5, 0, -1e-9)
                .segment("dot", 9, 5, 9, 5);
        assertThat(profile().faults()).isEmpty();
        assertThat(names(profile().faces().get(0).outer())).containsExactly("a", "-b", "c");
    }

    @Test
    void aHornOfTangentCurvesIsNoCrossing() {
        pen.segment("floor", 0, 0, 5, 0).segment("wall", 5, 0, 5, 5);
        pen.add("fillet", new Shape.Arc(pen.at(0, 5), pen.at(0, 0), pen.at(5, 5)));
        assertThat(profile().faults()).isEmpty();
        assertThat(profile().faces().get(0).outer().area()).isCloseTo(25 * (1 - Math.PI / 4), within(1e-6));
    }

    @Test
    void looseEndsAndBranchesAreNamedAndPlaced() {
        pen.polygon("side", 0, 0, 4, 0, 0, 3).segment("tail", 4, 0, 6, 1);
        List<Fault> faults = profile().faults();
        assertThat(faults).hasSize(2);
        assertFault(faults.get(0), Fault.Kind.BRANCH, 4, 0, "side0", "side1", "tail");
        assertThat(faults.get(1).describe()).isEqualTo("The outline is open at (6, 1), where 'tail' ends.");
        assertThat(profile().faces()).isEmpty();
    }

    @Test
    void aBowTieCrossesItself() {
        pen.polygon("side", 0, 0, 4, 4, 4, 0, 0, 4).circle("sound", 9, 9, 1);
        assertThat(profile().faults())
                .singleElement()
                .satisfies(f -> assertFault(f, Fault.Kind.CROSSING, 2, 2, "side0", "side2"));
        assertThat(profile().faces()).hasSize(1);
    }

    @Test
    void oneSplineCanCrossItself() {
        pen.spline("loop", 3, ONE_CUBIC, List.of(), -1, 0, 4, 3, -4, 3, 1, 0).segment("base", 1, 0, -1, 0);
        assertThat(profile().faults())
                .singleElement()
                .satisfies(f -> assertFault(f, Fault.Kind.CROSSING, 0, 9 / 13.0, "loop"));
    }

    @Test
    void circlesThatCrossOrTouchAreReportedOnceAtEachPlace() {
        pen.circle("a", 0, 0, 5).circle("b", 8, 0, 5).circle("c", 0, 7, 2);
        assertThat(profile().faults())
                .satisfiesExactlyInAnyOrder(
                        fault -> assertFault(fault, Fault.Kind.CROSSING, 4, 3, "a", "b"),
                        fault -> assertFault(fault, Fault.Kind.CROSSING, 4, -3, "a", "b"),
                        fault -> assertFault(fault, Fault.Kind.CROSSING, 0, 5, "a", "c"));
    }

    @Test
    void aSegmentDrawnTwiceEnclosesNothing() {
        pen.polygon("side", 0, 0, 4, 1);
        assertThat(profile().faces()).isEmpty();
        assertThat(profile().faults()).singleElement().extracting(Fault::kind).isEqualTo(Fault.Kind.CROSSING);
    }

    @Test
    void aWorkplaneIsReadInItsOwnCoordinates() {
        Sketch sketch = new Sketch(
                3,
                List.of(
                        new Entity("front", new Shape.Workplane(Vec3.Z, Vec3.Y, Vec3.X)),
                        new Entity("c", new Shape.Point(Vec3.X), false, 0, "front"),
                        new Entity("disc", new Shape.Circle("c", 2, null), false, 0, "front")),
                List.of());
        assertThat(Drawing.of(sketch, "").curves()).containsExactly(Curve.Ellipse.circle("disc", Vec3.X, 2));
        assertThatThrownBy(() -> Drawing.of(sketch, "top")).hasMessageContaining("No workplane has the id 'top'");
    }
}
