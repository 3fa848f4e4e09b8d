package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.query.Emptiness.Verdict;
import dev.bricard.kernel.work.Progress;
import java.util.Optional;

/**
 * Enclosures of the size and place of a set.
 *
 * @param centroid present once the volume is known to be above zero
 * @param boundingBox present if the set is known not to be empty
 */
public record Measurement(
        Interval volume,
        Optional<Box> centroid,
        Optional<BoundingBox> boundingBox,
        Emptiness emptiness,
        Ending ending) {
    private static final double DEFAULT_TOLERANCE = 1e-2;
    private static final Precision ROUGH = new Precision(0, 0.25);
    private static final int ROUGH_SHARE = 16;

    /**
     * A tolerance holds for the volume against itself, and for the rest against the bounding box's longest side.
     *
     * @param placed whether to find the centroid and the bounding box
     */
    public static Measurement of(
            Patch whole, boolean placed, Precision asked, Effort effort, Progress<Measurement> progress) {
        Precision precision = asked.orTolerance(DEFAULT_TOLERANCE);
        Emptiness emptiness = Emptiness.of(whole, precision.finest(whole.box()), effort, Progress.ignored());
        if (emptiness.verdict() == Verdict.EMPTY) {
            return new Measurement(Interval.ZERO, Optional.empty(), Optional.empty(), emptiness, Ending.FINISHED);
        }
        Optional<BoundingBox> rough = emptiness
                .witness()
                .filter(witness -> placed)
                .map(witness -> new BoundingBox(witness, whole.box(), Ending.FINISHED)
                        .refined(whole, ROUGH, effort.withMemoryShare(ROUGH_SHARE)));
        Integration integration = new Integration(
                whole,
                rough.map(BoundingBox::inner),
                precision,
                effort,
                (fraction, tally) -> progress.report(fraction, of(tally, rough, emptiness, Ending.FINISHED)));
        Ending ending = integration.run();
        Optional<BoundingBox> fine = rough.map(box -> box.refined(whole, precision, effort));
        return of(
                integration.total(),
                fine,
                emptiness,
                ending.then(fine.map(BoundingBox::ending).orElse(ending)));
    }

    private static Measurement of(Tally tally, Optional<BoundingBox> around, Emptiness emptiness, Ending ending) {
        Optional<Box> centroid = around.flatMap(box -> tally.centroid().map(box.outer()::intersect));
        return new Measurement(tally.volume(), centroid, around, emptiness, ending);
    }
}
