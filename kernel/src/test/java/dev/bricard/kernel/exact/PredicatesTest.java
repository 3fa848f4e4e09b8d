package dev.bricard.kernel.exact;

import static dev.bricard.kernel.exact.Matrices.determinant;
import static dev.bricard.kernel.exact.Matrices.fromFirst;
import static dev.bricard.kernel.exact.Matrices.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.work.Refusal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PredicatesTest {
    private final Awkward awkward = new Awkward(1);
    private final Set<Integer> signsSeen = new HashSet<>();

    private void assertSign(int actual, int expected, Object input) {
        assertThat(actual).as("%s", input).isEqualTo(expected);
        signsSeen.add(expected);
    }

    @Test
    void orientationInThePlaneAgreesWithFractions() {
        for (int i = 0; i < 4000; i++) {
            awkward.nextCase();
            Segment2 base = awkward.segment();
            Point2 c = awkward.point2();
            assertSign(
                    Predicates.orientation(base.start(), base.end(), c),
                    Stick.of(base).side(Spot.of(c)),
                    List.of(base, c));
        }
        assertThat(signsSeen).hasSize(3);
    }

    @Test
    void orientationInSpaceAgreesWithFractions() {
        for (int i = 0; i < 1500; i++) {
            awkward.nextCase();
            List<Point3> p = Stream.generate(awkward::point3).limit(4).toList();
            Fraction volume = determinant(
                    fromFirst(p.stream().map(q -> row(q.x(), q.y(), q.z())).toList()));
            assertSign(Predicates.orientation(p.get(0), p.get(1), p.get(2), p.get(3)), volume.signum(), p);
        }
        assertThat(signsSeen).hasSize(3);
    }

    @Test
    void inCircleAgreesWithFractions() {
        for (int i = 0; i < 1500; i++) {
            awkward.nextCase();
            List<Point2> p = Stream.generate(awkward::point2).limit(4).toList();
            List<List<Fraction>> lifted = p.stream()
                    .map(q -> row(q.x(), q.y(), 0))
                    .map(row -> Matrices.with(row, 2, Matrices.squaredLength(row)))
                    .toList();
            int inside = -determinant(fromFirst(lifted)).signum();
            assertSign(Predicates.inCircle(p.get(0), p.get(1), p.get(2), p.get(3)), inside, p);
        }
        assertThat(signsSeen).hasSize(3);
    }

    @Test
    void crossingsAreOrderedAsFractionsOrderThem() {
        for (int i = 0; i < 1500; i++) {
            awkward.nextCase();
            List<Segment2> s = Stream.generate(awkward::segment).limit(3).toList();
            Stick path = Stick.of(s.get(0));
            Optional<Fraction> first = path.share(Stick.of(s.get(1)));
            Optional<Fraction> second = path.share(Stick.of(s.get(2)));
            if (first.isPresent() && second.isPresent()) {
                assertSign(
                        Crossings.compareAlong(s.get(0), s.get(1), s.get(2)),
                        first.get().compareTo(second.get()),
                        s);
                assertSign(
                        Crossings.compare(s.get(1), s.get(0), s.get(2), s.get(0)),
                        path.at(first.get()).compareTo(path.at(second.get())),
                        s);
            } else {
                assertThatThrownBy(() -> Crossings.compareAlong(s.get(0), s.get(1), s.get(2)))
                        .hasMessageContaining("parallel");
            }
        }
        assertThat(signsSeen).hasSize(3);
    }

    @Test
    void theLargestAndSmallestDoublesMix() {
        double max = Double.MAX_VALUE;
        double min = Double.MIN_VALUE;
        assertThat(Predicates.orientation(new Point2(-max, -max), new Point2(max, max), new Point2(0, min)))
                .isOne();
        assertThat(Predicates.orientation(new Point2(-max, -max), new Point2(max, max), new Point2(min, min)))
                .isZero();
        assertThat(Predicates.orientation(
                        new Point3(0, 0, 0), new Point3(min, 0, 0), new Point3(0, max, max), new Point3(0, -max, max)))
                .isOne();
        assertThat(Predicates.inCircle(
                        new Point2(max, 0), new Point2(0, max), new Point2(-max, 0), new Point2(min, -max)))
                .isEqualTo(-1);
    }

    @Test
    void coordinatesMustBeFiniteAndComeInPairs() {
        assertThatThrownBy(() -> new Point2(0, Double.NaN))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> new Point3(0, 0, Double.POSITIVE_INFINITY)).hasMessageContaining("finite");
        assertThatThrownBy(() -> Point2.listOf(1, 2, 3)).hasMessageContaining("even, not 3");
    }
}
