package dev.bricard.kernel.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketches;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The constructions of Arber and Jean's paper, and other figures whose answers have closed forms. */
class ClassicalFiguresTest {
    private static final String TRIANGLE = """
            point a 0 0; point b 14 0; point c 5 12; segment ab a b; segment bc b c; segment ca c a; fixed a b c
            """;

    @Test
    void theBisectorsOfATriangleMeetInTheCentreOfItsIncircle() {
        Answer answer = Answer.sound(Sketches.flat(TRIANGLE + """
                point o 5 3; circle in o 2; tangent ab in; tangent bc in; tangent ca in
                first: angle b a o reference; second: angle o a c reference
                third: angle a c o reference; fourth: angle o c b reference
                """), 0);
        answer.assertAt("o", 6, 4);
        assertThat(answer.radius("in")).isCloseTo(4, within(1e-9));
        assertThat(answer.constraint("first").value())
                .isCloseTo(answer.constraint("second").value(), within(1e-9));
        assertThat(answer.constraint("third").value())
                .isCloseTo(answer.constraint("fourth").value(), within(1e-9));
    }

    @Test
    void theThirdPerpendicularBisectorFollowsFromTheOtherTwo() {
        Answer answer = Answer.to(Sketches.flat(TRIANGLE + """
                point o 6 5; segment oa o a; segment ob o b; segment oc o c
                first: equal oa ob; second: equal ob oc; third: equal oc oa
                """));
        answer.assertAt("o", 7, 4.125);
        assertThat(answer.redundant()).containsExactly(List.of("first", "second", "third"));
    }

    @Test
    void aCirclePassesThroughThreePointsAndGivesAPointItsPower() {
        Answer answer = Answer.sound(Sketches.flat(TRIANGLE + """
                point o 6 5; circle round o 7; on a round; on b round; on c round
                point p -6 0; fixed p; gap: distance p round reference
                """), 0);
        assertThat(answer.radius("round")).isCloseTo(8.125, within(1e-9));
        double gap = answer.constraint("gap").value();
        assertThat(gap * (gap + 2 * 8.125)).isCloseTo(6 * 20, within(1e-8));
    }

    @Test
    void aCircleTouchesTwoLinesAndACircle() {
        Answer answer = Answer.sound(Sketches.flat("""
                point a 0 0; point b 30 0; point c 0 30; segment ab a b; segment ac a c; point q 10 10; circle given q 10
                fixed ab ac given; point o 2 1.5; circle wanted o 1; tangent ab wanted; tangent ac wanted
                tangent given wanted
                """), 0);
        assertThat(answer.radius("wanted")).isCloseTo(10 * (3 - 2 * Math.sqrt(2)), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void eachChoiceOfSidesGivesOneOfTheEightCirclesOfApollonius(int choice) {
        StringBuilder text = new StringBuilder("""
                point p0 0 0; point p1 12 0; point p2 5 10; circle c0 p0 1; circle c1 p1 2; circle c2 p2 1.5
                fixed c0 c1 c2; point o 6 3; circle wanted o 6.5
                """);
        for (int i = 0; i < 3; i++) {
            text.append("tangent wanted c%d side=%s;".formatted(i, (choice >> i & 1) == 1 ? "AROUND" : "OUTSIDE"));
        }
        Answer answer = Answer.sound(Sketches.flat(text.toString()), 0);
        for (int i = 0; i < 3; i++) {
            double reach = answer.radius("wanted") + ((choice >> i & 1) == 1 ? -1 : 1) * answer.radius("c" + i);
            assertThat(answer.at("o").distanceTo(answer.at("p" + i))).isCloseTo(reach, within(1e-9));
        }
    }

    @Test
    void circlesThatCrossAtRightAnglesMeetPythagoras() {
        Answer.sound(Sketches.flat("""
                point p 0 0; point q 9 0; circle a p 3; circle b q 4; fixed a; radius b = 4; horizontal p q
                angle a b = 90°
                """), 0).assertAt("q", 5, 0);
    }

    @Test
    void aSphereCutsAPlaneAtAGivenAngle() {
        Answer.sound(Sketches.space("""
                plane floor 0 0 3 6; fixed floor; point o 1 1 5; sphere ball o 4; radius ball = 4
                distanceX o = 1; distanceY o = 1; angle ball floor = 60°
                """), 0).assertAt("o", new Vec3(1, 1, 4));
    }

    @Test
    void anEllipseRestsOnALineAtItsSupport() {
        Answer answer = Answer.sound(Sketches.flat("""
                point a -9 0; point b 9 0; segment floor a b; fixed floor; point o 0 4.5; point m 4 7.4; point n -1 6
                ellipse oval o m 2.2; segment major o m; segment minor o n; on n oval; perpendicular major minor
                length major = 5; length minor = 2; angle major = 30°; distanceX o = 0; touch: tangent floor oval
                """), 0);
        answer.assertAt("o", 0, Math.hypot(5 * 0.5, 2 * Math.sqrt(0.75)));
        assertThat(answer.constraint("touch").side()).isEqualTo(Side.LEFT);
    }

    @Test
    void anEllipticalArcKeepsItsEndsOnItsEllipse() {
        Answer answer = Answer.sound(Sketches.flat("""
                point o 0 0; point m 5 0; point s 3 2; point e -4 1.5; ellipticalArc cap o m 2.8 s e
                fixed o m; distanceX s = 3; distanceY s = 2.4; distanceX e = -4
                """), 0);
        assertThat(answer.shape("cap", Shape.EllipticalArc.class).minorRadius()).isCloseTo(3, within(1e-9));
        answer.assertAt("e", -4, 1.8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth round blend", "smooth round blend; tangent round blend"})
    void aSplineTakesTheCurvatureOfAnArc(String joint) {
        Answer answer = Answer.sound(Sketches.flat("""
                point o 0 6; point s -6 6; point e 0 0; arc round o s e; fixed round
                point h 3 0.4; point i 7 1; point j 9 6; spline blend e h i j; fixed j; distanceX h = 3; distanceX i = 7
                """ + joint), 0);
        // A cubic starts with curvature 2/3 of its third point's height over the square of its first leg.
        answer.assertAt("h", 3, 0);
        answer.assertAt("i", 7, 1.5 * 9 / 6);
    }

    @Test
    void aRationalSplineCanBeACircle() {
        Answer.sound(Sketches.flat("""
                point a 5 0; point b 5 5; point c 0 5; point p 3.2 3.5; distanceX p = 3
                spline quarter a b c degree=2 knots=2,2,2,7,7,7 weights=1,0.7071067811865476,1; fixed quarter
                on p quarter
                """), 0).assertAt("p", 3, 4);
    }

    @Test
    void aPointCannotRunOffTheEndOfASpline() {
        Answer answer = Answer.to(Sketches.flat("""
                point a 0 0; point b 3 0; point c 6 0; point d 9 0; spline rail a b c d; pin: fixed rail
                point p 8 0; ride: on p rail; reach: distanceX p = 10
                """));
        assertThat(answer.conflicting()).containsExactly(List.of("pin", "ride", "reach"));
        assertThat(answer.diagnosis().conflicting().get(0).explanation()).contains("off the end of spline 'rail'");
        assertThat(answer.limits().get(0).reachable()).isCloseTo(9, within(1e-4));
    }

    @Test
    void skewLinesKeepTheirDistanceAndAngle() {
        Answer answer = Answer.sound(Sketches.space("""
                point a 0 0 0; point b 9 0 0; segment ab a b; fixed ab; point c 4 -3 2; point d 5 6 3; segment cd c d
                distance ab cd = 5; angle ab cd = 60°
                """), 4);
        Vec3 along = answer.at("d").minus(answer.at("c")).unit();
        assertThat(along.x()).isCloseTo(0.5, within(1e-9));
        assertThat(Vec3.X.cross(along).unit().dot(answer.at("c"))).isCloseTo(5, within(1e-9));
    }

    @Test
    void aDistanceDoesNotRepeatAParallelThatIsStated() {
        Answer answer = Answer.sound(Sketches.space("""
                plane floor 0 0 1 0; fixed floor; plane shelf 0.1 0 1 4; parallel floor shelf; distance shelf floor = 6
                point a 0 0 9; point b 5 0 8; segment rod a b; distance rod shelf = 2; parallel rod shelf
                """), 4);
        assertThat(answer.shape("shelf", Shape.Plane.class).offset()).isCloseTo(6, within(1e-9));
        assertThat(List.of(answer.at("a").z(), answer.at("b").z())).allMatch(z -> Math.abs(z - 8) < 1e-9);
    }

    @Test
    void aCircleInSpacePassesThroughThreePoints() {
        Answer answer = Answer.sound(Sketches.space("""
                point a 3 0 0; point b 0 3 0; point c 0 0 3; fixed a b c; point o 1 0.5 1.3; circle ring o 2 1 0.8 1.3
                on a ring; on b ring; on c ring
                """), 0);
        answer.assertAt("o", new Vec3(1, 1, 1));
        assertThat(answer.radius("ring")).isCloseTo(Math.sqrt(6), within(1e-9));
        assertThat(answer.shape("ring", Shape.Circle.class).normal().distanceTo(new Vec3(1, 1, 1).unit()))
                .isLessThan(1e-9);
    }

    @Test
    void aWorkplaneCarriesItsDrawingWhereTheSolverPutsIt() {
        Answer answer = Answer.sound(Sketches.space("""
                point p 1 1 1; point q 1 4 5; point r 9 1 1; fixed p q r
                workplane sheet 0 0 0 0 -0.3 1 0.1 1 0.3
                point a 0 0 on=sheet; point b 4 0.3 on=sheet; point c 4.4 -2 on=sheet
                segment ab a b on=sheet; segment bc b c on=sheet
                fixed a; horizontal ab; vertical bc; length bc = 2; coincident a p; coincident b q; on r sheet
                """), 0);
        assertThat(answer.shape("c", Shape.Point.class).at().distanceTo(new Vec3(5, -2, 0)))
                .isLessThan(1e-9);
        answer.assertAt("c", new Vec3(3, 4, 5));
    }
}
