package dev.bricard.kernel.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.diagnose.Mobility;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import org.junit.jupiter.api.Test;

class MobilityTest {
    private static List<Mobility.Motion> motions(Sketch sketch, String id) {
        return Editors.of(sketch)
                .mobility(List.of(id), Budget.unlimited())
                .get(0)
                .motions();
    }

    private static void assertAlong(Vec3 found, Vec3 wanted) {
        assertThat(Math.min(found.distanceTo(wanted), found.plus(wanted).norm()))
                .as("%s", found)
                .isLessThan(1e-9);
    }

    @Test
    void aFreePointMovesAlongTheAxesAndAPinnedOneNotAtAll() {
        Sketch sketch = Sketches.flat("point a 0 0; point b 3 4; segment ab a b; fixed a");
        assertThat(motions(sketch, "a")).isEmpty();
        List<Mobility.Motion> free = motions(sketch, "b");
        assertThat(free).hasSize(2);
        assertAlong(free.get(0).velocities().get("b"), Vec3.X);
        assertAlong(free.get(1).velocities().get("b"), Vec3.Y);
    }

    @Test
    void aCrankMovesAcrossItself() {
        List<Mobility.Motion> motions =
                motions(Sketches.flat("point a 0 0; point b 30 40; fixed a; distance a b = 50"), "b");
        assertThat(motions).hasSize(1);
        assertAlong(motions.get(0).velocities().get("b"), new Vec3(-0.8, 0.6, 0));
    }

    @Test
    void aCircleOnAPinCanOnlyGrow() {
        List<Mobility.Motion> motions = motions(Sketches.flat("point o 0 0; circle round o 70; fixed o"), "round");
        assertThat(motions)
                .singleElement()
                .satisfies(motion -> assertThat(motion.growth()).isCloseTo(1, within(1e-9)));
    }

    @Test
    void aDoorTurnsAboutItsHinge() {
        List<Mobility.Motion> motions = motions(Sketches.space("""
                point low 0 0 0; point high 0 0 9; point knob 5 0 4; body door low high knob; fixed low high
                """), "door");
        assertThat(motions).hasSize(1);
        assertAlong(motions.get(0).rotation(), Vec3.Z.times(0.2));
        assertAlong(motions.get(0).velocities().get("knob"), Vec3.Y);
    }

    @Test
    void aPlaneThatOnlySlidesWithinItselfDoesNotMove() {
        Sketch sketch = Sketches.space("""
                plane table 0 0 1 0; fixed table; point a 0 0 1; point b 3 0 1; plane face 0 0 1 0; body puck a b face
                tangent face table
                """);
        assertThat(motions(sketch, "puck")).hasSize(3);
        assertThat(motions(sketch, "face")).isEmpty();
        assertThat(Editors.of(sketch).diagnosis().freeEntities()).containsExactly("a", "b", "puck");
    }

    @Test
    void aDeadCentreHidesNoFreedomAndAFlatTriangleAddsNone() {
        assertThat(motions(Sketches.flat("""
                point o 0 0; point c 2 0; point p 9 0; fixed o; distance o c = 2; distance c p = 7; horizontal o p
                """), "p")).hasSize(1);
        assertThat(motions(Sketches.flat("""
                point a 0 0; point b 7 0; point c 3 0; fixed a b; distance a c = 3; distance c b = 4
                """), "c")).isEmpty();
    }
}
