package dev.bricard.kernel.region.arrangement;

import static java.util.Objects.requireNonNull;

import dev.bricard.kernel.exact.Line;
import org.jspecify.annotations.Nullable;

/** A stretch of one or more segments between two vertices, with none in between. It runs in the order of the sweep. */
public final class Edge {
    private final int index;
    private final Line line;
    private final @Nullable Edge beneath;

    /** The winding numbers just above the edge. */
    final int first;

    final int second;

    private @Nullable Vertex from;
    private @Nullable Vertex to;

    Edge(int index, Line line, @Nullable Edge beneath, int first, int second) {
        this.index = index;
        this.line = line;
        this.beneath = beneath;
        this.first = first;
        this.second = second;
    }

    /** Edges are numbered by their first vertices, and there from the bottom up. */
    public int index() {
        return index;
    }

    public Line line() {
        return line;
    }

    public Vertex from() {
        return requireNonNull(from);
    }

    public Vertex to() {
        return requireNonNull(to);
    }

    /** An earlier edge whose upper side faces the same area as this one's lower side. */
    public @Nullable Edge beneath() {
        return beneath;
    }

    public boolean isInsideAbove(WindingRule rule) {
        return rule.contains(first, second);
    }

    public boolean isInsideBelow(WindingRule rule) {
        return beneath != null && beneath.isInsideAbove(rule);
    }

    void startAt(Vertex vertex) {
        from = vertex;
    }

    void endAt(Vertex vertex) {
        to = vertex;
    }
}
