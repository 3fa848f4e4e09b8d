package dev.bricard.kernel.enumerate.homotopy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;

/**
 * The generic roots of the blocks that earlier searches completed. A block is known by the form of its equations, so an
 * entry outlives changes of dimensions and can never be stale. Thread safe.
 */
public final class RootStore {
    private static final int MOST_BLOCKS = 256;

    /** 64 MB of doubles. The newest entry is kept whatever it weighs. */
    private static final long MOST_WEIGHT = 8 << 20;

    /** Most recently used first. */
    private final Deque<GenericRoots> entries = new ArrayDeque<>();

    synchronized Optional<GenericRoots> find(Family family) {
        for (Iterator<GenericRoots> each = entries.iterator(); each.hasNext(); ) {
            GenericRoots entry = each.next();
            if (entry.family().resembles(family)) {
                each.remove();
                entries.addFirst(entry);
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    synchronized void keep(GenericRoots roots) {
        entries.addFirst(roots);
        while (entries.size() > MOST_BLOCKS
                || (entries.size() > 1
                        && entries.stream().mapToLong(GenericRoots::weight).sum() > MOST_WEIGHT)) {
            entries.removeLast();
        }
    }
}
