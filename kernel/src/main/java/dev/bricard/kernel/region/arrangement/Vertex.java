package dev.bricard.kernel.region.arrangement;

import dev.bricard.kernel.exact.ExactPoint;
import java.util.List;

/**
 * A point where edges end or cross.
 *
 * @param index its place in the order of the sweep
 * @param arriving the edges that end here, from the bottom up
 * @param leaving the edges that start here, from the bottom up
 */
public record Vertex(int index, ExactPoint point, List<Edge> arriving, List<Edge> leaving) {
    /** Creates the vertex, and ties the edges to it. */
    static Vertex joining(int index, ExactPoint point, List<Edge> arriving, List<Edge> leaving) {
        Vertex vertex = new Vertex(index, point, frozen(arriving), frozen(leaving));
        for (int i = 0; i < arriving.size(); i++) {
            arriving.get(i).endAt(vertex);
        }
        for (int i = 0; i < leaving.size(); i++) {
            leaving.get(i).startAt(vertex);
        }
        return vertex;
    }

    /** {@link List#copyOf}, without the array that it would make for the commonest sizes. */
    private static List<Edge> frozen(List<Edge> edges) {
        return switch (edges.size()) {
            case 0 -> List.of();
            case 1 -> List.of(edges.get(0));
            case 2 -> List.of(edges.get(0), edges.get(1));
            default -> List.copyOf(edges);
        };
    }

    /** Its edges by their position, counting clockwise from straight down. */
    public Edge clockwise(int position) {
        return position < arriving.size() ? arriving.get(position) : leaving.get(degree() - 1 - position);
    }

    public int degree() {
        return arriving.size() + leaving.size();
    }
}
