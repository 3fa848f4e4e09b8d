package dev.bricard.kernel.edit;

import java.util.ArrayList;
import java.util.List;

/** What turns the entities, the constraints or the parameters of a sketch into others, and what turns them back. */
record Difference<T>(List<Placed<T>> put, List<String> removed, List<Placed<T>> putBack, List<String> added) {
    Difference() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** Between two states of the same items, in the same order, of which the ledger has the first. */
    @SuppressWarnings("ReferenceEquality") // Most items are the very same, which saves comparing their fields.
    static <T> Difference<T> between(Ledger<T> ledger, List<T> before, List<T> after) {
        Difference<T> difference = new Difference<>();
        for (int index = 0; index < before.size(); index++) {
            T item = after.get(index);
            if (item != before.get(index) && !item.equals(before.get(index))) {
                Placed<T> old = ledger.require(ledger.idOf.apply(item)).placed;
                difference.put.add(new Placed<>(old.position(), item));
                difference.putBack.add(old);
            }
        }
        return difference;
    }
}
