package dev.bricard.kernel.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.BudgetExhausted;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
    private static final String QUAD = """
            point a 0 0; point b 30 1; point c 31 19; point d -1 21
            segment ab a b; segment bc b c; segment cd c d; segment da d a
            """;

    private static final String RECTANGLE =
            QUAD + "pin: fixed a; bottom: horizontal ab; right: vertical bc; top: horizontal cd; left: vertical da;";

    @Test
    void countsFreedomsAndNamesWhatCanMove() {
        Answer answer = Answer.sound(Sketches.flat(RECTANGLE + "length ab = 30; point lone 5 5; circle hole b 2"), 4);
        assertThat(answer.diagnosis().freeEntities())
                .containsExactlyInAnyOrder("c", "d", "bc", "cd", "da", "lone", "hole");
    }

    @Test
    void aPistonAtItsDeadCentreIsStillFree() {
        Answer answer = Answer.sound(Sketches.flat("""
                point o 0 0; point crank 2 0; point piston 9 0; fixed o
                distance o crank = 2; distance crank piston = 7; horizontal o piston
                """), 1);
        assertThat(answer.diagnosis().freeEntities()).containsExactly("crank", "piston");
    }

    @Test
    void aFlatTriangleIsSingularButNeitherLooseNorRedundant() {
        Answer answer = Answer.sound(Sketches.flat("""
                point a 0 0; point b 7 0; point c 3 1; fixed a b; distance a c = 3; distance c b = 4
                """), 0);
        assertThat(answer.at("c").distanceTo(new Vec3(3, 0, 0))).isLessThan(1e-6);
        assertThat(answer.diagnosis().freeEntities()).isEmpty();
    }

    @Test
    void aThirdParallelCrankIsRedundantOnlyByItsValueAndLeavesTheFreedom() {
        Answer answer = Answer.to(Sketches.flat("""
                point a 0 0; point b 5 0; point c 10 0; point p 3 4; point m 8 4; point q 13 4; segment bar p q
                pins: fixed a b c; size: length bar = 10; middle: midpoint m bar
                first: distance a p = 5; second: distance b m = 5; third: distance c q = 5
                """));
        assertThat(answer.diagnosis().degreesOfFreedom()).isEqualTo(1);
        assertThat(answer.redundant()).containsExactly(List.of("pins", "middle", "first", "second", "third"));
    }

    @Test
    void namesSeveralRedundantSetsThatRunThroughThreeOrFourOthers() {
        Answer answer = Answer.to(Sketches.flat(RECTANGLE + """
                wide: length ab = 30; tall: length bc = 16; diagonal: distance a c = 34; square: perpendicular cd da
                """));
        assertThat(answer.diagnosis().status()).isEqualTo(Status.SOLVED);
        assertThat(answer.redundant())
                .containsExactly(
                        List.of("bottom", "right", "wide", "tall", "diagonal"), List.of("top", "left", "square"));
        assertThat(answer.diagnosis().redundant().get(1).explanation())
                .isEqualTo(
                        "'top' (horizontal), 'left' (vertical) and 'square' (perpendicular) overlap: each follows from"
                                + " the others, in whole or in part.");
    }

    @Test
    void prefersTheSmallestSetsInAnyOrder() {
        Sketch sketch = Sketches.flat(RECTANGLE + "wide: length ab = 30; upper: length cd = 30; again: length cd = 30");
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            assertThat(Answer.to(Sketches.shuffled(sketch, random)).redundant())
                    .hasSize(2)
                    .anyMatch(set -> Set.copyOf(set).equals(Set.of("upper", "again")));
        }
    }

    @Test
    void aConstraintCountsIfOnlyPartOfItIsImplied() {
        Answer answer =
                Answer.to(Sketches.flat("point a 0 0; point b 1 1; level: horizontal a b; same: coincident a b"));
        assertThat(answer.redundant()).containsExactly(List.of("level", "same"));
    }

    @Test
    void fixingAnArcIsNotRedundantWithItsShapeButItsRadiusIs() {
        String arc = "point o 0 0; point s 3 4; point e -5 0; arc round o s e; pin: fixed round;";
        Answer.sound(Sketches.flat(arc), 0);
        assertThat(Answer.to(Sketches.flat(arc + "size: radius round = 5")).redundant())
                .containsExactly(List.of("pin", "size"));
    }

    @Test
    void aTangentJointIsNotRedundantHoweverItIsTied() {
        String parts =
                "point a 0 0; point b 9 0; segment ab a b; fixed ab; point o 8.5 3; point e 11 3; point s 9.2 0.3;"
                        + "arc round o s e; radius round = 3; angle round = 90°; tangent ab round;";
        Answer.sound(Sketches.flat(parts + "point via 9 1; coincident b via; coincident via s"), 0)
                .assertAt("e", 12, 3);
        Answer.sound(Sketches.flat(parts + "distance b s = 0"), 0).assertAt("e", 12, 3);
        Answer.sound(Sketches.flat(parts + "on s ab; distanceX s = 7"), 0).assertAt("e", 10, 3);
    }

    @Test
    void theEdgesOfAnOctahedronAndOneDiagonalAreOneRedundantSet() {
        Answer answer = Answer.to(withDistancesAsDrawn("""
                point a 3 0.2 0; point b 0 3 0.5; point c -3 0 0.1; point d 0.4 -3 0; point n 0 0.3 4; point s 0.2 0 -3
                """, "ab bc cd da na nb nc nd sa sb sc sd ns"));
        assertThat(answer.diagnosis().degreesOfFreedom()).isEqualTo(6);
        assertThat(answer.redundant())
                .singleElement()
                .satisfies(set -> assertThat(set).hasSize(13));
    }

    private static Sketch withDistancesAsDrawn(String points, String edges) {
        Answer drawn = Answer.to(Sketches.space(points));
        return Sketches.space(points
                + Stream.of(edges.split(" ", -1))
                        .map(edge -> "%s: distance %c %c = %s;"
                                .formatted(
                                        edge,
                                        edge.charAt(0),
                                        edge.charAt(1),
                                        drawn.at(edge.substring(0, 1)).distanceTo(drawn.at(edge.substring(1)))))
                        .collect(Collectors.joining()));
    }

    @Test
    void namesSeveralConflictsAtOnceAndLeavesTheDrawing() {
        Sketch sketch = Sketches.flat(RECTANGLE + """
                wide: length ab = 30; upper: length cd = 32; tall: length bc = 20; high: distanceY a d = 25
                """);
        Answer answer = Answer.to(sketch);
        assertThat(answer.diagnosis().status()).isEqualTo(Status.CONFLICTING);
        assertThat(answer.conflicting()).hasSize(2);
        assertThat(answer.sketch().entities()).isEqualTo(sketch.entities());
        answer.conflicting().forEach(set -> assertMinimalConflict(sketch, set));
    }

    private static void assertMinimalConflict(Sketch sketch, List<String> set) {
        assertThat(Answer.to(only(sketch, set, "")).diagnosis().status()).isEqualTo(Status.CONFLICTING);
        for (String spared : set) {
            assertThat(Answer.to(only(sketch, set, spared)).diagnosis().status())
                    .as(spared)
                    .isNotEqualTo(Status.CONFLICTING);
        }
    }

    private static Sketch only(Sketch sketch, List<String> ids, String spared) {
        return new Sketch(
                sketch.dimension(),
                sketch.entities(),
                sketch.constraints().stream()
                        .filter(c -> ids.contains(c.id()) && !c.id().equals(spared))
                        .toList());
    }

    @Test
    void aLoopTooShortToCloseConflictsThoughNoRowDependsOnAnother() {
        Answer answer = Answer.to(Sketches.flat(QUAD + """
                pin: fixed a; level: horizontal ab; long: length ab = 80
                one: length bc = 20; two: length cd = 30; three: length da = 20
                """));
        assertThat(answer.conflicting()).containsExactly(List.of("long", "one", "two", "three"));
        assertThat(answer.diagnosis().conflicting().get(0).explanation()).endsWith("cannot all hold.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x: horizontal ab; y: vertical ab     | segment 'ab'
            x: length ab = 0                     | segment 'ab'
            x: coincident c d                    | segment 'cd'
            circle hole a 3; x: radius hole = 0  | circle 'hole'
            circle hole a 3; x: on a hole        | circle 'hole'
            """)
    void shrinkingSomethingToNothingIsAConflict(String constraints, String victim) {
        Sketch sketch = Sketches.flat(QUAD + constraints);
        Answer answer = Answer.to(sketch);
        assertThat(answer.conflicting())
                .containsExactly(
                        sketch.constraints().stream().map(Constraint::id).toList());
        assertThat(answer.diagnosis().conflicting().get(0).explanation())
                .contains("shrinking " + victim + " to nothing");
    }

    @Test
    void linesCannotBeParallelAndPerpendicular() {
        assertThat(Answer.to(Sketches.flat(QUAD + "x: parallel ab cd; y: perpendicular ab cd; length ab = 30"))
                        .conflicting())
                .containsExactly(List.of("x", "y"));
    }

    @Test
    void aConflictInOnePartDoesNotStopAnother() {
        Answer answer = Answer.to(Sketches.flat("""
                point a 0 0; point b 4 0; one: distance a b = 5; other: distance a b = 6
                point p 9 9; point q 9 12; fixed p; distance p q = 5
                """));
        assertThat(answer.conflicting()).containsExactly(List.of("one", "other"));
        answer.assertAt("q", 9, 14);
    }

    @Test
    void suppressedAndReferenceConstraintsTakeNoPart() {
        Answer answer = Answer.sound(Sketches.flat(RECTANGLE + """
                length ab = 30; length bc = 16; length cd = 7 suppressed
                diagonal: distance a c reference; corner: angle ab da reference
                """), 0);
        assertThat(answer.constraint("diagonal").value()).isCloseTo(34, within(1e-9));
        assertThat(answer.constraint("corner").value()).isCloseTo(1.5 * Math.PI, within(1e-9));
    }

    @Test
    void stopsWhenItsBudgetIsSpent() {
        Budget cancelled = Budget.unlimited().withCancellation(() -> true);
        assertThatThrownBy(() -> Solver.solve(Sketches.flat(RECTANGLE), cancelled))
                .isInstanceOf(BudgetExhausted.class);
    }

    @Test
    void aConflictWhoseErrorsFadeAsTheFigureGrowsIsNamedAmongManyBystanders() {
        StringBuilder text = new StringBuilder("""
                point l 0 0; point r 20 0; point a 0 -3; point b 20 -3; point c 20 3; point d 0 3; segment low a b
                segment high c d; arc right r b c; arc left l d a; t1: tangent low left; t2: tangent low right
                t3: tangent high right; t4: tangent high left; short: length low = 20; long: length high = 50
                point p0 30 0; distance r p0 = 10
                """);
        for (int i = 1; i < 300; i++) {
            text.append("point p%d %d 0; distance p%d p%1$d = 1;".formatted(i, 30 + i, i - 1));
        }
        Answer answer = Answer.to(Sketches.flat(text.toString()));
        assertThat(answer.conflicting()).containsExactly(List.of("t1", "t2", "t3", "t4", "short", "long"));
        assertThat(answer.diagnosis().truncated()).isFalse();
    }
}
