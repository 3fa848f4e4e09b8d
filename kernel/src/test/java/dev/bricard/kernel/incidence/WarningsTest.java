package dev.bricard.kernel.incidence;

import static dev.bricard.kernel.incidence.Figures.PAPPUS;
import static dev.bricard.kernel.incidence.Figures.prism;
import static dev.bricard.kernel.sketch.Sketches.flat;
import static dev.bricard.kernel.sketch.Sketches.space;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** What the incidences add to a solve. */
class WarningsTest {
    private static Diagnosis solve(Sketch sketch) {
        return Solver.solve(sketch, Budget.unlimited()).diagnosis();
    }

    private static Implied cause(Sketch sketch) {
        Diagnosis diagnosis = solve(sketch);
        assertThat(diagnosis.status()).isEqualTo(Status.CONFLICTING);
        assertThat(diagnosis.conflicting()).hasSize(1);
        Implied cause = Objects.requireNonNull(diagnosis.conflicting().get(0).cause());
        assertThat(diagnosis.conflicting().get(0).explanation()).endsWith(cause.explanation());
        return cause;
    }

    @Test
    void aHexahedronIsWarnedOfInAndNearItsFlatPositionAlone() {
        assertThat(solve(space(prism("p", 4, 8))).warnings()).isEmpty();
        assertThat(solve(space(prism("p", 4, 0.05))).warnings()).singleElement().satisfies(near -> {
            assertThat(near.gap()).isStrictlyBetween(0.001, 0.01);
            assertThat(near.explanation()).contains("near", "p0, p1, p2, p3, p4, p5, p6 and p7 lie in one plane");
        });
        assertThat(solve(space(prism("p", 4, 0))).warnings())
                .extracting(Warning::gap)
                .containsExactly(0.0);
    }

    @Test
    void aFlatFigureThatGainsNothingIsNotWarnedOf() {
        assertThat(solve(space(prism("p", 3, 0))).warnings()).isEmpty();
    }

    @Test
    void aFlatDodecahedronIsWarnedOfWithinTheWorkAllowed() {
        Sketch flattened = space(Figures.dodecahedron().replaceAll("(?m)^(point \\S+ \\S+ \\S+) \\S+$", "$1 0"));

        assertThat(Degeneracies.near(flattened, Budget.unlimited()))
                .extracting(Warning::extraFreedom)
                .containsExactly(7);
    }

    @Test
    void aConflictIsExplainedByADerivedIncidence() {
        Implied cause = cause(flat("""
                point a 0 0; point b 4 0; point c 9 1; point d -3 1; abc: collinear a b c; abd: collinear a b d
                distance a b = 4; ac: distance a c = 9; ad: distance a d = 3; cd: distance c d = 10
                """));

        assertThat(cause.incidence()).isEqualTo(new Incidence(List.of("a", "b", "c", "d"), 1));
        assertThat(cause.constraints()).containsExactly("abc", "abd");
        assertThat(cause.contradicted()).containsExactlyInAnyOrder("ac", "ad", "cd");
    }

    @Test
    void aConflictIsExplainedByPappus() {
        Implied cause = cause(flat(PAPPUS + "segment gi g i; off: distance h gi = 1"));

        assertThat(cause.incidence()).isEqualTo(new Incidence(List.of("g", "h", "i"), 1));
        assertThat(cause.contradicted()).containsExactly("off");
    }

    @Test
    void aFigureThatEscapesPappusByCollapsingIsWarnedOf() {
        Sketch bent = flat(PAPPUS + "distance g h = 3; distance h i = 3; distance g i = 5");

        assertThat(solve(bent).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.explanation())
                        .endsWith("In general g, h and i line up, and here they do not."));
        assertThat(solve(flat(PAPPUS)).warnings()).isEmpty();
    }
}
