package dev.bricard.kernel.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.linalg.Rotation;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Pose;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The recipes of docs/assemblies.md. */
class MatesTest {
    private static final String PIECES = """
            point a0 0 0 0; point a1 0 0 10; point a2 8 0 0; segment aAxis a0 a1
            plane aFace 0 0 1 0; plane aSide 0 1 0 0; body a aAxis a2 aFace aSide
            point b0 3 2 1; point b1 3 8 9; point b2 11 2 1; point b3 4 6 -2; segment bAxis b0 b1
            plane bFace 0 6 8 20; plane bSide 0 8 -6 10; body b bAxis b2 b3 bFace bSide
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixed       | 0 | coincident a0 b0; coincident a1 b1; coincident a2 b2
            fixed       | 0 | coincident a0 b0; parallel aFace bFace; parallel aSide bSide
            hinge       | 1 | coincident a0 b0; on b1 aAxis
            hinge       | 1 | coincident a0 b0; coincident a1 b1
            hinge       | 1 | collinear aAxis bAxis; tangent aFace bFace
            slider      | 1 | collinear aAxis bAxis; parallel aSide bSide
            slider      | 1 | tangent aFace bFace; tangent aSide bSide
            cylindrical | 2 | collinear aAxis bAxis
            planar      | 3 | tangent aFace bFace
            planar      | 3 | distance bFace aFace = 2
            ball        | 3 | coincident a0 b0
            """)
    void aMateLeavesItsFreedomsAndIsNobodysMistake(String name, int freedoms, String recipe) {
        Answer.sound(Sketches.space(PIECES + recipe), 6 + freedoms);
        Answer grounded = Answer.sound(Sketches.space(PIECES + recipe + "; fixed a"), freedoms);
        assertThat(grounded.diagnosis().freeEntities().contains("b")).as(name).isEqualTo(freedoms > 0);
        assertThat(grounded.diagnosis().freeEntities()).doesNotContain("a");
    }

    @Test
    void aConstraintThatAMateWhollyImpliesIsStillReported() {
        Answer answer = Answer.to(
                Sketches.space(PIECES + "low: coincident a0 b0; high: coincident a1 b1; extra: parallel aFace bFace"));
        assertThat(answer.redundant()).containsExactly(List.of("low", "high", "extra"));
    }

    @Test
    void aDimensionWithinABodyIsRedundantOrConflictsByItself() {
        assertThat(Answer.to(Sketches.space(PIECES + "size: length bAxis = 10")).redundant())
                .containsExactly(List.of("size"));
        assertThat(Answer.to(Sketches.space(PIECES + "size: length bAxis = 11")).conflicting())
                .containsExactly(List.of("size"));
    }

    @Test
    void aBodyTurnsAnyWayWithoutLockingOrMirroringAndItsPoseSaysHow() {
        Random random = new Random(5);
        List<Vec3> corners = List.of(Vec3.ZERO, new Vec3(7, 0, 0), new Vec3(1, 5, 0), new Vec3(2, 2, 4));
        for (int trial = 0; trial < 40; trial++) {
            Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            Rotation turn =
                    Rotation.of(trial == 0 ? Vec3.Y.times(Math.PI / 2) : axis.times(random.nextDouble(Math.PI)));
            Vec3 shift = axis.perpendicular().times(random.nextDouble(30));
            StringBuilder text = new StringBuilder("body block c0 c1 c2 c3;");
            for (int i = 0; i < 4; i++) {
                Vec3 corner = corners.get(i);
                Vec3 pin = turn.apply(corner).plus(shift);
                text.append("point c%d %s %s %s;".formatted(i, corner.x(), corner.y(), corner.z()));
                if (i < 3) {
                    text.append("point p%d %s %s %s; fixed p%1$d; coincident c%1$d p%1$d;"
                            .formatted(i, pin.x(), pin.y(), pin.z()));
                }
            }
            Answer answer = Answer.sound(Sketches.space(text.toString()), 0);
            answer.assertAt("c3", turn.apply(corners.get(3)).plus(shift));
            Pose pose = answer.shape("block", Shape.Body.class).pose();
            answer.assertAt(
                    "c3", Rotation.of(pose.rotation()).apply(corners.get(3)).plus(pose.translation()));
        }
    }

    @Test
    void aFlatBodyHasThreeFreedomsWhateverItsSize() {
        String points = IntStream.range(0, 300)
                .mapToObj(i -> "point p" + i + " " + i + " " + i % 7 + ";")
                .collect(Collectors.joining());
        String members = IntStream.range(0, 300).mapToObj(i -> " p" + i).collect(Collectors.joining());
        Sketch sketch = Sketches.flat(points + "body plate" + members);
        assertThat(new SketchSystem(sketch, Map.of()).state().unknowns()).isEqualTo(3);
        Answer.sound(sketch, 3);
    }
}
