package dev.bricard.kernel.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.diagnose.Answer;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Refusal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplicationTest {
    private static final String HOLE =
            "point o 0 0; point p 10 0; circle hole p 1; fixed o; distanceX p = 10; distanceY p = 0; bore: radius hole = 1";

    /** A tab with an arc, a bend and a spline, with nothing left free. */
    private static final String TAB = """
            point o 0 0; point up 0 9; segment axis o up; point a 4 0; point b 8 0; point k 8 1; point c 8 2; point m 6 3
            point d 4 2; segment ab a b; arc tip k b c; spline back c m d degree=2 knots=0,0,0,1,1,1; bend root d a 0.3
            fixed axis ab tip back root
            """;

    private static final List<String> TAB_CURVES = List.of("ab", "tip", "back", "root");

    /** A line, a fillet, and two lines at a corner, of which the last is drawn backwards. */
    private static final String HOOK = """
            point a 0 0; point s 8 0; point o 8 2; point e 10 2; point t 10 9; point u 4 9
            segment floor a s; arc fillet o s e; segment wall e t; segment roof u t; fixed a t u; horizontal floor
            vertical wall; tangent floor fillet; tangent fillet wall; size: radius fillet = 2
            """;

    private SketchEditor editor;

    private Answer replicate(Sketch sketch, List<String> entities, Layout layout) {
        editor = Editors.of(sketch);
        Sketch before = editor.sketch();
        int freedoms = editor.diagnosis().degreesOfFreedom();
        Editors.apply(editor, new Edit.Replicate("it", entities, layout));
        assertThat(editor.sketch().entities()).containsAll(before.entities());
        assertThat(editor.diagnosis().redundant()).isEmpty();
        assertThat(editor.diagnosis().degreesOfFreedom()).isEqualTo(freedoms);
        return Editors.stateOf(editor);
    }

    private Answer set(String id, double value) {
        Editors.apply(editor, new Edit.SetValue(id, value));
        assertThat(editor.diagnosis().redundant()).isEmpty();
        return Editors.stateOf(editor);
    }

    @Test
    void aRowFollowsItsSpacingAndItsOriginal() {
        replicate(Sketches.flat(HOLE), List.of("hole"), new Layout.Row(1000, -3, ""))
                .assertAt("p_it_999", 10 - 2997, 0);
        assertThat(set("it_spacing", 5).at("p_it_999").x()).isCloseTo(10 - 4995, within(5000e-9));
        assertThat(set("bore", 2).radius("hole_it_500")).isCloseTo(2, within(1e-12));
    }

    @Test
    void aGridHasTwoSpacings() {
        replicate(
                Sketches.flat(TAB), TAB_CURVES, new Layout.Grid(new Layout.Row(3, 6, "ab"), new Layout.Row(4, 5, "")));
        set("it_rows_spacing", 7).assertAt("m_it_2_it_rows_3", 18, 24);
    }

    @Test
    void aRingIsSpreadOverATurnAndFollowsItsAngle() {
        replicate(Sketches.flat(TAB), TAB_CURVES, new Layout.Ring(8, "o", 0)).assertAt("m_it_6", 3, -6);
        set("it_angle", Math.PI / 6).assertAt("m_it_6", -6, -3);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void aRingInSpaceTurnsAboutASegment(int count) {
        Sketch sketch = Sketches.space(
                "point o 0 0 0; point up 0 0 9; segment axis o up; point p 5 0 2; sphere ball p 1; fixed axis ball");
        replicate(sketch, List.of("ball"), new Layout.Ring(count, "axis", 0))
                .assertAt("p_it_" + count / 2, new Vec3(-5, 0, 2));
    }

    @Test
    void aMirrorTurnsArcsAndBendsRound() {
        Answer answer = replicate(Sketches.flat(TAB), TAB_CURVES, new Layout.Mirror("axis"));
        assertThat(answer.shape("tip_it_1", Shape.Arc.class)).isEqualTo(new Shape.Arc("k_it_1", "c_it_1", "b_it_1"));
        assertThat(answer.shape("root_it_1", Shape.Bend.class).bulge()).isEqualTo(-0.3);
        answer.assertAt("m_it_1", -6, 3);
    }

    @Test
    void aPointOnTheMirrorIsSharedSoThatTheOutlineCloses() {
        Sketch half = Sketches.flat(
                "point o 0 0; point up 0 9; segment axis o up; point a 3 2; point t 0 6; on t axis; segment low o a; segment high a t");
        replicate(half, List.of("low", "high"), new Layout.Mirror("axis"));
        Editors.apply(
                editor,
                new Edit.AddConstraint(Sketches.constraint("kite: area low high low_it_1 high_it_1 reference")));
        assertThat(Editors.stateOf(editor).constraint("kite").value()).isCloseTo(18, within(1e-9));
    }

    @Test
    void anOffsetKeepsItsDistanceThroughSmoothJointsAndCorners() {
        Answer answer =
                replicate(Sketches.flat(HOOK), List.of("floor", "roof", "wall", "fillet"), new Layout.Offset(1));
        answer.assertAt("s_it_1", 8, 1);
        answer.assertAt("t_it_1", 9, 8);
        answer.assertAt("u_it_1", 4, 8);
        set("size", 5).assertAt("e_it_1", 9, 5);
        set("it_distance", 3).assertAt("t_it_1", 7, 6);
        Proposal tooFar = Editors.propose(editor, new Edit.SetValue("it_distance", 4.5));
        assertThat(tooFar.limits().get(0).reachable()).isCloseTo(4, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, -2})
    void theCornersOfArcsAreWhereTheirOffsetsCross(double distance) {
        Sketch lens = Sketches.flat(
                "point a 0 4; point b 0 -4; point l -3 0; point r 1 0; arc right l b a; arc left r a b; fixed right left");
        Vec3 corner = replicate(lens, List.of("right", "left"), new Layout.Offset(distance))
                .at("a_it_1");
        assertThat(corner.distanceTo(new Vec3(-3, 0, 0))).isCloseTo(5 - distance, within(1e-12));
        assertThat(corner.distanceTo(new Vec3(1, 0, 0))).isCloseTo(Math.sqrt(17) - distance, within(1e-12));
        assertThat(corner.y()).isPositive();
    }

    @Test
    void aRingWhoseInstancesShareTheirEndsClosesAndIsNotRedundant() {
        Answer.sound(Sketches.flat("""
                point o 0 0; point a 5 0; point b 0.2 5.5; point c -4.6 0.3; point d 0 -5.2; fixed o a
                segment ab a b; segment bc b c; segment cd c d; segment da d a; circularPattern o ab bc cd count=3
                distanceX b = 0
                """), 0).assertAt("d", 0, -5);
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(List.of("floor"), new Layout.Row(1, 2, ""), "count of 2 or more"),
                Arguments.of(List.of("floor"), new Layout.Row(Integer.MAX_VALUE, 2, ""), "more than 100000 points"),
                Arguments.of(List.of("floor"), new Layout.Row(3, Double.NaN, ""), "spacing"),
                Arguments.of(List.of("floor"), new Layout.Row(3, 2, "fillet"), "not the arc 'fillet'"),
                Arguments.of(List.of("flor"), new Layout.Mirror("wall"), "no entity 'flor'"),
                Arguments.of(List.of("floor"), new Layout.Mirror(""), "no entity ''"),
                Arguments.of(List.of(), new Layout.Mirror("wall"), "nothing to copy"),
                Arguments.of(List.of("o"), new Layout.Ring(3, "o", 0), "not all at the centre"),
                Arguments.of(List.of("floor", "wall"), new Layout.Offset(1), "joined end to end"),
                Arguments.of(List.of("floor", "fillet"), new Layout.Offset(2.5), "nothing would be left of 'fillet'"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsRefusedByName(List<String> entities, Layout layout, String complaint) {
        assertThatThrownBy(() -> replicate(Sketches.flat(HOOK), entities, layout))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(complaint);
    }
}
