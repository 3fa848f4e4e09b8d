package dev.bricard.kernel.solid;

import static dev.bricard.kernel.solid.Models.EFFORT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.RandomModels.Sample;
import dev.bricard.kernel.solid.query.Classification.Location;
import dev.bricard.kernel.solid.query.Cover;
import dev.bricard.kernel.solid.query.Measurement;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.solid.topology.Topology;
import dev.bricard.kernel.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomModelsTest {
    private final SplittableRandom random = new SplittableRandom(3);

    /** Set {@code -Dmodels=N} for a longer run. */
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("models", 15));
    }

    private static Sample sample(RandomModels source, long seed) {
        return seed % 3 == 0 ? source.plain(seed % 2 == 0 ? 2 : 3, 3) : source.hidden();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noSampledPointContradictsAVerdict(long seed) {
        RandomModels source = new RandomModels(seed);
        Sample oracle = sample(source, seed);
        Solid solid = source.models.solid(oracle.id());
        Cover cover = solid.cover(new Precision(solid.dimension() == 2 ? 0.05 : 0.25, 0), EFFORT, Progress.ignored());

        for (Box inside : some(cover.inside())) {
            assertThat(oracle.at(pointIn(inside))).isLessThan(oracle.error());
        }
        List<Box> points = Stream.concat(some(cover.boundary()).stream(), some(List.of(cover.bounds())).stream())
                .map(box -> Box.point(pointIn(box)))
                .toList();
        List<Location> locations =
                solid.classify(points, EFFORT, Progress.ignored()).locations();
        for (int i = 0; i < points.size(); i++) {
            Box point = points.get(i);
            double value = oracle.at(pointIn(point));
            if (locations.get(i) == Location.INSIDE) {
                assertThat(value).isLessThan(oracle.error());
                assertThat(Stream.concat(cover.inside().stream(), cover.boundary().stream()))
                        .anyMatch(box -> box.contains(point));
            } else {
                assertThat(locations.get(i)).isEqualTo(Location.OUTSIDE);
                assertThat(value).isGreaterThan(-oracle.error());
                assertThat(cover.inside()).noneMatch(box -> box.contains(point));
            }
        }
    }

    /** The finer enclosure is hundreds of times narrower, so a coarse one that is even slightly wrong misses it. */
    @ParameterizedTest
    @MethodSource("seeds")
    void coarseEnclosuresHoldTheFineOnes(long seed) {
        RandomModels source = new RandomModels(seed);
        Solid solid = source.models.solid(sample(source, seed).id());
        double finest = solid.dimension() == 2 ? 1 / 128. : 1 / 32.;
        Measurement fine = solid.measure(new Precision(finest, 0), EFFORT, Progress.ignored());
        for (double resolution = 4 * finest; resolution < 1; resolution *= 4) {
            Measurement coarse = solid.measure(new Precision(resolution, 0), EFFORT, Progress.ignored());
            assertThat(coarse.volume().intersect(fine.volume())).isNotEqualTo(Interval.EMPTY);
            coarse.centroid()
                    .ifPresent(box -> assertThat(
                                    box.intersect(fine.centroid().orElseThrow()).isEmpty())
                            .isFalse());
            coarse.boundingBox()
                    .ifPresent(box -> assertThat(
                                    fine.boundingBox().orElseThrow().outer().contains(box.inner()))
                            .isTrue());
        }
    }

    /** A shear moves every cut relative to the set, so a wrong proof would hardly give the same numbers twice. */
    @ParameterizedTest
    @MethodSource("seeds")
    void certifiedBettiNumbersSurviveAShear(long seed) {
        RandomModels source = new RandomModels(seed);
        String id = sample(source, seed).id();
        boolean flat = source.models.solid(id).dimension() == 2;
        double[] shear = flat ? new double[] {0.9, 0.4, 0, -0.3, 1, 0} : Models.TILT;
        List<Topology> certified = Stream.of(id, source.models.transform(id, shear))
                .map(root -> new Solid(source.models.graph(root, Optional.empty()), root))
                .map(solid -> solid.topology(new Precision(1e-3, 0), EFFORT.withMemoryShare(64), Progress.ignored()))
                .filter(Topology::certified)
                .toList();
        assertThat(certified.stream().map(Topology::betti).distinct()).hasSizeLessThanOrEqualTo(1);
    }

    private List<Box> some(List<Box> boxes) {
        return random.ints(boxes.isEmpty() ? 0 : 40, 0, Math.max(1, boxes.size()))
                .mapToObj(boxes::get)
                .toList();
    }

    private double[] pointIn(Box box) {
        return box.sides().stream()
                .mapToDouble(side -> side.lo() + side.width() * random.nextDouble())
                .toArray();
    }
}
