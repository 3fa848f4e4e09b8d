package dev.bricard.client;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The lists of a document, kept as maps by id that cannot be changed. */
final class Items {
    private Items() {}

    static <T> Map<String, T> byId(List<T> items, Function<T, String> id) {
        return updated(Map.of(), List.of(), items, id);
    }

    static <T> Map<String, T> updated(
            Map<String, T> items, List<String> removed, List<T> changed, Function<T, String> id) {
        if (removed.isEmpty() && changed.isEmpty()) {
            return items;
        }
        Map<String, T> kept = new LinkedHashMap<>(items);
        removed.forEach(kept::remove);
        changed.forEach(item -> kept.put(id.apply(item), item));
        return Collections.unmodifiableMap(kept);
    }
}
