package dev.bricard.server.session;

import dev.bricard.kernel.edit.Placed;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.Limits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** One list of a model, in order, as the steps of a batch add to it, change it and remove from it. */
final class Roster<T> {
    private final String noun;
    private final Function<T, String> idOf;
    private final Map<String, Placed<T>> items = new LinkedHashMap<>();
    private long next;

    /** The positions rise. */
    Roster(String noun, Function<T, String> idOf, List<T> start, List<Long> positions) {
        this.noun = noun;
        this.idOf = idOf;
        for (int i = 0; i < start.size(); i++) {
            items.put(idOf.apply(start.get(i)), new Placed<>(positions.get(i), start.get(i)));
            next = positions.get(i) + 1;
        }
    }

    void add(T item) {
        String id = Limits.checkId(idOf.apply(item), "id");
        if (id.isEmpty()) {
            throw Form.bad("", "id", "A " + noun + " has no id.");
        }
        if (items.putIfAbsent(id, new Placed<>(next++, item)) != null) {
            throw new Refusal(
                    Refusal.Reason.DUPLICATE_ID, id, "id", "The model already has a " + noun + " '" + id + "'.");
        }
        Limits.checkCount(items.size(), Limits.NODES, noun + "s");
    }

    void change(T item) {
        String id = idOf.apply(item);
        items.put(id, new Placed<>(find(id).position(), item));
    }

    void remove(String id) {
        find(id);
        items.remove(id);
    }

    private Placed<T> find(String id) {
        Placed<T> found = items.get(id);
        if (found == null) {
            throw new Refusal(Refusal.Reason.UNKNOWN_ID, id, "id", "The model has no " + noun + " '" + id + "'.");
        }
        return found;
    }

    /** Gives each item that {@code before} does not have just so, with its position. */
    void forEachNewSince(Roster<T> before, BiConsumer<T, Long> action) {
        items.forEach((id, placed) -> {
            if (!placed.equals(before.items.get(id))) {
                action.accept(placed.item(), placed.position());
            }
        });
    }

    List<String> goneSince(Roster<T> before) {
        return before.items.keySet().stream()
                .filter(id -> !items.containsKey(id))
                .toList();
    }
}
