package dev.bricard.kernel.enumerate;

import static dev.bricard.kernel.enumerate.Searches.OCTAHEDRON;
import static dev.bricard.kernel.enumerate.Searches.PRISM;
import static dev.bricard.kernel.enumerate.Searches.all;
import static dev.bricard.kernel.enumerate.Searches.framework;
import static dev.bricard.kernel.enumerate.Searches.place;
import static dev.bricard.kernel.enumerate.Searches.search;
import static dev.bricard.kernel.enumerate.Searches.strip;
import static dev.bricard.kernel.sketch.Sketches.flat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.enumerate.Searches.Result;
import dev.bricard.kernel.enumerate.form.FreeMotions;
import dev.bricard.kernel.enumerate.homotopy.Evidence;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    /** The counts for general lengths are published, and here include mirror images. */
    @ParameterizedTest
    @CsvSource({"2, 24, " + PRISM, "2, 16, 03 04 05 13 14 15 23 24 25", "3, 16, " + OCTAHEDRON})
    void frameworksHaveTheirKnownCounts(int dimension, long count, String edges) {
        Enumerator enumerator = new Enumerator();
        for (int seed = 0; seed < 4; seed++) {
            Result result = search(
                    enumerator,
                    framework(dimension, edges, seed),
                    Query.ALL,
                    Workers.callingThread(),
                    Budget.unlimited());

            assertThat(result.summary().complexCount()).hasValue(count);
            assertThat(result.summary().evidence().orElseThrow()).isNotEqualTo(Evidence.CONSTRUCTION);
            assertThat(result.distances().get(0)).isCloseTo(0, within(1e-9));
            assertThat(result.solutions()).allMatch(found -> found.certificate().isPresent());
        }
    }

    @Test
    void noSolutionThatTheSolverReachesIsMissing() {
        Sketch sketch = framework(2, PRISM, 11);
        List<Found> listed = all(sketch).solutions();
        FreeMotions motions = FreeMotions.all(2);
        int reached = 0;
        for (int seed = 100; seed < 160; seed++) {
            Solution solved =
                    Solver.solve(sketch.withEntities(framework(2, PRISM, seed).entities()), Budget.unlimited());
            if (solved.diagnosis().status() == Status.SOLVED) {
                reached++;
                assertThat(listed)
                        .anyMatch(found -> Likeness.gap(
                                        motions.nearest(solved.sketch(), sketch.withEntities(found.entities())),
                                        found.entities(),
                                        1)
                                < 1e-6);
            }
        }
        assertThat(reached).isGreaterThan(10);
    }

    @Test
    void threadsDoNotChangeTheAnswer() {
        Sketch sketch = framework(3, OCTAHEDRON, 5);
        ExecutorService threads = Executors.newFixedThreadPool(3);
        try {
            assertThat(search(new Enumerator(), sketch, Query.ALL, Workers.of(threads, 4), Budget.unlimited()))
                    .isEqualTo(all(sketch));
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void afterAChangeOfDimensionsOnlyTheKeptRootsAreTracked() {
        Sketch sketch = framework(2, PRISM, 2);
        Sketch changed = sketch.withConstraints(sketch.constraints().stream()
                .map(c -> c.withValue(c.value() * (1 + 0.01 * (c.id().hashCode() % 3))))
                .toList());
        Enumerator enumerator = new Enumerator();
        search(enumerator, sketch, Query.ALL, Workers.callingThread(), Budget.unlimited());

        Result again = search(
                enumerator,
                changed,
                Query.ALL,
                Workers.callingThread(),
                Budget.unlimited().withWorkLimit(40));
        Result afresh = search(
                new Enumerator(),
                changed,
                Query.ALL,
                Workers.callingThread(),
                Budget.unlimited().withWorkLimit(40));

        assertThat(again.summary().complexCount()).hasValue(24);
        assertThat(afresh.summary().stop()).contains(Summary.Stop.WORK_LIMIT);
    }

    @Test
    void aSearchCutShortAnywhereIsNeverComplete() {
        for (Sketch sketch : List.of(framework(2, PRISM, 1), strip(5))) {
            int count = all(sketch).solutions().size();
            int cut = 0;
            for (int work = 0; work < 400; work += 1 + work / 4) {
                Result result = search(
                        new Enumerator(),
                        sketch,
                        Query.ALL,
                        Workers.callingThread(),
                        Budget.unlimited().withWorkLimit(work));
                if (result.summary().stop().isPresent()) {
                    cut++;
                    assertThat(result.summary().isComplete()).isFalse();
                    assertThat(result.summary().complexCount()).isEmpty();
                } else {
                    assertThat(result.solutions()).hasSize(count);
                }
            }
            assertThat(cut).isGreaterThan(5);
            assertThat(search(sketch, Query.nearest(count - 1)).summary().isComplete())
                    .isFalse();
        }
    }

    @Test
    void aCancelledSearchReturnsWhatItFound() {
        List<Found> sent = new ArrayList<>();
        Budget budget = Budget.unlimited().withCancellation(() -> sent.size() >= 3);

        Summary summary = new Enumerator()
                .enumerate(strip(30), Query.ALL, Workers.callingThread(), budget, sent::add, Progress.ignored());

        assertThat(summary.stop()).contains(Summary.Stop.CANCELLED);
        assertThat(summary.order()).hasSize(3);
        assertThat(summary.isComplete()).isFalse();
    }

    @Test
    void aLargeBlockGivesItsFirstSolutionsByRealPaths() {
        String cappedAntiprism = "01 12 23 30 45 56 67 74 04 15 26 37 05 16 27 34 80 81 82 83 94 95 96 97";
        List<Stage> stages = new ArrayList<>();

        Summary summary = new Enumerator()
                .enumerate(
                        framework(3, cappedAntiprism, 1),
                        Query.nearest(4),
                        Workers.callingThread(),
                        Budget.unlimited(),
                        found -> {},
                        (fraction, stage) -> stages.add(stage));

        assertThat(summary.order()).hasSize(4);
        assertThat(summary.isComplete()).isFalse();
        assertThat(stages).contains(Stage.REAL_PATHS).doesNotContain(Stage.TRACKING);
    }

    @Test
    void degenerateSolutionsAreLabelledAndCanBeLeftOut() {
        // Where b falls on a, the three lines need no longer be one.
        Sketch sketch = flat("""
                point a 0 0; point b 2 0; point p 4 0; point q 1 0; point r 3 0; fixed a p
                collinear a b p; collinear a b q; collinear a b r
                distance p b = 4; distance a q = 1; distance p r = 1; distanceY q = 0; distanceY r = 0
                """);
        Result every = all(sketch);
        Result general = search(sketch, new Query(0, List.of(), List.of(), true));
        List<Found> labelled = every.solutions().stream()
                .filter(found -> !found.degeneracies().isEmpty())
                .toList();

        assertThat(labelled)
                .isNotEmpty()
                .allMatch(found -> place(found.entities(), "b").norm() < 1e-6);
        assertThat(general.places("b"))
                .hasSize(every.solutions().size() - labelled.size())
                .isNotEmpty()
                .allMatch(b -> b.norm() > 1);
    }
}
