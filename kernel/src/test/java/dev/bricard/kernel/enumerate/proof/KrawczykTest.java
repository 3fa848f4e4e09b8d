package dev.bricard.kernel.enumerate.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.enumerate.form.Formulation;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class KrawczykTest {
    /** The point c, drawn at some place, with distances from (0, 0) and (4, 0). */
    private static Optional<Certificate> certify(String place, String fromA, String fromB, String more) {
        Sketch sketch = Sketches.flat(
                "point a 0 0; point b 4 0; fixed a b; point c %s; distance a c = %s; distance b c = %s; %s"
                        .formatted(place, fromA, fromB, more));
        Model model = ((Formulation.Polynomials) Formulation.of(sketch, sketch, List.of())).model();
        return Krawczyk.certify(model, model.drawn());
    }

    @Test
    void theRadiusHoldsTheTrueRoot() {
        assertThat(certify("4 3", "5", "3", "").orElseThrow().radius()).isLessThan(1e-12);
        assertThat(certify("4 3.0000000001", "5", "3", "").orElseThrow().radius())
                .isBetween(1e-10, 1e-8);
    }

    @Test
    void circlesThatMissByAHairAreRejectedThoughTheResidualIsTiny() {
        for (String height : List.of("0", "1e-9", "1e-7", "1e-6")) {
            assertThat(certify("1 " + height, "1", "2.9999999999999", "")).isEmpty();
        }
    }

    @Test
    void aDoubleRootAndAPointBesideARootAreRejected() {
        assertThat(certify("1 0", "1", "3", "")).isEmpty();
        assertThat(certify("4 3.00001", "5", "3", "")).isEmpty();
    }

    @Test
    void aDependentEquationMustHoldToo() {
        assertThat(certify("4 3", "5", "3", "distanceX c = 4")).isPresent();
        assertThat(certify("4 3", "5", "3", "distanceX c = 4.00001")).isEmpty();
    }
}
