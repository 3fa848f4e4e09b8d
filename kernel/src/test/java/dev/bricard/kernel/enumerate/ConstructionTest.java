package dev.bricard.kernel.enumerate;

import static dev.bricard.kernel.enumerate.Searches.TRIANGLE;
import static dev.bricard.kernel.enumerate.Searches.all;
import static dev.bricard.kernel.enumerate.Searches.place;
import static dev.bricard.kernel.enumerate.Searches.search;
import static dev.bricard.kernel.enumerate.Searches.strip;
import static dev.bricard.kernel.enumerate.Searches.with;
import static dev.bricard.kernel.sketch.Sketches.flat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.enumerate.Searches.Result;
import dev.bricard.kernel.enumerate.homotopy.Evidence;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Workers;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstructionTest {
    /** Each count is worked out on paper. A bar | ends a statement. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            mirror images are two    @ 2 @ 2  @ point a 0 0|point b 4 0|point c 4 3|distance a b = 4|distance b c = 3|distance a c = 5
            a half turn is one       @ 2 @ 1  @ point a 0 0|point b 4 1|distance a b = 4
            a level bar points 2 ways@ 2 @ 2  @ point a 0 0|point b 4 1|horizontal a b|distance a b = 4
            a rectangle has 4 signs  @ 2 @ 4  @ point a 0 0|point b 4 0|point c 4 3|point d 0 3|segment s a b|segment t b c|segment u c d|segment v d a|horizontal s|horizontal u|vertical t|vertical v|length s = 4|length t = 3|equal s u
            an angle has one sense   @ 2 @ 1  @ point a 0 0|point b 4 0|point c 1 1|segment s a b|segment t a c|fixed s|angle s t = 40°|length t = 2
            incircle and excircles   @ 2 @ 4  @ point a 0 0|point b 4 0|point c 1 3|segment s a b|segment t b c|segment u c a|fixed s t u|point o 2 1|circle k o 1|tangent s k|tangent t k|tangent u k
            Apollonius               @ 2 @ 8  @ point a 0 0|point b 6 0|point c 2 5|circle p a 1|circle q b 1.5|circle r c 0.7|fixed p q r|point o 3 2|circle k o 2|tangent k p|tangent k q|tangent k r
            a fillet in four corners @ 2 @ 4  @ point a 0 0|point b 5 0|point c 0 5|segment s a b|segment t a c|fixed s t|point o 1 1|point e 0 1|point f 1 0|arc k o e f|on e t|on f s|tangent k s|tangent k t|radius k = 1
            a gap on either side     @ 2 @ 4  @ point a 0 0|circle k a 3|fixed k|point p 4 0|horizontal a p|distance p k = 1
            a mirrored point         @ 2 @ 2  @ point a 0 0|point b 0 5|segment s a b|fixed s|point p 3 4|point q -3 4|symmetric p q s|distance a p = 5|distanceY p = 4
            a tetrahedron            @ 3 @ 2  @ point a 0 0 0|point b 1 0 0|point c 0 1 0|point d 0 0 1|distance a b = 1|distance a c = 1|distance a d = 1|distance b c = 1.3|distance b d = 1.2|distance c d = 1.4
            a ball in a corner       @ 3 @ 8  @ plane x 1 0 0 0|plane y 0 1 0 0|plane z 0 1 1 0|fixed x y z|point o 1 1 1|sphere k o 1|radius k = 1|tangent k x|tangent k y|tangent k z
            a plane on three balls   @ 3 @ 8  @ point a 0 0 0|point b 9 0 0|point c 2 8 0|sphere p a 1|sphere q b 2|sphere r c 1.5|fixed p q r|plane f 0 0 1 1|tangent f p|tangent f q|tangent f r
            a body is never mirrored @ 2 @ 2  @ point a 0 0|point b 4 0|point c 1 2|body w a b c|fixed a|distanceY b = 1
            """)
    void everySolutionIsFoundAndProved(String name, int dimension, int count, String text) {
        Sketch sketch = Sketches.parse(dimension, text.replace('|', ';'));
        for (Sketch variant : List.of(
                sketch, Sketches.shuffled(Sketches.transformed(sketch, 1e-3, new Vec3(2, -1, 0)), new Random(1)))) {
            Result result = all(variant);

            assertThat(result.solutions())
                    .as(result.summary().reason())
                    .hasSize(count)
                    .allMatch(found -> found.certificate().isPresent());
            assertThat(result.summary().isComplete())
                    .as(result.summary().reason())
                    .isTrue();
            assertThat(result.distances()).isSorted();
        }
    }

    @Test
    void complexSolutionsAreCountedAndNotSent() {
        Result result = all(flat(TRIANGLE.replace("= 5", "= 9")));

        assertThat(result.solutions()).isEmpty();
        assertThat(result.summary().complexCount()).hasValue(2);
        assertThat(result.summary().evidence()).contains(Evidence.CONSTRUCTION);
    }

    @Test
    void aDoubleRootIsOneSolutionAndIsNotCertified() {
        Result result = all(flat(TRIANGLE.replace("= 5", "= 7")));

        assertThat(result.solutions())
                .singleElement()
                .matches(found -> found.certificate().isEmpty());
        assertThat(result.places("c").get(0).distanceTo(new Vec3(7, 0, 0))).isLessThan(1e-6);
    }

    @Test
    void aCertificateNamesTheEquationsThatItOnlyChecked() {
        Result result = all(with(flat(TRIANGLE), "again: distance c a = 5"));

        assertThat(result.solutions())
                .hasSize(2)
                .allSatisfy(
                        found -> assertThat(found.certificate().orElseThrow().checkedOnly())
                                .hasSize(1)
                                .isSubsetOf("again", "slope"));
    }

    @Test
    void aTreeOfTwoToTheSixtyLeavesIsWalkedLazily() {
        Result result = search(
                new Enumerator(),
                strip(60),
                Query.nearest(10),
                Workers.callingThread(),
                Budget.unlimited().withWorkLimit(3000));

        assertThat(result.summary().stop()).contains(Summary.Stop.COUNT_LIMIT);
        assertThat(result.solutions()).hasSize(10);
        assertThat(result.distances().get(0)).isCloseTo(0, within(1e-9));
        assertThat(result.summary().isComplete()).isFalse();
    }

    @Test
    void theNearestFewAreTheFirstOfAll() {
        Result every = all(strip(7));
        Result few = search(strip(7), Query.nearest(9));

        assertThat(every.solutions()).hasSize(128);
        assertThat(few.summary().noneNearer()).isTrue();
        assertThat(few.distances()).isEqualTo(every.distances().subList(0, 9));
    }

    @Test
    void entitiesCanBeKeptOrBeTheOnlyOnesToMove() {
        Sketch strip = strip(5);
        Result kept = search(strip, new Query(0, List.of("p0", "p1", "p2", "p3", "p4"), List.of(), false));
        Result only = search(strip, new Query(0, List.of(), List.of("p6"), false));

        assertThat(kept.places("p4")).hasSize(4).containsOnly(place(strip.entities(), "p4"));
        assertThat(only.places("p5")).hasSize(2).containsOnly(place(strip.entities(), "p5"));
        assertThatThrownBy(() -> search(strip, new Query(0, List.of("nobody"), List.of(), false)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("nobody");
    }

    @Test
    void aSketchWithFreedomsLeftSaysWhatIsLoose() {
        Summary summary = all(flat(TRIANGLE + "point d 6 3; segment cd c d; length cd = 2"))
                .summary();

        assertThat(summary.loose()).containsExactly("d", "cd");
        assertThat(summary.order()).isEmpty();
        assertThat(summary.isComplete()).isFalse();
    }

    @Test
    void aBranchThatCanMoveIsAContinuumAndNoSolution() {
        // When c falls on a, the two circles that place d are one.
        Result result = all(flat("""
                point a 0 0; point b 2 0; point c 4 0; point d 2 2; fixed a b
                horizontal b c; distance b c = 2; distance a d = 3; distance c d = 3
                """));

        assertThat(result.places("c")).hasSize(2).allMatch(c -> c.x() > 3);
        assertThat(result.summary().continua())
                .singleElement()
                .extracting(Continuum::loose)
                .isEqualTo(List.of("d"));
    }

    @Test
    void expressionsGiveDimensionsAndRangesLeaveSolutionsOut() {
        Sketch sketch = flat(TRIANGLE.replace("= 5", "= 2*h-1") + "parameter h 3");
        Result below = all(with(sketch, "distanceY c max=0"));

        assertThat(all(sketch).places("c")).hasSize(2).allMatch(c -> Math.abs(c.norm() - 5) < 1e-12);
        assertThat(below.places("c")).singleElement().matches(c -> c.y() < 0);
        assertThat(below.summary().isComplete()).isTrue();
    }

    @Test
    void withinLeavesOutWhatIsBeyondAnEnd() {
        Result result = all(
                flat("point a 0 0; point b 4 0; segment s a b; fixed s; point p 1 0; within p s; distance a p = 1"));

        assertThat(result.places("p")).containsExactly(new Vec3(1, 0, 0));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            oval @ point o 0 0|point m 3 0|ellipse oval o m 2|fixed oval|point p 1 2|on p oval|distanceX p = 1
            tied @ point o 0 0|fixed o|point p 1 2|parameter w 2 free|tied: distance o p = w|distanceX p = w-1|distanceX p = 1
            """)
    void whatHasNoPolynomialFormGetsRealPathsAndAReason(String named, String text) {
        Result result = all(flat(text.replace('|', ';')));

        assertThat(result.places("p")).extracting(p -> Math.signum(p.y())).containsExactly(1.0, -1.0);
        assertThat(result.solutions()).allMatch(found -> found.certificate().isEmpty());
        assertThat(result.summary().isComplete()).isFalse();
        assertThat(result.summary().reason()).contains(named, "real paths");
    }

    @Test
    void aSketchPastTheLimitIsRefused() {
        assertThatThrownBy(() -> all(strip(Enumerator.MOST_UNKNOWNS)))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(Refusal.Reason.LIMIT_EXCEEDED));
    }
}
