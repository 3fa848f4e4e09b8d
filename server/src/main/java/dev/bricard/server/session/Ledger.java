package dev.bricard.server.session;

import dev.bricard.kernel.edit.Placed;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The items of one list in a document, as a run of differences leaves them. */
final class Ledger<T> {
    private final Function<T, String> idOf;
    private final Map<String, Placed<T>> items = new HashMap<>();

    Ledger(Function<T, String> idOf) {
        this.idOf = idOf;
    }

    void apply(List<String> removed, List<T> changed, List<Long> positions) {
        removed.forEach(items::remove);
        for (int i = 0; i < changed.size(); i++) {
            items.put(idOf.apply(changed.get(i)), new Placed<>(positions.get(i), changed.get(i)));
        }
    }

    List<Placed<T>> inOrder() {
        return items.values().stream()
                .sorted(Comparator.comparingLong(Placed::position))
                .toList();
    }
}
