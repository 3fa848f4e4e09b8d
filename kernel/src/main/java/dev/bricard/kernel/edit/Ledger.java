package dev.bricard.kernel.edit;

import dev.bricard.kernel.sketch.Validation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The entities, the constraints or the parameters of an editor by id: each with its position and its part. */
final class Ledger<T> {
    /** One item. An edit of a large part rewrites many, so they change in place. */
    static final class Line<T> {
        Placed<T> placed;
        Part part;

        private Line(Placed<T> placed, Part part) {
            this.placed = placed;
            this.part = part;
        }
    }

    final String noun;
    final Function<T, String> idOf;
    private final Map<String, Line<T>> lines = new HashMap<>();
    private long nextPosition;

    Ledger(String noun, Function<T, String> idOf) {
        this.noun = noun;
        this.idOf = idOf;
    }

    @Nullable
    Line<T> get(String id) {
        return lines.get(id);
    }

    Line<T> require(String id) {
        Line<T> line = lines.get(id);
        if (line == null) {
            throw Validation.unknown(noun, id);
        }
        return line;
    }

    List<Placed<T>> placed(List<T> items) {
        return items.stream().map(item -> require(idOf.apply(item)).placed).toList();
    }

    long nextPosition() {
        return nextPosition;
    }

    /** Puts items in, or in place of those with their ids. A new one belongs to the given part until it is assigned. */
    void put(List<Placed<T>> items, Part part) {
        for (Placed<T> placed : items) {
            lines.computeIfAbsent(idOf.apply(placed.item()), id -> new Line<>(placed, part)).placed = placed;
            nextPosition = Math.max(nextPosition, placed.position() + 1);
        }
    }

    void assign(List<T> items, Part part) {
        items.forEach(item -> require(idOf.apply(item)).part = part);
    }

    void remove(String id) {
        lines.remove(id);
    }

    List<T> inOrder() {
        return Draft.inOrder(lines.values().stream().map(line -> line.placed));
    }
}
