package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.homotopy.RootStore;
import dev.bricard.kernel.enumerate.homotopy.Roots;
import dev.bricard.kernel.enumerate.plan.Reduction;
import dev.bricard.kernel.work.Workers;
import java.util.List;

/**
 * The search of a sketch that has a polynomial form. One walk of the tree completes every block. If that proves slow,
 * it waits while quicker walks, with real paths alone, find solutions to show meanwhile.
 */
final class Search {
    /** The paths for each block, in each quick walk in turn. */
    private static final List<Integer> SCOUTING = List.of(2, 8, 32, 128);

    private static final long SCOUTING_FOR_ALL = Effort.PATIENCE / 2;
    /** With a limit, the quick walks may be all that is needed. */
    private static final long SCOUTING_FOR_A_FEW = 25 * Effort.PATIENCE;

    private final Planned planned;
    private final Inspector inspector;
    private final Harvest harvest;
    private final Tally tally;
    private final Effort effort;

    Search(Problem problem, Harvest harvest, Tally tally, Effort effort) {
        planned = Planned.of(problem, effort.budget);
        inspector = new Inspector(problem, planned.model(), harvest, tally);
        this.harvest = harvest;
        this.tally = tally;
        this.effort = effort;
    }

    void run(RootStore store, Workers workers) {
        Blocks blocks = new Blocks(planned, new Completer(store, workers, effort), effort);
        if (inspector.startsOnContinuum() && !blocks.canBeRigid()) {
            return;
        }
        effort.whenPathsAreSlow(this::scout);
        Census census = new Census(planned.model(), blocks, effort);
        TreeWalk walk = new TreeWalk(planned.model(), blocks, harvest, effort, new TreeWalk.Observer() {
            @Override
            public void leaf(Reduction state) {
                census.note(state);
                inspector.offerLeaf(Vectors.realPart(state.known()));
            }

            @Override
            public void preview(double[] root) {
                inspector.offer(root);
            }

            @Override
            public void floor(double distance) {
                harvest.raiseFloor(distance);
            }

            @Override
            public void complex(Sprout sprout) {
                census.leave(sprout);
            }

            @Override
            public void block(Roots roots) {
                tally.add(roots);
            }

            @Override
            public void nearContinuum(double[] point) {
                inspector.probe(point);
            }

            @Override
            public void finished(double share) {
                effort.finish(share);
            }
        });
        walk.run(Long.MAX_VALUE);
        inspector.checkStartWasReached();
        harvest.raiseFloor(Double.POSITIVE_INFINITY);
        census.count().ifPresent(tally::count);
    }

    private void scout() {
        long until = effort.ticks() + (harvest.hasLimit() ? SCOUTING_FOR_A_FEW : SCOUTING_FOR_ALL);
        for (int paths : SCOUTING) {
            Blocks blocks = new Blocks(planned, new Scout(planned.model(), paths, effort), effort);
            new TreeWalk(
                            planned.model(),
                            blocks,
                            harvest,
                            effort,
                            leaf -> inspector.offer(Vectors.realPart(leaf.known())))
                    .run(until);
        }
    }
}
