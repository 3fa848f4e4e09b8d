package dev.bricard.kernel.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.diagnose.Answer;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.linalg.Rotation;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.solve.Grip;
import dev.bricard.kernel.solve.Target;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DragTest {
    private static final String BARS = """
            point a 0 0; point d 10 0; point b 3 0; point c 9 7; fixed a d
            distance a b = 3; distance b c = 9.219544457292887; distance c d = 7.0710678118654755
            """;

    private static final String BODIES = """
            point a 0 0; point d 10 0; fixed a d; point a1 0 0; point b 3 0; body crank a1 b
            point b1 3 0; point c 9 7; point tracer 4 6; body coupler b1 c tracer; point c1 9 7; point d1 10 0
            body rocker c1 d1; coincident a a1; coincident b b1; coincident c c1; coincident d d1
            """;

    private SketchEditor editor;
    private Drag drag;

    private void hold(Sketch sketch, Grip... grips) {
        editor = Editors.of(sketch);
        drag = editor.drag(List.of(grips), Map.of());
    }

    private static Grip whole(String id) {
        return new Grip(id, Grip.Mode.WHOLE, null);
    }

    private static Target at(double x, double y) {
        return new Target(new Vec3(x, y, 0), null);
    }

    private Drag.Frame move(Target... targets) {
        return drag.move(List.of(targets), Budget.unlimited());
    }

    private Answer drop() {
        Editors.restore(editor, drag.patch());
        assertThat(editor.diagnosis().status()).isEqualTo(Status.SOLVED);
        return Editors.stateOf(editor);
    }

    @ParameterizedTest
    @ValueSource(strings = {BARS, BODIES})
    void aFourBarTurnedAHundredTimesKeepsItsBranchAndComesBack(String linkage) {
        hold(Sketches.flat(linkage), whole("b"));
        Answer start = Editors.stateOf(editor);
        for (int frame = 1; frame <= 100 * 24; frame++) {
            double angle = 2 * Math.PI * frame / 24;
            Drag.Frame answer = move(at(3 * Math.cos(angle), 3 * Math.sin(angle)));
            assertThat(answer.reached()).isTrue();
            assertThat(answer.moved())
                    .anyMatch(e ->
                            e.id().equals("c") && ((Shape.Point) e.shape()).at().y() > 0);
        }
        Answer end = drop();
        for (Entity entity : start.sketch().entities()) {
            if (entity.shape() instanceof Shape.Point) {
                assertThat(end.at(entity.id()).distanceTo(start.at(entity.id())))
                        .isLessThan(1e-9 * 10);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 20", "-300, 400", "0.3, -0.4", "-4, 0.1", "1e6, 1e6"})
    void anUnreachableTargetGivesTheNearestPlace(double x, double y) {
        hold(Sketches.flat(BARS), whole("b"));
        assertThat(move(at(x, y)).reached()).isFalse();
        assertThat(drop().at("b").distanceTo(new Vec3(x, y, 0).unit().times(3))).isLessThan(1e-4);
    }

    @Test
    void anArmStretchesOutTowardsAFarTargetAndComesBack() {
        hold(Sketches.flat("""
                point a 0 0; point b 3 4; point c 8 4; point d 11 0; point e 11 -5; fixed a
                distance a b = 5; distance b c = 5; distance c d = 5; distance d e = 5
                """), whole("e"));
        Drag.Frame frame = move(at(-18, 24));
        Entity tip = frame.moved().stream()
                .filter(e -> e.id().equals("e"))
                .findFirst()
                .orElseThrow();
        assertThat(((Shape.Point) tip.shape()).at().distanceTo(new Vec3(-12, 16, 0)))
                .isLessThan(1e-4);
        assertThat(move(at(-6, 8)).reached()).isTrue();
        drop().assertAt("e", -6, 8);
    }

    @Test
    void aParallelogramIsDraggedThroughItsFlatPositions() {
        hold(Sketches.flat("""
                point a 0 0; point d 10 0; point b 0 4; point c 10 4; fixed a d
                distance a b = 4; distance b c = 10; distance c d = 4
                """), whole("b"));
        for (int degrees = 90; degrees <= 400; degrees += 7) {
            double angle = Math.toRadians(degrees);
            assertThat(move(at(4 * Math.cos(angle), 4 * Math.sin(angle))).reached())
                    .isTrue();
        }
        Answer end = drop();
        end.assertAt("c", end.at("b").plus(new Vec3(10, 0, 0)));
    }

    @Test
    void aFrameNamesOnlyWhatMovedAndWhatIsMeasuredAnew() {
        hold(Sketches.flat("""
                point a 0 0; point b 4 0; point c 4 3; fixed a; horizontal a b; vertical b c
                wide: distance a b reference; tall: distance b c reference
                """), whole("c"));
        Drag.Frame frame = move(at(4, 9));
        assertThat(frame.moved()).map(Entity::id).containsExactly("c");
        assertThat(frame.measured()).map(Constraint::value).containsExactly(9.0);
        assertThat(move(at(4, 9)).moved()).isEmpty();
        assertThat(Editors.stateOf(editor).at("c").y()).isEqualTo(3);
    }

    @Test
    void aBendIsPulledThroughStraight() {
        hold(
                Sketches.flat("point a -5 0; point b 5 0; bend bow a b 0.4; fixed a b"),
                new Grip("bow", Grip.Mode.THROUGH, null));
        for (double height : new double[] {-1, -1e-7, 0, 1e-7, 1, 7}) {
            Entity moved = move(at(0, height)).moved().get(0);
            assertThat(((Shape.Bend) moved.shape()).bulge()).isCloseTo(-height / 5, within(1e-13));
        }
    }

    @Test
    void aCircleIsMovedWholeOrResizedByItsRimButNeverVanishes() {
        Sketch circle = Sketches.flat("point o 1 1; circle round o 2");
        hold(circle, new Grip("round", Grip.Mode.WHOLE, new Vec3(3, 1, 0)));
        move(at(8, 5));
        drop().assertAt("o", 6, 5);
        hold(circle, new Grip("round", Grip.Mode.THROUGH, null));
        move(at(7, 1));
        assertThat(drop().radius("round")).isCloseTo(6, within(0.01));
        hold(
                Sketches.flat("point o 0 0; circle round o 2; point p 2 0; fixed o; on p round; horizontal o p"),
                whole("p"));
        assertThat(move(at(0, 0)).reached()).isFalse();
        assertThat(drop().radius("round")).isBetween(1e-6, 1e-3);
    }

    @Test
    void severalThingsAreHeldAtOnceAndWeightsSayWhatGivesWay() {
        editor = Editors.of(Sketches.flat("""
                point a 0 0; point b 4 0; segment ab a b; point m 2 0; midpoint m ab; point p 9 9; point q 9 12
                segment pq p q
                """));
        drag = editor.drag(List.of(whole("pq"), whole("m")), Map.of("a", 3.0));
        assertThat(move(at(10, 10.5), at(2, 2)).reached()).isTrue();
        Answer end = drop();
        end.assertAt("q", 10, 12);
        end.assertAt("a", 0, 1);
        end.assertAt("b", 4, 3);
    }

    @Test
    void aBodyFollowsAPlaceAndATurn() {
        hold(
                Sketches.space("point a 0 0 0; point b 4 0 0; point c 0 3 0; body lump a b c"),
                new Grip("lump", Grip.Mode.WHOLE, Vec3.ZERO));
        Vec3 turn = new Vec3(1, -2, 1.5);
        assertThat(move(new Target(new Vec3(1, 2, 3), turn)).reached()).isTrue();
        Answer end = drop();
        end.assertAt("b", Rotation.of(turn).apply(new Vec3(4, 0, 0)).plus(new Vec3(1, 2, 3)));
        assertThat(end.shape("lump", Shape.Body.class).pose().rotation().distanceTo(turn))
                .isLessThan(1e-9);
    }

    @Test
    void aDoorSwingsOnItsHinge() {
        hold(Sketches.space("""
                point foot 0 0 0; point head 0 0 9; fixed foot head; point low 0 0 0; point high 0 0 9; point knob 5 0 4
                body door low high knob; coincident low foot; coincident high head
                """), new Grip("door", Grip.Mode.WHOLE, new Vec3(5, 0, 4)));
        move(new Target(new Vec3(-6, 8, 1), null));
        assertThat(drop().at("knob").distanceTo(new Vec3(-3, 4, 4))).isLessThan(1e-5);
    }

    @Test
    void aRiderStopsAtTheEndOfItsSpline() {
        hold(Sketches.flat("""
                point a 0 0; point b 3 2; point c 6 2; point d 9 0; spline rail a b c d; fixed rail
                point p 4.5 1.5; on p rail
                """), whole("p"));
        move(at(15, -2));
        assertThat(drop().at("p").distanceTo(new Vec3(9, 0, 0))).isLessThan(1e-5);
    }

    @Test
    void aBadFrameIsRefusedAndMovesNothing() {
        hold(Sketches.flat(BARS), whole("b"));
        assertThatThrownBy(() -> move(at(Double.NaN, 0)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("'b'");
        assertThatThrownBy(() -> move(new Target(Vec3.Z, null))).isInstanceOf(Refusal.class);
        assertThatThrownBy(this::move).isInstanceOf(Refusal.class).hasMessageContaining("0 targets");
        assertThat(drag.patch().isEmpty()).isTrue();
    }
}
