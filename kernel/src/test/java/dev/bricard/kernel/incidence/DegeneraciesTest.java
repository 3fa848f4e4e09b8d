package dev.bricard.kernel.incidence;

import static dev.bricard.kernel.incidence.Figures.BOOK;
import static dev.bricard.kernel.incidence.Figures.PAPPUS;
import static dev.bricard.kernel.incidence.Figures.prism;
import static dev.bricard.kernel.sketch.Sketches.flat;
import static dev.bricard.kernel.sketch.Sketches.space;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DegeneraciesTest {
    private static final String DESARGUES = """
            point o 0 9 0; point a -3 5 0; point b 3 5.3 0; point c 0.5 4 0; point d -4.2 3.3 0; point e 7.7 0 0
            point f 1.1 -0.5 0; point p -8 4.6 0; point q -7.9 -1 0; point r -8.4 6.5 0
            collinear o a d; collinear o b e; collinear o c f; collinear a b p; collinear d e p
            collinear b c q; collinear e f q; collinear a c r; collinear d f r
            """;

    private static Findings find(Sketch sketch) {
        Findings findings = Degeneracies.find(sketch, 0, Budget.unlimited(), Progress.ignored());
        assertThat(findings.shortfall()).isEmpty();
        return findings;
    }

    private static Incidence incidence(int rank, String points) {
        return new Incidence(List.of(points.split(" ", -1)), rank);
    }

    private static Degeneracy only(Sketch sketch) {
        List<Degeneracy> found = find(sketch).degeneracies();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private static Implied implied(Sketch sketch, Incidence incidence) {
        List<Implied> all = find(sketch).implied();
        assertThat(all).extracting(Implied::incidence).contains(incidence);
        return all.stream()
                .filter(each -> each.incidence().equals(incidence))
                .findFirst()
                .orElseThrow();
    }

    /** Its n + 2 faces cost 3n - 6, and 2n points in one plane cost 2n - 3. */
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6})
    void aPrismGainsFreedomWhenFlat(int sides) {
        Degeneracy flat = only(space(prism("p", sides, 8)));

        assertThat(flat.extraFreedom()).isEqualTo(sides - 3);
        assertThat(flat.released()).hasSize(sides + 2);
        assertThat(flat.flats()).singleElement().satisfies(plane -> {
            assertThat(plane.points()).hasSize(2 * sides);
            assertThat(Figures.rank(flat.witness(), plane.points()))
                    .isEqualTo(plane.rank())
                    .isEqualTo(2);
        });
    }

    @Test
    void aWedgeGainsNothing() {
        assertThat(find(space(prism("p", 3, 8))).degeneracies()).isEmpty();
    }

    @Test
    void aBookOpensWhenItsSpineIsStraight() {
        assertThat(only(space(BOOK)).explanation())
                .isEqualTo("If a, b and c line up, the three faces can turn, and the figure gains one more freedom.");
    }

    @Test
    void independentPositionsAreReportedApart() {
        String second = """
                point d 0 9 0; point s 2 16 0; point t 5 -15 0; point u 8 17 0
                coplanar a b d s; coplanar a b d t; coplanar a b d u; distance a b = 4
                """;

        assertThat(find(space(BOOK + second)).degeneracies())
                .extracting(position -> position.flats().get(0))
                .containsExactlyInAnyOrder(incidence(1, "a b c"), incidence(1, "a b d"));
        assertThat(find(space(prism("p", 4, 8) + prism("q", 4, 5) + "coincident p0 q2"))
                        .degeneracies())
                .extracting(Degeneracy::extraFreedom)
                .containsExactly(1, 1);
    }

    @Test
    void anAllowedPositionComesWithASolution() {
        Sketch sketch = space(prism("p", 4, 8));

        Map<String, Vec3> figure = ((Degeneracy.Verdict.Allowed) only(sketch).verdict()).figure();

        assertThat(Figures.rank(figure, List.copyOf(figure.keySet()))).isEqualTo(2);
        for (Constraint edge : sketch.constraints()) {
            if (edge.kind() == Kind.DISTANCE) {
                List<Vec3> ends = edge.entities().stream()
                        .map(id -> Objects.requireNonNull(figure.get(id)))
                        .toList();
                assertThat(ends.get(0).distanceTo(ends.get(1))).isCloseTo(edge.value(), within(1e-7));
            }
        }
    }

    @Test
    void lengthsCanRuleAPositionOut() {
        Degeneracy pivot = only(flat("""
                point a 0 0; point b 4 0; point c 9 0; point d -3 0; point e 6 0
                collinear a b c; collinear a b d; collinear a b e; ac: distance a c = 9; bc: distance b c = 5
                """));

        assertThat(pivot.flats()).containsExactly(incidence(0, "a b"));
        assertThat(pivot.verdict()).isEqualTo(new Degeneracy.Verdict.RuledOut(List.of("ac", "bc")));
    }

    @Test
    void anEquationThatForbidsAPositionKeepsItFromBeingAllowed() {
        String bent = "distance a b = 4; distance b c = 5; span: distance a c reference; equation = span-8";

        assertThat(only(space(BOOK + bent)).verdict()).isEqualTo(new Degeneracy.Verdict.Unknown());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "distance a b = 4; distance b c = 5; distance a c = 8",
                "parameter w 4; distance a b = w; distance b c = w+1; distance a c = 2*w",
                "angle a b c = 120°",
                "segment ac a c; distance b ac = 2",
                "fixed a b c",
                "body spine a b c"
            })
    void evidenceRemovesAPosition(String evidence) {
        assertThat(find(space(BOOK + evidence)).degeneracies()).isEmpty();
    }

    @Test
    void aDimensionThatDoesNotBindIsNoEvidence() {
        assertThat(find(space(BOOK + "angle a b c = 120° reference; fixed a b c suppressed"))
                        .degeneracies())
                .hasSize(1);
    }

    @Test
    void pappusIsFoundAtAWitnessAndNeedsAllEightLines() {
        Implied line = implied(flat(PAPPUS + "point x 5 5; other: collinear a d x"), incidence(1, "g h i"));

        assertThat(line.basis()).isEqualTo(Implied.Basis.WITNESSED);
        assertThat(line.constraints()).containsExactly("abc", "def", "aeg", "bdg", "afh", "cdh", "bfi", "cei");
    }

    @Test
    void desarguesIsDerivedInSpaceAndWitnessedInThePlane() {
        assertThat(implied(space(DESARGUES), incidence(1, "p q r")).basis()).isEqualTo(Implied.Basis.DERIVED);
        assertThat(implied(flat(DESARGUES), incidence(1, "p q r")).basis()).isEqualTo(Implied.Basis.WITNESSED);
    }

    @Test
    void theFanoPlaneHasNoFigureButALine() {
        Findings fano = find(flat("""
                point a 0 0; point b 8 0; point c 4 7; point p 4 0; point q 6 3; point r 2 3; point o 4 2
                collinear a b p; collinear b c q; collinear c a r; collinear p q r
                collinear a o q; collinear b o r; collinear c o p
                """));

        assertThat(fano.degeneracies()).isEmpty();
        assertThat(fano.implied()).extracting(Implied::incidence).containsExactly(incidence(1, "a b c p q r o"));
    }

    @Test
    void incidencesAreReadFromSegmentsPlanesAndMidpoints() {
        Sketch sketch = space("""
                point a 0 0 0; point b 8 0 0; point m 4 0 0; point c 2 0 0; point d 3 5 0; point e 3 5 0; point f 1 9 0
                segment ab a b; segment am a m; plane top 0 0 1 0
                half: midpoint m ab; slide: within c am; first: on a top; second: on b top; on d top; on f top; coincident d e
                """);

        assertThat(implied(sketch, incidence(1, "a b m c")).constraints()).containsExactlyInAnyOrder("half", "slide");
        assertThat(implied(sketch, incidence(2, "a b m c d e f")).isObvious()).isFalse();
    }

    @Test
    void orderUnitsAndOriginDoNotMatter() {
        Sketch sketch = space(prism("p", 5, 8));
        for (double scale : new double[] {1e-9, 1e9}) {
            Sketch moved = Sketches.transformed(sketch, scale, new Vec3(1e4, -3e4, 0).times(scale));

            assertThat(only(Sketches.shuffled(moved, new Random(1))).extraFreedom())
                    .isEqualTo(2);
        }
        assertThat(find(sketch)).isEqualTo(find(sketch));
    }

    @Test
    void aDrawingAtOnePlaceOrOfNothingIsAnalysed() {
        assertThat(only(space(BOOK.replaceAll("(point \\w)[-\\d ]+", "$1 0 0 0")))
                        .flats())
                .containsExactly(incidence(1, "a b c"));
        assertThat(find(flat("")).implied()).isEmpty();
    }

    @Test
    void aSearchThatIsCutShortKeepsWhatItFound() {
        List<Double> fractions = new ArrayList<>();

        Findings findings = Degeneracies.find(
                space(Figures.dodecahedron()),
                0,
                Budget.unlimited().withWorkLimit(300_000),
                (fraction, found) -> fractions.add(fraction));

        assertThat(findings.isComplete()).isFalse();
        assertThat(findings.degeneracies().get(0).extraFreedom()).isEqualTo(12 * 2 - (20 - 3));
        assertThat(fractions).hasSizeGreaterThan(1).isSorted();
    }

    @Test
    void aSketchOrABlockThatIsTooLargeSaysSo() {
        assertThatThrownBy(() -> find(flat(points(Degeneracies.MOST_POINTS + 1))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("20000");
        String chain = IntStream.range(2, 200)
                .mapToObj(i -> "collinear p" + (i - 2) + " p" + (i - 1) + " p" + i + ";")
                .collect(Collectors.joining());

        assertThat(Degeneracies.find(flat(points(200) + chain), 0, Budget.unlimited(), Progress.ignored())
                        .shortfall())
                .contains("200 points", "150");
    }

    private static String points(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "point p" + i + " " + i + " 0;")
                .collect(Collectors.joining());
    }
}
