package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.homotopy.Completion;
import dev.bricard.kernel.enumerate.homotopy.Crew;
import dev.bricard.kernel.enumerate.homotopy.RootStore;
import dev.bricard.kernel.enumerate.homotopy.Roots;
import dev.bricard.kernel.work.Workers;
import java.util.function.Consumer;

/** Finds all the complex roots of a block, and reports how that is going. */
record Completer(RootStore store, Workers workers, Effort effort) implements RootFinder {
    @Override
    public Roots roots(BlockSystem block, double share, Consumer<double[]> early) {
        long size = block.unknowns().size();
        Crew crew = new Crew(workers, effort.budget, new Crew.Heartbeat() {
            @Override
            public void followed(int paths) {
                effort.spendOnPaths(paths * (20 + size * size / 2));
            }

            @Override
            public void beat(Crew.Task task, long done, long total) {
                double part = (double) done / Math.max(1, total);
                double fraction = switch (task) {
                    case MONODROMY -> 0.5 * part;
                    case TRACE_TEST -> 0.5 + 0.35 * part;
                    case TRACKING -> 0.85 + 0.15 * part;
                };
                effort.report(Stage.valueOf(task.name()), share * fraction);
            }
        });
        return Completion.solve(block.family(), block.member(), store, crew, early);
    }
}
