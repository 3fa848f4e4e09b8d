package dev.bricard.kernel.edit;

import dev.bricard.kernel.sketch.Validation;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A working copy of the entities, the constraints or the parameters of the parts that a change touches. */
final class Draft<T> {
    private final Ledger<T> ledger;
    private final Map<String, Placed<T>> items = new LinkedHashMap<>();
    private final Set<String> removed = new LinkedHashSet<>();
    private long nextPosition;

    Draft(Ledger<T> ledger) {
        this.ledger = ledger;
        nextPosition = ledger.nextPosition();
    }

    static <T> List<T> inOrder(Stream<Placed<T>> placed) {
        return placed.sorted(Comparator.comparingLong(Placed::position))
                .map(Placed::item)
                .toList();
    }

    void borrow(List<T> ofPart) {
        for (T item : ofPart) {
            String id = ledger.idOf.apply(item);
            items.put(id, ledger.require(id).placed);
        }
    }

    Placed<T> require(String id) {
        Placed<T> placed = items.get(id);
        if (placed == null) {
            throw Validation.unknown(ledger.noun, id);
        }
        return placed;
    }

    Optional<T> find(String id) {
        return Optional.ofNullable(items.get(id)).map(Placed::item);
    }

    void add(T item) {
        String id = ledger.idOf.apply(item);
        Validation.checkId(ledger.noun, id, !items.containsKey(id));
        put(new Placed<>(nextPosition++, item));
    }

    void change(T item) {
        put(new Placed<>(require(ledger.idOf.apply(item)).position(), item));
    }

    void put(Placed<T> placed) {
        items.put(ledger.idOf.apply(placed.item()), placed);
        removed.remove(ledger.idOf.apply(placed.item()));
    }

    void remove(String id) {
        require(id);
        items.remove(id);
        removed.add(id);
    }

    boolean isRemoved(String id) {
        return removed.contains(id);
    }

    List<T> inOrder() {
        return inOrder(items.values().stream());
    }

    /** What turns the ledger into this draft. */
    Difference<T> difference() {
        Difference<T> difference = new Difference<>();
        items.forEach((id, placed) -> {
            Ledger.Line<T> line = ledger.get(id);
            if (line == null) {
                difference.put().add(placed);
                difference.added().add(id);
            } else if (!line.placed.equals(placed)) {
                difference.put().add(placed);
                difference.putBack().add(line.placed);
            }
        });
        for (String id : removed) {
            Ledger.Line<T> line = ledger.get(id);
            if (line != null) {
                difference.removed().add(id);
                difference.putBack().add(line.placed);
            }
        }
        return difference;
    }
}
