package dev.bricard.kernel.autoconstrain;

import static dev.bricard.kernel.sketch.Sketches.flat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.edit.Edit;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoConstraintsTest {
    private static final Settings EXACT = new Settings(0, 0, Set.of(), true);
    private static final Settings ROUGH = new Settings(0.5, Math.toRadians(3), Set.of(), true);

    private static final String SLOT = """
            point a 0 0; point b 20 0; point c 20 8; point d 0 8; point l 0 4; point r 20 4
            segment ab a b; segment cd c d; arc right r b c; arc left l d a
            """;

    /** The proposed constraints, once the batch is seen to leave the sketch solved, fixed and with nothing twice. */
    private static List<Constraint> propose(Sketch sketch, Settings settings) {
        Suggestion suggestion = AutoConstraints.propose(sketch, settings, Budget.unlimited());
        Map<String, Entity> entities = sketch.entitiesById();
        List<Constraint> added = new ArrayList<>();
        for (Edit edit : suggestion.edits()) {
            if (edit instanceof Edit.ChangeEntity change) {
                entities.put(change.entity().id(), change.entity());
            } else {
                added.add(((Edit.AddConstraint) edit).constraint());
            }
        }
        Sketch applied = Sieve.with(sketch.withEntities(List.copyOf(entities.values())), added);
        Solution solution = Solver.solve(applied, Budget.unlimited());
        assertThat(solution.diagnosis().status()).isEqualTo(Status.SOLVED);
        assertThat(solution.diagnosis().redundant()).isEmpty();
        assertThat(solution.sketch().entities()).isEqualTo(applied.entities());
        assertThat(solution.diagnosis().degreesOfFreedom()).isEqualTo(suggestion.degreesOfFreedom());
        assertThat(suggestion.degreesOfFreedom() == 0).isEqualTo(settings.withDimensions());
        if (settings.distance() == 0) {
            assertThat(applied.entities()).isEqualTo(sketch.entities());
        }
        return added;
    }

    private static List<String> words(List<Constraint> constraints) {
        return constraints.stream()
                .map(c -> c.kind().jsonName() + " " + String.join(" ", c.entities())
                        + (c.kind().isLength() ? " " + c.value() : ""))
                .toList();
    }

    private static List<Kind> kinds(List<Constraint> constraints) {
        return constraints.stream().map(Constraint::kind).toList();
    }

    @Test
    void aSlotGetsTangenciesARadiusAndALength() {
        List<Constraint> proposed = propose(flat(SLOT), EXACT);

        assertThat(words(proposed))
                .startsWith("horizontal ab", "horizontal cd")
                .endsWith("fixed a", "radius right 4.0", "length ab 20.0")
                .hasSize(9);
        assertThat(kinds(proposed)).filteredOn(Kind.TANGENT::equals).hasSize(4);
    }

    @Test
    void aRoughRectangleOfLooseStrokesIsClosedAndSquared() {
        Sketch strokes = flat("""
                point a 0.1 0; point b 30 0.6; point c 30.2 0.4; point d 29.8 20; point e 30 20.2; point f 0 19.7
                point g 0.2 19.9; point h -0.1 0.2; segment ab a b; segment cd c d; segment ef e f; segment gh g h
                """);

        assertThat(kinds(propose(strokes, ROUGH)))
                .containsExactlyInAnyOrder(
                        Kind.COINCIDENT,
                        Kind.COINCIDENT,
                        Kind.COINCIDENT,
                        Kind.COINCIDENT,
                        Kind.HORIZONTAL,
                        Kind.HORIZONTAL,
                        Kind.VERTICAL,
                        Kind.VERTICAL,
                        Kind.FIXED,
                        Kind.LENGTH,
                        Kind.LENGTH);
        assertThat(kinds(propose(strokes, EXACT))).doesNotContain(Kind.COINCIDENT);
    }

    @Test
    void aTiltedSquareGetsParallelsARightAngleAndOneEquality() {
        Sketch square = flat("""
                point a 0 0; point b 16.1 12; point c 4 28.1; point d -12 15.9
                segment ab a b; segment bc b c; segment cd c d; segment da d a
                """);

        assertThat(kinds(propose(square, new Settings(0.5, 0.05, Set.of(), false))))
                .containsExactlyInAnyOrder(Kind.PARALLEL, Kind.PARALLEL, Kind.PERPENDICULAR, Kind.EQUAL);
    }

    @Test
    void circlesTouchOnlyWhereCurvesAreDrawn() {
        Sketch sketch = flat("""
                point a 0 0; point b 30 0; segment floor a b; point p 10 5.1; circle ball p 5; point q 50 7; circle far q 7
                point r 19.7 8.3; circle next r 5.2; point t 22 0.2; point u 25 -9; segment leg t u
                """);

        assertThat(words(propose(sketch, ROUGH)))
                .contains("tangent floor ball", "tangent ball next", "on t floor", "equal ball next")
                .noneMatch(word -> word.matches("tangent.*far.*"));
    }

    @Test
    void aStepShorterThanTheToleranceSurvives() {
        Sketch stair = flat("""
                point a 0 0; point b 10 0; point c 10 0.3; point d 20 0.3; segment ab a b; segment bc b c; segment cd c d
                """);

        assertThat(words(propose(stair, ROUGH))).contains("vertical bc", "length bc 0.3");
    }

    @Test
    void whatTheSketchHasStaysAndIsNotRepeated() {
        Sketch begun = flat(SLOT + "fixed l; horizontal1: horizontal ab; parameter w 20; length ab = w");

        List<Constraint> proposed = propose(begun, EXACT);

        assertThat(kinds(proposed)).doesNotContain(Kind.FIXED, Kind.LENGTH);
        assertThat(proposed.get(0).id()).isEqualTo("horizontal2");
    }

    @Test
    void omittedKindsAreMadeUpForByDimensions() {
        assertThat(kinds(propose(flat(SLOT), new Settings(0, 0, Set.of(Kind.TANGENT, Kind.LENGTH), true))))
                .doesNotContain(Kind.TANGENT, Kind.LENGTH);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "point a 3 4",
                "point a 0 0; point b 0 0; segment nothing a b",
                "point c 0 0; point d 0 0; point a 5 0; point b -5 0; point e 5 0; point f -5 0; arc up c a b; arc down d f e",
                "point c 0 0; point m 9 2; ellipse e c m 4",
                "point c 0 0; point m 9 0; point s 9 0; point t 0 4; ellipticalArc e c m 4 s t",
                "point a 0 0; point b 10 0; point c 20 10; segment ab a b; bend bc b c 0.41421356237309503; bend ca c a 0",
                "point a 0 0; point b 5 0; point c 9 3; point d 12 9; point e -7 0; spline s a b c d; segment ea e a",
                "point a 0 0; point b 9 0; point c 3 4; segment ab a b; body piece ab c; point d 9 7; segment bd b d",
                "point a 0 0; point b 9 0; segment one a b; segment two a b; segment back b a"
            })
    void everyKindOfEntityIsFixed(String text) {
        for (Settings settings : List.of(EXACT, ROUGH)) {
            assertThat(kinds(propose(flat(text), settings))).containsOnlyOnce(Kind.FIXED);
        }
    }

    @Test
    void unitsAndOriginDoNotMatter() {
        Sketch far = Sketches.transformed(flat(SLOT), 1e-6, new Vec3(0.25, -0.5, 0));

        assertThat(kinds(propose(far, EXACT))).isEqualTo(kinds(propose(flat(SLOT), EXACT)));
    }

    /** On a small lattice, nearly everything is level, equal or touching by chance, and much of it twice over. */
    @Test
    void scribblesOnALatticeComeOutFixedWithNothingTwice() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            double noise = trial % 2 * 0.1;
            DoubleSupplier coordinate = () -> 5 * random.nextInt(5) + noise * random.nextDouble(-1, 1);
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < 8; i++) {
                text.append("point a%d %s %s;".formatted(i, coordinate.getAsDouble(), coordinate.getAsDouble()));
                text.append(
                        random.nextInt(4) == 0
                                ? "circle c%d a%d %s;"
                                        .formatted(i, i, 5 + 5 * random.nextInt(2) + noise * random.nextDouble())
                                : "point b%d %s %s; segment s%d a%d b%d;"
                                        .formatted(i, coordinate.getAsDouble(), coordinate.getAsDouble(), i, i, i));
            }

            assertThat(propose(flat(text.toString()), noise == 0 ? EXACT : ROUGH))
                    .as(text.toString())
                    .isNotEmpty();
        }
    }

    @Test
    void whatCannotBeProposedForIsRefused() {
        assertThatThrownBy(() -> propose(Sketches.space("point a 0 0 0"), EXACT))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("2D");
        assertThatThrownBy(() -> propose(flat(SLOT + "length ab = 3; distance a b = 4"), EXACT))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("not solved");
        assertThatThrownBy(() -> new Settings(Double.NaN, 0, Set.of(), true)).hasMessageContaining("distance");
        assertThatThrownBy(() -> new Settings(0, 1, Set.of(), true)).hasMessageContaining("angle");
    }
}
