package dev.bricard.kernel.sketch;

import dev.bricard.kernel.work.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Sorts items so that each comes after those that it needs. */
final class DependencyOrder {
    private DependencyOrder() {}

    /** Needs that are not among the items are ignored. A cycle is thrown, as the function makes it. */
    static <T> List<T> of(Set<T> items, Function<T, List<T>> needs, Function<List<T>, Refusal> circular) {
        Set<T> done = new LinkedHashSet<>();
        Set<T> open = new LinkedHashSet<>();
        Deque<T> path = new ArrayDeque<>();
        for (T root : items) {
            for (path.push(root); !path.isEmpty(); ) {
                T item = path.element();
                open.add(item);
                Optional<T> next = needs.apply(item).stream()
                        .filter(need -> items.contains(need) && !done.contains(need))
                        .findFirst();
                if (next.isEmpty()) {
                    open.remove(item);
                    done.add(path.pop());
                } else if (open.contains(next.get())) {
                    throw circular.apply(open.stream()
                            .dropWhile(member -> !member.equals(next.get()))
                            .toList());
                } else {
                    path.push(next.get());
                }
            }
        }
        return List.copyOf(done);
    }
}
