package dev.bricard.kernel.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lengths and areas against their closed forms. */
class OutlineTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "point a 0 0; point b 4 0; point c 0 3; segment x b a; segment y c a; segment z b c|y x z|12|6",
                "point o 1 1; circle x o 2|x|12.566370614359172|12.566370614359172",
                "point o 0 0; point a 2 0; point b -2 0; arc x o a b; segment y a b|y x|10.283185307179586|6.283185307179586",
                "point a 2 0; point b -2 0; bend x a b -1; bend y a b 0|x y|10.283185307179586|6.283185307179586",
                "point a 0 0; point b 9 0; bend x a b 1e-7; segment y a b|x y|18|2.7e-6",
                "point o 0 0; point m 3 4; ellipse x o m 3|x|25.526998863398131|47.12388980384690",
                "point o 0 0; point m 1000 0; ellipse x o m 1|x|4000.015588104688|3141.592653589793",
                "point o 0 0; point m 5 0; point s 0 3; point e 0 -3; ellipticalArc x o m 3 s e; segment y s e|x y|18.763499431699066|23.56194490192345",
                "point a -1 1; point b 0 -1; point c 1 1; spline x a b c degree=2 knots=0,0,0,1,1,1; segment y a c|x y|4.957885715089195|1.3333333333333333",
                "point a 1 0; point b 1 1; point c 0 1; spline x a b c degree=2 knots=0,0,0,1,1,1 weights=1,0.7071067811865476,1; segment y a c|x y|2.9850098891679915|0.2853981633974483"
            })
    void perimeterAndAreaAreExact(String drawing, String outline, double perimeter, double area) {
        Answer answer = Answer.to(Sketches.flat(
                drawing + "; round: perimeter " + outline + " reference; inside: area " + outline + " reference"));
        assertThat(answer.constraint("round").value()).isCloseTo(perimeter, within(1e-11 * perimeter));
        assertThat(answer.constraint("inside").value()).isCloseTo(area, within(1e-9 * area));
    }

    @Test
    void aSplineKeepsItsLengthExactThoughItChangesShapeEntirely() {
        Sketch solved = Answer.sound(Sketches.flat("""
                point a 0 0; point b 5 0.1; point c 10 0; spline wire a b c degree=2 knots=0,0,0,1,1,1; fixed a c
                distanceX b = 5; length wire = 400; long: length wire reference
                """), 0).sketch();
        assertThat(Answer.to(solved).constraint("long").value()).isCloseTo(400, within(400e-9));
    }

    @Test
    void aDistanceRunsAlongASegment() {
        Answer.sound(
                        Sketches.flat(
                                "point a 0 0; point b 3 4; segment ab a b; fixed ab; point p 1 1; on p ab; distanceAlong a p ab = -10"),
                        0)
                .assertAt("p", -6, -8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab bc", "ab bc ca cd", "ab ab", "a"})
    void whatIsNotOneLoopIsRefused(String outline) {
        String drawing =
                "point a 0 0; point b 4 0; point c 0 3; point d 5 5; segment ab a b; segment bc b c; segment ca c a; segment cd c d;";
        assertThatThrownBy(() -> Answer.to(Sketches.flat(drawing + "area " + outline + " = 5")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("one loop");
    }
}
