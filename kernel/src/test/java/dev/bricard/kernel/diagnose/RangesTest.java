package dev.bricard.kernel.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RangesTest {
    private static final String ARM = "point o 0 0; point t 24 18; segment arm o t; fixed o;";

    @Test
    void aRangeThatIsMetMovesNothingAndTakesNoFreedom() {
        Sketch sketch = Sketches.flat(ARM + "length arm min=20 max=55; distance o t min=1; angle arm max=1");
        Answer answer = Answer.sound(sketch, 2);
        assertThat(answer.sketch()).isEqualTo(sketch);
        assertThat(answer.diagnosis().reached()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"min=40 max=50, 40, false", "min=2 max=5, 5, true", "max=10, 10, true", "min=35 max=35, 35,"})
    void aBrokenRangeStopsAtItsNearerEnd(String range, double length, Boolean upper) {
        Answer answer = Answer.sound(Sketches.flat(ARM + "reach: length arm " + range), 2);
        answer.assertAt("t", 0.8 * length, 0.6 * length);
        assertThat(answer.diagnosis().reached())
                .containsExactlyElementsOf(
                        upper == null
                                ? List.of(new ReachedEnd("reach", false), new ReachedEnd("reach", true))
                                : List.of(new ReachedEnd("reach", upper)));
        assertThat(Answer.sound(answer.sketch(), 2).sketch()).isEqualTo(answer.sketch());
    }

    @ParameterizedTest
    @CsvSource({"min=90° max=180°, 90", "min=200° max=350°, 350", "min=300°, 300", "max=10°, 10"})
    void anAngleComesToTheNearerEndThatIsStated(String range, double degrees) {
        double angle = Math.toRadians(degrees);
        Answer.sound(Sketches.flat(ARM + "length arm = 30; angle arm " + range), 1)
                .assertAt("t", 30 * Math.cos(angle), 30 * Math.sin(angle));
    }

    @Test
    void theTighterOfTwoRangesDecides() {
        Answer answer = Answer.sound(Sketches.flat(ARM + "loose: length arm min=40; tight: distance o t min=45"), 2);
        answer.assertAt("t", 36, 27);
        assertThat(answer.diagnosis().reached()).containsExactly(new ReachedEnd("tight", false));
    }

    @Test
    void aRangeThatOtherConstraintsMendDoesNotHoldThemBack() {
        Answer answer = Answer.sound(Sketches.flat(ARM + "length arm min=31; distance o t = 50"), 1);
        answer.assertAt("t", 40, 30);
    }

    @Test
    void aRangeAtTheValueOfADimensionIsNotRedundant() {
        Answer.sound(Sketches.flat(ARM + "length arm max=50; distance o t = 50"), 1)
                .assertAt("t", 40, 30);
    }

    @Test
    void aRangeThatIsMetOnTheWayUsesTheFreedomThatIsLeft() {
        Answer.sound(Sketches.flat(ARM + "distanceY t max=20; length arm = 52"), 1)
                .assertAt("t", 48, 20);
    }

    @Test
    void aRangeKeepsItsSide() {
        Answer answer = Answer.sound(
                Sketches.flat(
                        "point a 0 0; point b 9 0; segment ab a b; fixed ab; point p 4 -1; gap: distance p ab min=3"),
                2);
        answer.assertAt("p", 4, -3);
        assertThat(answer.constraint("gap").side()).isEqualTo(Side.RIGHT);
    }

    @Test
    void rangesTakePartInConflictsAndSetLimits() {
        Answer answer = Answer.to(
                Sketches.flat(
                        ARM
                                + "angle arm max=3; wide: distanceX t max=30; tall: distanceY t min=-1 max=40; back: distanceX t min=0; long: length arm = 60"));
        assertThat(answer.conflicting())
                .singleElement()
                .satisfies(set -> assertThat(set).contains("wide", "tall", "long"));
        assertThat(answer.diagnosis().conflicting().get(0).explanation()).contains("at most 30", "from -1 to 40");
        assertThat(answer.limits())
                .singleElement()
                .satisfies(limit -> assertThat(limit.reachable()).isCloseTo(50, within(1e-6)));
    }

    @Test
    void aRowOfPartsThatEachKeepAGapIsPushedAlong() {
        StringBuilder text = new StringBuilder("point p0 0 0; distanceX p0 = 150;");
        for (int i = 1; i <= 200; i++) {
            text.append("point p%d %d 0; distanceX p%d p%1$d min=1;".formatted(i, 2 * i, i - 1));
        }
        Answer answer = Answer.sound(Sketches.flat(text.toString()), 401);
        answer.assertAt("p100", 250, 0);
        answer.assertAt("p200", 400, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "segment rail a b",
                "bend rail a b 0",
                "bend rail a b 0.3",
                "bend rail a b -2",
                "point o 5 3; arc rail o a b",
                "point o 5 -3; arc rail o a b"
            })
    void aPointBeyondAnEndComesBackToIt(String rail) {
        String fixed = "point a 0 0; point b 10 0; " + rail + "; fixed rail; slide: within p rail;";
        boolean runsAbove = rail.contains("-2");
        Answer answer = Answer.sound(Sketches.flat(fixed + (runsAbove ? "point p 9 -1" : "point p 11 1")), 1);
        answer.assertAt("p", 10, 0);
        assertThat(answer.diagnosis().reached()).containsExactly(new ReachedEnd("slide", true));
    }
}
