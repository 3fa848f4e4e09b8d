package dev.bricard.kernel.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.diagnose.Answer;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.linalg.Sparsity;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.tape.State;
import dev.bricard.kernel.tape.Tape;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws that every kind of constraint must obey. */
class EveryKindTest {
    static Stream<Specimens.Specimen> specimens() {
        return Specimens.all();
    }

    @Test
    void everyKindWithOperandsHasASpecimen() {
        assertThat(specimens().map(specimen -> specimen.constraint().kind()))
                .containsAll(EnumSet.complementOf(EnumSet.of(Kind.EQUATION)));
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void gradientsMatchFiniteDifferences(Specimens.Specimen specimen) {
        SketchSystem system = new SketchSystem(specimen.sketch(), Map.of());
        State state = system.state();
        Tape tape = Tape.withGradients(
                state, system.rows().stream().map(Row::formula).toList());
        Sparsity sparsity = tape.sparsity();
        Random random = new Random(specimen.toString().hashCode());
        for (int trial = 0; trial < 3; trial++) {
            double[] slots = moved(state, state.drawing(), direction(state, random), 0.005);
            double[] direction = direction(state, random);
            double[] gradients = new double[sparsity.entries()];
            tape.evaluate(slots);
            tape.jacobian(gradients);
            for (int row = 0; row < sparsity.rows(); row++) {
                double slope = 0;
                for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
                    slope += gradients[entry] * direction[sparsity.column(entry)];
                }
                tape.evaluate(moved(state, slots, direction, 1e-7));
                double ahead = tape.value(row);
                tape.evaluate(moved(state, slots, direction, -1e-7));
                assertThat(slope).isCloseTo((ahead - tape.value(row)) / 2e-7, within(1e-6 * (1 + Math.abs(slope))));
            }
        }
    }

    private static double[] direction(State state, Random random) {
        return IntStream.range(0, state.size())
                .mapToDouble(slot -> state.isUnknown(slot) ? random.nextGaussian() : 0)
                .toArray();
    }

    private static double[] moved(State state, double[] slots, double[] direction, double distance) {
        double[] moved = slots.clone();
        state.move(moved, direction, distance);
        return moved;
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void takesItsFreedomsWithoutRedundancyAndThenStaysPut(Specimens.Specimen specimen) {
        Sketch sketch = specimen.sketch();
        Sketch bare = new Sketch(
                sketch.dimension(),
                sketch.entities(),
                List.of(specimen.constraint().withSuppressed(true)));
        Answer loose = Answer.to(bare);
        int freedoms = loose.diagnosis().degreesOfFreedom() - specimen.freedomsTaken();
        // Arcs are drawn roughly too, and cannot be fixed until they are round.
        Sketch drawn = new Sketch(sketch.dimension(), loose.sketch().entities(), sketch.constraints());
        Sketch solved = Answer.sound(drawn, freedoms).sketch();
        assertThat(Answer.sound(solved, freedoms).sketch()).isEqualTo(solved);
    }

    static Stream<Specimens.Specimen> dimensions() {
        return specimens().filter(specimen -> specimen.constraint().kind().isDimension());
    }

    @ParameterizedTest
    @MethodSource("dimensions")
    void asAReferenceMeasuresWhatItEnforces(Specimens.Specimen specimen) {
        Sketch solved = Answer.to(specimen.sketch()).sketch();
        Constraint c = solved.constraints().get(0);
        Constraint reference = new Constraint(c.id(), c.kind(), c.entities(), 99, true, false, Side.UNSPECIFIED);
        Answer measured = Answer.to(new Sketch(solved.dimension(), solved.entities(), List.of(reference)));
        assertThat(measured.sketch().entities()).isEqualTo(solved.entities());
        assertThat(measured.constraint(c.id()).value()).isCloseTo(c.value(), within(1e-7));
    }

    static Stream<Specimens.Specimen> moving() {
        return specimens().filter(specimen -> specimen.constraint().kind() != Kind.FIXED);
    }

    @ParameterizedTest
    @MethodSource("moving")
    void givesTheSameAnswerInAnyUnitPlaceAndOrder(Specimens.Specimen specimen) {
        Random random = new Random(specimen.toString().hashCode());
        double scale = Math.pow(10, random.nextDouble(-7, 7));
        double depth = specimen.sketch().dimension() == 3 ? random.nextGaussian() : 0;
        Vec3 shift = new Vec3(random.nextGaussian(), random.nextGaussian(), depth).times(1e5 * scale);
        Answer plain = Answer.to(specimen.sketch());
        Answer other = Answer.to(Sketches.shuffled(Sketches.transformed(specimen.sketch(), scale, shift), random));
        assertThat(other.diagnosis().status()).isEqualTo(Status.SOLVED);
        assertThat(other.diagnosis().degreesOfFreedom())
                .isEqualTo(plain.diagnosis().degreesOfFreedom());
        assertThat(other.diagnosis().freeEntities())
                .hasSameElementsAs(plain.diagnosis().freeEntities());
        assertThat(other.sketch().constraints().get(0).side())
                .isEqualTo(plain.sketch().constraints().get(0).side());
        for (Entity entity : plain.sketch().entities()) {
            if (entity.shape() instanceof Shape.Point) {
                Vec3 back = other.at(entity.id()).minus(shift).times(1 / scale);
                assertThat(back.distanceTo(plain.at(entity.id())))
                        .as(entity.id())
                        .isLessThan(1e-6);
            }
        }
    }
}
