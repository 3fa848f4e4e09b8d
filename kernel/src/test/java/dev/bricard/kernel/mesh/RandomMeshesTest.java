package dev.bricard.kernel.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.surface.Mesh;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.solid.RandomModels;
import dev.bricard.kernel.solid.RandomModels.Sample;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random Booleans, often flush or tangent, against their own oracle. {@code -Dseeds=N} tries more. */
class RandomMeshesTest {
    private static final double TOLERANCE = 0.008;
    private static final int POINTS = 60;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 16));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theNearestMeshPartsInsideFromOutside(long seed) {
        double grid = seed % 2 == 0 ? 0 : 0.01;
        double slack = 3 * TOLERANCE + 3 * grid;

        probe(seed, Meshes.fineness(RoundingMode.NEAREST, grid, TOLERANCE), -slack, slack);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void stepsStayOnTheirSide(long seed) {
        probe(seed, Meshes.fineness(RoundingMode.INNER, 0.1, 0), -0.4, 0);
        probe(seed, Meshes.fineness(RoundingMode.OUTER, 0.1, 0), 0, Double.POSITIVE_INFINITY);
    }

    /** Points below the first value of the oracle must be in the mesh, and those above the second must not. */
    private static void probe(long seed, Fineness fineness, double surelyIn, double surelyOut) {
        RandomModels random = new RandomModels(seed);
        Sample sample = random.plain(3, 3);
        Mesh mesh = Meshes.of(random.models, sample.id(), new Mesher.Options(fineness, seed % 3 == 0, false, false))
                .mesh();
        SplittableRandom dice = new SplittableRandom(seed);
        for (int i = 0; i < POINTS; i++) {
            Vec3 anywhere = new Vec3(dice.nextDouble(-1, 1), dice.nextDouble(-1, 1), dice.nextDouble(-1, 1));
            Vec3 point = i % 3 == 0 || mesh.isEmpty()
                    ? anywhere
                    : Meshes.pointOn(mesh, dice).plus(anywhere.times(0.07));
            double value = sample.at(point.x(), point.y(), point.z());
            assertThat(Meshes.winding(mesh, point))
                    .as("%s at %s, where the oracle gives %s", fineness.mode(), point, value)
                    .isBetween(value < surelyIn ? 1L : 0L, value > surelyOut ? 0L : 1L);
        }
    }
}
