package dev.bricard.kernel.region.arrangement;

import dev.bricard.kernel.exact.ExactPoint;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The strands that the sweep line cuts, from the bottom up: a treap whose slots are also linked in order. Only
 * {@link #highestNotAbove} looks at geometry. The rest takes constant expected time.
 */
final class SweepLine {
    /** A place in the order. Strands that cross trade slots, so the tree does not change. */
    static final class Slot {
        Strand strand;

        /** The edge that the strand is tracing. */
        Edge edge;

        @Nullable
        Slot below;

        @Nullable
        Slot above;

        private final int priority;
        private @Nullable Slot parent;
        private @Nullable Slot left;
        private @Nullable Slot right;

        private Slot(Strand strand, Edge edge, int priority) {
            this.strand = strand;
            this.edge = edge;
            this.priority = priority;
        }
    }

    private final SplittableRandom priorities = new SplittableRandom(0);
    private @Nullable Slot root;
    private @Nullable Slot lowest;

    /** The slot next above the given one, where null stands for the bottom. */
    @Nullable
    Slot above(@Nullable Slot slot) {
        return slot == null ? lowest : slot.above;
    }

    /** The highest slot whose strand passes under or through the point. */
    @Nullable
    Slot highestNotAbove(ExactPoint point) {
        Slot found = null;
        for (Slot slot = root; slot != null; ) {
            if (slot.strand.line.side(point) >= 0) {
                found = slot;
                slot = slot.right;
            } else {
                slot = slot.left;
            }
        }
        return found;
    }

    Slot insertAbove(@Nullable Slot below, Strand strand, Edge edge) {
        Slot slot = new Slot(strand, edge, priorities.nextInt());
        Slot above = above(below);
        link(below, slot);
        link(slot, above);
        // Of two neighbours, exactly one has no child on the side that faces the other.
        if (below != null && below.right == null) {
            below.right = slot;
            slot.parent = below;
        } else if (above != null) {
            above.left = slot;
            slot.parent = above;
        } else {
            root = slot;
        }
        while (slot.parent != null && slot.parent.priority < slot.priority) {
            rotateUp(slot, slot.parent);
        }
        return slot;
    }

    void remove(Slot slot) {
        link(slot.below, slot.above);
        while (slot.left != null && slot.right != null) {
            rotateUp(slot.left.priority > slot.right.priority ? slot.left : slot.right, slot);
        }
        replace(slot, slot.left != null ? slot.left : slot.right);
    }

    private void link(@Nullable Slot below, @Nullable Slot above) {
        if (below == null) {
            lowest = above;
        } else {
            below.above = above;
        }
        if (above != null) {
            above.below = below;
        }
    }

    private void rotateUp(Slot child, Slot parent) {
        replace(parent, child);
        Slot inner;
        if (parent.left == child) {
            inner = child.right;
            parent.left = inner;
            child.right = parent;
        } else {
            inner = child.left;
            parent.right = inner;
            child.left = parent;
        }
        parent.parent = child;
        if (inner != null) {
            inner.parent = parent;
        }
    }

    /** Hangs {@code heir} where {@code slot} hangs. */
    private void replace(Slot slot, @Nullable Slot heir) {
        Slot parent = slot.parent;
        if (parent == null) {
            root = heir;
        } else if (parent.left == slot) {
            parent.left = heir;
        } else {
            parent.right = heir;
        }
        if (heir != null) {
            heir.parent = parent;
        }
    }
}
