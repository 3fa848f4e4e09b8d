package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * The threads and the budget of a search, and who hears of it.
 *
 * @param heartbeat told how far the present stage has come, on the calling thread, between batches of paths
 */
public record Crew(Workers workers, Budget budget, Heartbeat heartbeat) {
    /** What a search for complex roots is busy with. */
    public enum Task {
        MONODROMY,
        TRACE_TEST,
        TRACKING
    }

    public interface Heartbeat {
        /** So many more paths have been followed. */
        void followed(int paths);

        /** The total is an estimate, which may change */
        void beat(Task task, long done, long total);
    }

    /** Paths between two heartbeats. */
    static final int BATCH = 256;

    /** Paths that share a tracker's buffers. */
    private static final int CHUNK = 8;

    /** The end of each path, in order. One path is one unit of work. */
    List<Tracker.End> follow(Homotopy homotopy, Tracker.Pace pace, List<double[]> roots, double from, double to) {
        List<List<double[]>> chunks = new ArrayList<>();
        for (int i = 0; i < roots.size(); i += CHUNK) {
            chunks.add(roots.subList(i, Math.min(i + CHUNK, roots.size())));
        }
        List<Tracker.End> ends = new ArrayList<>();
        workers.map(chunks, chunk -> {
                    Tracker tracker = new Tracker(homotopy, pace);
                    return chunk.stream()
                            .map(root -> {
                                budget.check();
                                return tracker.follow(root, from, to);
                            })
                            .toList();
                })
                .forEach(ends::addAll);
        budget.spend(roots.size());
        heartbeat.followed(roots.size());
        return ends;
    }
}
