package dev.bricard.kernel.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.diagnose.Answer;
import dev.bricard.kernel.diagnose.Limit;
import dev.bricard.kernel.diagnose.ReachedEnd;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.diagnose.Travel;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Parameter;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.solve.Grip;
import dev.bricard.kernel.solve.Target;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters and ranges under edits, drags and sliders. */
class ParameterEditTest {
    private static final String TRIANGLE = """
            point a 0 0; point b 14 0; point c 5 12; fixed a; horizontal a b; parameter w 7; parameter twice 2*w
            left: distance a c = 13; right: distance b c = 15; base: distance a b = twice
            """;
    private static final String CRANK = "point o 0 0; point t 0 5; segment arm o t; fixed o;";

    private static Answer dragged(String sketch, String point, double... places) {
        SketchEditor editor = Editors.of(Sketches.flat(sketch));
        Drag drag = editor.drag(List.of(new Grip(point, Grip.Mode.WHOLE, null)), Map.of());
        for (int i = 0; i < places.length; i += 2) {
            drag.move(List.of(new Target(new Vec3(places[i], places[i + 1], 0), null)), Budget.unlimited());
        }
        Editors.restore(editor, drag.patch());
        assertThat(editor.diagnosis().status()).isEqualTo(Status.SOLVED);
        return Editors.stateOf(editor);
    }

    private static Travel travel(String sketch, String id) {
        return Editors.of(Sketches.flat(sketch)).travel(id, Budget.unlimited());
    }

    @Test
    void aChangedParameterIsFollowedAndUndone() {
        SketchEditor editor = Editors.of(Sketches.flat(TRIANGLE + "point far 99 99"));
        Sketch before = editor.sketch();
        Proposal proposal = Editors.apply(editor, new Edit.SetValue("w", 2));
        Editors.stateOf(editor).assertAt("c", -5, 12);
        assertThat(proposal.patch().parameters())
                .map(placed -> placed.item().value())
                .containsExactly(2.0, 4.0);
        assertThat(proposal.patch().entities())
                .map(placed -> placed.item().id())
                .containsExactly("b", "c");
        Editors.restore(editor, proposal.inverse());
        assertThat(editor.sketch()).isEqualTo(before);
    }

    @Test
    void theFigureFollowsThePathOfTheParameterAndNotAShortCut() {
        // In a straight line from its old place to its new one, p would pass the hub, and the elbow would swing round.
        SketchEditor editor = Editors.of(Sketches.flat("""
                point o 0 0; point p 8 0; point elbow 4 3; fixed o; distance o elbow = 5; distance elbow p = 5
                parameter turn 0; distanceX p = 8*cos(turn); distanceY p = 8*sin(turn)
                """));
        Editors.apply(editor, new Edit.SetParameter(new Parameter("turn", Math.PI)));
        Editors.stateOf(editor).assertAt("elbow", -4, -3);
    }

    @Test
    void aParameterThatCannotGetThereGivesTheFarthestValueThatWorks() {
        SketchEditor editor = Editors.of(Sketches.flat(TRIANGLE));
        Proposal proposal = Editors.propose(editor, new Edit.SetValue("w", 20));
        assertThat(proposal.status()).isEqualTo(Status.CONFLICTING);
        Limit limit = proposal.limits().get(0);
        assertThat(limit.constraint()).isEqualTo("w");
        assertThat(limit.reachable()).isBetween(14 - 1e-4, 14.0);
        Editors.apply(editor, new Edit.SetValue("w", limit.reachable()));
    }

    @Test
    void aNumberTypedOverAnExpressionReplacesIt() {
        SketchEditor editor = Editors.of(Sketches.flat(TRIANGLE));
        Editors.apply(
                editor, new Edit.SetValue("base", 4), new Edit.RemoveParameter("twice"), new Edit.RemoveParameter("w"));
        Editors.stateOf(editor).assertAt("c", -5, 12);
        assertThat(editor.parameters()).isEmpty();
    }

    @Test
    void aParameterInUseCannotGoNorComeToDivideByZero() {
        SketchEditor editor = Editors.of(Sketches.flat(TRIANGLE + "parameter share 1/(w-3)"));
        assertThatThrownBy(() -> Editors.propose(editor, new Edit.RemoveParameter("w")))
                .hasMessageContaining("'twice' names 'w'");
        assertThatThrownBy(() -> Editors.propose(editor, new Edit.SetValue("w", 3)))
                .hasMessageContaining("divides by zero");
    }

    @Test
    void aDragMovesAFreeParameterAndWhatReadsIt() {
        Answer end = dragged(
                "point a 0 0; point b 4 0; point c 4 2; fixed a; horizontal a b; vertical b c; parameter k 2 free; distance a b = 2*k; tall: distance b c = k",
                "b",
                10,
                0);
        end.assertAt("c", 10, 5);
        assertThat(end.sketch().parameters().get(0).value()).isCloseTo(5, within(1e-8));
        assertThat(end.constraint("tall").value()).isCloseTo(5, within(1e-8));
    }

    @Test
    void aDragSlidesAlongALimitAndComesAwayAgain() {
        String tether = CRANK + "reach: length arm max=10";
        Answer taut = dragged(tether, "t", 0, 30, 30, 40, 40, 30);
        assertThat(taut.at("t").distanceTo(new Vec3(8, 6, 0))).isLessThan(1e-5);
        assertThat(taut.diagnosis().reached()).containsExactly(new ReachedEnd("reach", true));
        dragged(tether, "t", 0, 30, 30, 40, 3, 1).assertAt("t", 3, 1);
    }

    @Test
    void aDragComesToRestInACornerOfTwoLimits() {
        dragged(CRANK + "distanceX t max=3; distanceY t min=2", "t", 9, -9).assertAt("t", 3, 2);
    }

    @Test
    void aDragCannotLeapANarrowGap() {
        Answer end = dragged(CRANK + "length arm = 5; angle arm min=1° max=359°", "t", 5, 1, 5, -1);
        end.assertAt("t", 5 * Math.cos(Math.toRadians(1)), 5 * Math.sin(Math.toRadians(1)));
        dragged(
                        "point o 0 0; point s 5 0; point e 4.999 -0.09999499987499; arc rail o s e; fixed rail; point p 4 3; within p rail",
                        "p",
                        5,
                        1,
                        5,
                        -1)
                .assertAt("p", 5, 0);
    }

    @Test
    void aLimitPushesWhatElseIsFree() {
        Answer end = dragged("point a 0 0; point b 5 0; distanceX a b min=2", "a", 10, 0);
        end.assertAt("a", 10, 0);
        end.assertAt("b", 12, 0);
    }

    @ParameterizedTest
    @CsvSource({"base, 2, 28", "w, 1, 14", "left, 1, 29"})
    void aSliderEndsWhereTheTriangleFolds(String id, double lower, double upper) {
        Travel travel = travel(TRIANGLE, id);
        assertThat(travel.lower().value()).isBetween(lower - 1e-7, lower + 1e-3);
        assertThat(travel.upper().value()).isBetween(upper - 1e-3, upper + 1e-7);
        assertThat(travel.upper().open()).isFalse();
        assertThat(travel.upper().constraints()).containsExactlyInAnyOrder("left", "right", "base");
    }

    @Test
    void aSliderEndsAtARangeOrAtZeroOrNowhere() {
        Travel held = travel(CRANK + "long: length arm = 5; guard: distance o t min=2 max=9", "long");
        assertThat(held.lower().value()).isCloseTo(2, within(1e-7));
        assertThat(held.upper().value()).isCloseTo(9, within(1e-7));
        assertThat(held.upper().constraints()).containsExactlyInAnyOrder("long", "guard");
        Travel loose = travel("point a 0 0; point b 3 4; gap: distance a b = 5", "gap");
        assertThat(loose.lower().value()).isZero();
        assertThat(loose.lower().explanation()).contains("cannot be negative");
        assertThat(loose.upper().open()).isTrue();
    }

    @Test
    void aCrankTurnsAllTheWayAndARockerDoesNot() {
        String frame =
                "point a 0 0; point d 10 0; point b 0 4; point c 8 7; segment crank a b; fixed a d; length crank = 4; turn: angle crank = 90°; distance b c = 8;";
        assertThat(travel(frame + "distance c d = 7", "turn").lower().open()).isTrue();
        Travel rocker = travel(frame + "distance c d = 5", "turn");
        double fold = Math.acos((16 + 100 - 169) / 80.0);
        assertThat(rocker.upper().value()).isCloseTo(fold, within(1e-4));
        assertThat(rocker.lower().value()).isCloseTo(-fold, within(1e-4));
    }
}
