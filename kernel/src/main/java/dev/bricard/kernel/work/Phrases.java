package dev.bricard.kernel.work;

import java.util.List;

/** Pieces of the sentences that answers carry. */
public final class Phrases {
    private Phrases() {}

    /** As in "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
