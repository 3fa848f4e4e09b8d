package dev.bricard.kernel.exact;

import static dev.bricard.kernel.exact.Matrices.determinant;
import static dev.bricard.kernel.exact.Matrices.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.work.Refusal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstructionsTest {
    private final Awkward awkward = new Awkward(2);

    @Test
    void crossingsAreRoundedAsFractionsAre() {
        int crossings = 0;
        for (int i = 0; i < 3000; i++) {
            awkward.nextCase();
            Segment2 s = awkward.segment();
            Segment2 t = awkward.segment();
            Grid grid = awkward.grid();
            Rounding rounding = awkward.rounding();
            Set<Spot> common = Stick.of(s).meeting(Stick.of(t));
            Meeting expected = common.isEmpty() ? Meeting.NoCrossing.APART : Meeting.NoCrossing.OVERLAPPING;
            if (common.size() == 1) {
                Fraction perStep = Fraction.ONE.over(Fraction.of(grid.step()));
                GridPoint at = common.iterator().next().times(perStep).round(rounding);
                expected = new Meeting.At(at.x(), at.y());
                crossings++;
            }
            assertThat(Crossings.round(s, t, grid, rounding))
                    .as("%s %s %s", s, t, grid)
                    .isEqualTo(expected);
        }
        assertThat(crossings).isGreaterThan(500);
    }

    @Test
    void circumcentresInThePlaneAreRoundedAsFractionsAre() {
        for (int i = 0; i < 1000; i++) {
            awkward.nextCase();
            List<Point2> p = Stream.generate(awkward::point2).limit(3).toList();
            assertCentre(
                    p.stream().map(q -> row(q.x(), q.y())).toList(),
                    (grid, rounding) -> Circumcentres.of(p.get(0), p.get(1), p.get(2), grid, rounding)
                            .map(centre -> List.of(centre.x(), centre.y())));
        }
    }

    @Test
    void circumcentresInSpaceAreRoundedAsFractionsAre() {
        for (int i = 0; i < 400; i++) {
            awkward.nextCase();
            List<Point3> p = Stream.generate(awkward::point3).limit(4).toList();
            assertCentre(
                    p.stream().map(q -> row(q.x(), q.y(), q.z())).toList(),
                    (grid, rounding) -> Circumcentres.of(p.get(0), p.get(1), p.get(2), p.get(3), grid, rounding)
                            .map(centre -> List.of(centre.x(), centre.y(), centre.z())));
        }
    }

    /** Solves the equations of the bisectors by Cramer's rule. */
    private void assertCentre(List<List<Fraction>> points, BiFunction<Grid, Rounding, Optional<List<Long>>> kernel) {
        Grid grid = awkward.grid();
        Rounding rounding = awkward.rounding();
        List<List<Fraction>> sides = Matrices.fromFirst(points);
        Fraction volume = determinant(sides);
        if (volume.signum() == 0) {
            assertThat(kernel.apply(grid, rounding)).isEmpty();
            return;
        }
        List<BigInteger> centre = IntStream.range(0, sides.size())
                .mapToObj(axis -> determinant(sides.stream()
                                .map(side -> Matrices.with(side, axis, Matrices.squaredLength(side)))
                                .toList())
                        .over(volume.plus(volume))
                        .plus(points.get(0).get(axis))
                        .over(Fraction.of(grid.step()))
                        .round(rounding))
                .toList();
        if (centre.stream().anyMatch(steps -> steps.abs().doubleValue() > Grid.LIMIT)) {
            assertThatThrownBy(() -> kernel.apply(grid, rounding)).hasMessageContaining("2^50 steps");
        } else {
            assertThat(kernel.apply(grid, rounding))
                    .as("%s", points)
                    .contains(centre.stream().map(BigInteger::longValueExact).toList());
        }
    }

    @Test
    void aDecimalGridReadsNumbersAsTheyPrint() {
        Segment2 across = new Segment2(new Point2(0, 0.3), new Point2(1, 0.3));
        Segment2 up = new Segment2(new Point2(0.7, 0), new Point2(0.7, 1));
        assertThat(Crossings.round(across, up, Grid.decimal(0.1), Rounding.FLOOR))
                .isEqualTo(new Meeting.At(7, 3));
        assertThat(Crossings.round(across, up, Grid.binary(0.1), Rounding.FLOOR))
                .isEqualTo(new Meeting.At(6, 2));
        assertThat(Grid.decimal(0.01).coordinate(-1234)).isEqualTo("-12.34");
        assertThat(Decimals.shortest(Double.parseDouble("2e23"))).isEqualByComparingTo("2e23");
        assertThat(Decimals.shortest(0.1 + 0.2)).isEqualTo("0.30000000000000004");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void aGridMustBeAboveZero(double step) {
        assertThatThrownBy(() -> Grid.binary(step)).isInstanceOf(Refusal.class).hasMessageContaining("above 0");
    }
}
