package dev.bricard.kernel.solid;

import static dev.bricard.kernel.solid.Models.EFFORT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.solid.query.Cover;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Ending;
import dev.bricard.kernel.solid.query.Measurement;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.solid.topology.Topology;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Workers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Threads, progress, and what a query gives when it is cut short. */
class EffortTest {
    private static final double TORUS_VOLUME = 2 * Math.PI * Math.PI * 0.25;
    private static final Precision ENDLESS = new Precision(0, 1e-9);

    private final Models m = new Models();
    private final Solid torus = m.solid(m.add(new Node.Torus(1, 0.5)));

    @Test
    void theAnswerIsTheSameForAnyNumberOfThreads() {
        Solid solid = m.solid(m.turn(m.difference(m.box(0.5, 0, 1.5, 1), m.ball(0.4, 1, 1)), "2"));
        Effort several = new Effort(Budget.unlimited(), Workers.of(task -> new Thread(task).start(), 3));
        Precision precision = new Precision(0.02, 0);
        assertThat(solid.measure(precision, several, Progress.ignored()))
                .isEqualTo(solid.measure(precision, EFFORT, Progress.ignored()));
        assertThat(solid.cover(precision, several, Progress.ignored()))
                .isEqualTo(solid.cover(precision, EFFORT, Progress.ignored()));
        assertThat(solid.topology(Precision.DEFAULT, several, Progress.ignored()))
                .isEqualTo(solid.topology(Precision.DEFAULT, EFFORT, Progress.ignored()));
    }

    @Test
    void everyReportIsAnEnclosureAndCancellingKeepsTheBest() {
        List<Measurement> reports = new ArrayList<>();
        List<Double> fractions = new ArrayList<>();
        Budget budget = Budget.unlimited().withCancellation(() -> reports.size() >= 16);
        Measurement last = torus.measure(ENDLESS, new Effort(budget, Workers.callingThread()), (fraction, soFar) -> {
            fractions.add(fraction);
            reports.add(soFar);
        });
        assertThat(last.ending()).isEqualTo(Ending.CANCELLED);
        assertThat(last.volume()).isEqualTo(reports.get(reports.size() - 1).volume());
        assertThat(last.volume().width()).isLessThan(reports.get(0).volume().width() / 2);
        assertThat(reports).allMatch(report -> report.volume().contains(TORUS_VOLUME));
        assertThat(fractions).isSorted().allMatch(fraction -> fraction >= 0 && fraction <= 1);
    }

    @Test
    void aCoverThatOutgrowsItsMemoryIsStillACover() {
        Cover cover = torus.cover(new Precision(1e-6, 0), EFFORT.withMemoryShare(64), Progress.ignored());
        assertThat(cover.ending()).isEqualTo(Ending.MEMORY_LIMIT);
        assertThat(cover.volume().contains(TORUS_VOLUME)).isTrue();
        assertThat(cover.volume().lo()).isPositive();
    }

    @Test
    void aTopologyCutShortIsNeverCertified() {
        Effort littleMemory = new Effort(Budget.unlimited(), Workers.callingThread(), 50_000);
        Topology cramped = torus.topology(Precision.DEFAULT, littleMemory, Progress.ignored());
        assertThat(cramped.ending()).isEqualTo(Ending.MEMORY_LIMIT);
        assertThat(cramped.certified()).isFalse();

        List<Double> fractions = new ArrayList<>();
        Effort cancelled =
                new Effort(Budget.unlimited().withCancellation(() -> fractions.size() > 3), Workers.callingThread());
        Topology stopped = torus.topology(Precision.DEFAULT, cancelled, (fraction, soFar) -> fractions.add(fraction));
        assertThat(stopped.ending()).isEqualTo(Ending.CANCELLED);
        assertThat(stopped.certified()).isFalse();
    }

    @Test
    void aToleranceIsGivenUpOnASetWithNoVolume() {
        Solid circle = m.solid(m.implicit("xy", "(x^2 + y^2 - 1)^2"));
        Measurement measured = circle.measure(Precision.DEFAULT, EFFORT.withMemoryShare(64), Progress.ignored());
        assertThat(measured.ending()).isEqualTo(Ending.WORK_LIMIT);
        assertThat(measured.volume().lo()).isZero();
        assertThat(measured.volume().hi()).isLessThan(1e-3);
    }
}
