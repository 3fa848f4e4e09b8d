package dev.bricard.kernel.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a solve does to the drawing: no flips, no collapse, the least motion, and a limit where it must stop. */
class FollowingTest {
    private static final String FOUR_BAR = """
            point a 0 0; point d 10 0; point b 0 4; point c 8 7; segment crank a b; fixed a d; length crank = 4
            """;

    @Test
    void aDrawingThatHoldsComesBackToTheLastBit() {
        Sketch sketch = Sketches.flat("point a 0.1 0.2; point b 3.1 4.2000000001; distance a b = 5");
        assertThat(Answer.sound(sketch, 3).sketch()).isEqualTo(sketch);
    }

    @Test
    void theMotionIsTheLeastByTheWeights() {
        Answer.sound(Sketches.flat("point a 0 0; point b 6 8; distance a b = 20"), 3)
                .assertAt("a", -3, -4);
        Answer.sound(Sketches.flat("point a 0 0 weight=4; point b 6 8; distance a b = 20"), 3)
                .assertAt("a", -1.2, -1.6);
        Answer.sound(
                        Sketches.flat(
                                "point a 0 0; point b 0 5; segment ab a b weight=9; point p 10 0; distanceX a p = 20"),
                        5)
                .assertAt("a", -1, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.02, 50, 1e5})
    void aLargeChangeOfScaleKeepsEverySide(double factor) {
        Answer answer = Answer.sound(Sketches.flat("""
                point a 0 0; point b 14 0; point c 5 12; point d 9 -12; fixed a; horizontal a b
                distance a b = %s; distance a c = %s; distance b c = %s; distance a d = %3$s; distance b d = %2$s
                """.formatted(14 * factor, 13 * factor, 15 * factor)), 0);
        assertThat(answer.at("c").times(1 / factor).distanceTo(new Vec3(5, 12, 0)))
                .isLessThan(1e-8);
        assertThat(answer.at("d").times(1 / factor).distanceTo(new Vec3(9, -12, 0)))
                .isLessThan(1e-8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 1e-2, 1e-3})
    void anElbowThatNearlyStraightensOnTheWayComesBackOnItsOwnSide(double slack) {
        // With the crank at 180 degrees, b and d are 14 apart.
        Answer answer = Answer.sound(
                Sketches.flat(FOUR_BAR + "distance b c = 7; distance c d = " + (7 + slack) + "; angle crank = 255°"),
                0);
        assertThat(answer.at("d")
                        .minus(answer.at("b"))
                        .cross(answer.at("c").minus(answer.at("b")))
                        .z())
                .isPositive();
    }

    @Test
    void aParallelogramStaysOneThroughItsFlatPosition() {
        Answer answer = Answer.sound(Sketches.flat("""
                point a 0 0; point d 10 0; point b 0 4; point c 10 4; segment crank a b; fixed a d; length crank = 4
                distance b c = 10; distance c d = 4; angle crank = -50°
                """), 0);
        answer.assertAt("c", answer.at("b").plus(new Vec3(10, 0, 0)));
    }

    @Test
    void anAngleGoesTheLongWayIfTheShortIsBlocked() {
        Answer answer = Answer.sound(Sketches.flat("""
                point a 0 0; point d 10 0; point b -2 3.4641016151377544; point c 4 3; segment crank a b; fixed a d
                length crank = 4; distance b c = 7; distance c d = 6; angle crank = 240°
                """), 0);
        answer.assertAt("b", -2, -Math.sqrt(12));
    }

    @Test
    void aFoldIsTheLimitAndTheLimitWorks() {
        String triangle =
                "point a 0 0; point b 14 0; point c 5 12; distance a c = 13; distance b c = 15; base: distance a b = ";
        Limit upper = Answer.to(Sketches.flat(triangle + 40)).limits().get(0);
        assertThat(upper.constraint()).isEqualTo("base");
        assertThat(upper.reachable()).isBetween(28 - 1e-4, 28.0);
        assertThat(Answer.to(Sketches.flat(triangle + 1)).limits().get(0).reachable())
                .isBetween(2.0, 2 + 1e-4);
        Answer.sound(Sketches.flat(triangle + upper.reachable()), 3);
    }

    @Test
    void aFilletThatOutgrowsItsEdgeStopsThere() {
        Answer answer = Answer.to(Sketches.flat("""
                point a 0 0; point s 8 0; point o 8 2; point e 10 2; point t 10 30; segment floor a s; segment wall e t
                arc fillet o s e; fixed a t; horizontal floor; vertical wall; tangent floor fillet; tangent fillet wall
                size: radius fillet = 15
                """));
        assertThat(answer.diagnosis().status()).isEqualTo(Status.CONFLICTING);
        assertThat(answer.limits().get(0).reachable()).isBetween(9.99, 10.0);
    }

    @Test
    void aDimensionThatOthersFixCannotMoveAtAll() {
        Answer answer = Answer.to(Sketches.flat("point a 0 0; point b 3 4; distance a b = 5; again: distance b a = 8"));
        assertThat(answer.limits())
                .singleElement()
                .satisfies(limit -> assertThat(limit.reachable()).isCloseTo(5, within(1e-9)));
    }

    @Test
    void aFreeStepIsPushedAlongAndNotTurnedInsideOut() {
        Answer answer = Answer.sound(Sketches.flat("""
                point a 0 0; point b 50 0; point c 50 10; point d 45 10; segment ab a b; segment bc b c; segment cd c d
                fixed a; horizontal ab; vertical bc; horizontal cd; length bc = 10; length ab = 20
                """), 1);
        assertThat(answer.at("d").x()).isBetween(10.0, 19.0);
    }

    @Test
    void aSignedDimensionMayReverseASegment() {
        Answer.sound(Sketches.flat("""
                point a 0 0; point b 10 0; segment ab a b; fixed a; horizontal ab; distanceX a b = -10
                point p 3 0; on p ab; distanceX p = 3
                """), 0).assertAt("b", -10, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 0.3})
    void aLevelSegmentMadeUprightTurnsAndDoesNotCollapse(double rise) {
        Answer answer =
                Answer.sound(Sketches.flat("point a 0 0; point b 10 " + rise + "; segment ab a b; vertical ab"), 3);
        assertThat(answer.at("a").distanceTo(answer.at("b"))).isBetween(5.0, 15.0);
    }

    @Test
    void aSideIsReadOnceStoredAndFlippedBySettingIt() {
        String text =
                "point a 0 0; point b 9 0; segment ab a b; fixed ab; point p 4 2; distanceX p = 4; gap: distance p ab = 3";
        assertThat(Answer.sound(Sketches.flat(text), 0).constraint("gap").side())
                .isEqualTo(Side.LEFT);
        Answer.sound(Sketches.flat(text + " side=RIGHT"), 0).assertAt("p", 4, -3);
    }

    @ParameterizedTest
    @CsvSource({"OUTSIDE, 7", "INSIDE, 3"})
    void touchingCirclesAreFlippedBySettingTheirSide(String side, double x) {
        for (double drawn : new double[] {3, 7}) {
            Answer.sound(
                            Sketches.flat("point p 0 0; circle big p 5; fixed big; point q " + drawn
                                    + " 0; circle small q 2; radius small = 2; horizontal p q; tangent small big side="
                                    + side),
                            0)
                    .assertAt("q", x, 0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, -3})
    void aPointDrawnOnItsLineTakesWhicheverSideTheRestAsks(double y) {
        Answer answer = Answer.to(Sketches.flat(
                "point a 0 0; point b 9 0; segment ab a b; fixed ab; point p 4 0; gap: distance p ab = 3; distanceY p = "
                        + y));
        answer.assertAt("p", 4, y);
        assertThat(answer.constraint("gap").side()).isEqualTo(y > 0 ? Side.LEFT : Side.RIGHT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "point a 0 0; point b 8 0; point c 20 0; fixed a b; distance a c = 5; distance b c = 5",
                "point a 0 0; point b 3 0; point c 6 0; point d 9 0; fixed a; horizontal a d; distance a b = 3;"
                        + "distance b c = 3; distance c d = 3; distanceX d = 5; horizontal b c",
                "point a 0 0; point b 5 0; point c 0 0; point d 0 5; segment ab a b; segment cd c d; fixed ab c; length cd = 5;"
                        + "parallel ab cd",
                "point o 0 0; circle round o 4; fixed round; point p 0 0; on p round; distanceX p = 0",
                "point a 1 1; point b 1 1; point c 1 1; point d 1 1; segment ab a b; segment bc b c; segment cd c d;"
                        + "segment da d a; fixed a; horizontal ab; perpendicular ab bc; parallel ab cd; parallel bc da;"
                        + "length ab = 4; length bc = 3",
                "point o 0 0; point s 0 0; point e 0 0; arc round o s e; fixed o; horizontal o s; radius round = 2;"
                        + "angle round = 100°"
            })
    void aSingularDrawingStillSolves(String text) {
        Answer.sound(Sketches.flat(text), 0);
    }

    @Test
    void aSmallFeatureIsSolvedAndJudgedBesideALargeOne() {
        Answer answer = Answer.sound(Sketches.flat("""
                point a 0 0; point b 1000 0; point c 1000.0004 0.0011; point d 1000.0013 0.0001; fixed a
                horizontal a b; distance a b = 3000; horizontal b d
                distance b d = 0.0014; distance b c = 0.0013; distance d c = 0.0015
                """), 0);
        answer.assertAt("c", 3000.0005, 0.0012);
    }

    @Test
    void manyConstraintsOnOneFreePointAreSolved() {
        StringBuilder text = new StringBuilder("point hub 0.3 0.1;");
        for (int i = 0; i < 3000; i++) {
            text.append("point p%d %s %s; distance hub p%1$d = 10;".formatted(i, 9 * Math.cos(i), 9 * Math.sin(i)));
        }
        Answer answer = Answer.sound(Sketches.flat(text.toString()), 3002);
        assertThat(answer.at("p1234").distanceTo(answer.at("hub"))).isCloseTo(10, within(1e-9));
    }
}
