package dev.bricard.kernel.region.arrangement;

import static java.util.Objects.requireNonNull;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Line;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An exact, regularised region, held as the edges that have it on exactly one side. Its vertices are its true corners
 * and the points where it touches itself.
 */
public final class Boundary {
    /** The rule for the edges of a boundary. */
    public static final WindingRule INSIDE = (first, second) -> first != 0;

    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();

    private Boundary() {}

    /** The closure of the faces that the rule selects. */
    public static Boundary of(Arrangement arrangement, WindingRule rule) {
        Boundary boundary = new Boundary();
        // For an edge that bounds, its image. For any other, the image of one with the same area above it.
        @Nullable Edge[] images = new Edge[arrangement.edges().size()];
        List<Edge> arriving = new ArrayList<>();
        List<Edge> leaving = new ArrayList<>();
        for (Vertex vertex : arrangement.vertices()) {
            arriving.clear();
            leaving.clear();
            for (int i = 0; i < vertex.arriving().size(); i++) {
                Edge edge = vertex.arriving().get(i);
                if (bounds(edge, rule)) {
                    arriving.add(requireNonNull(images[edge.index()]));
                }
            }
            boolean straight = arriving.size() == 1 && goesStraightOn(arriving.get(0), vertex, rule);
            for (int i = 0; i < vertex.leaving().size(); i++) {
                Edge edge = vertex.leaving().get(i);
                Edge beneath = edge.beneath();
                Edge image = beneath == null ? null : images[beneath.index()];
                if (bounds(edge, rule)) {
                    image = straight ? arriving.get(0) : boundary.addEdge(edge.line(), image, edge.isInsideAbove(rule));
                    leaving.add(image);
                }
                images[edge.index()] = image;
            }
            if (!straight && arriving.size() + leaving.size() > 0) {
                boundary.vertices.add(Vertex.joining(boundary.vertices.size(), vertex.point(), arriving, leaving));
            }
        }
        return boundary;
    }

    /** What rings on the grid wind round. Where they only touch or run along each other, no new vertex arises. */
    public static Boundary enclosedBy(List<List<GridPoint>> rings, Budget budget) {
        Arrangement.Builder segments = new Arrangement.Builder();
        rings.forEach(ring -> segments.addRing(ring.stream().map(ExactPoint::of).toList(), Layer.FIRST));
        return of(segments.build(budget), INSIDE);
    }

    /** Whether the region lies above an edge of its boundary. Otherwise the edge is a ceiling. */
    public static boolean isFloor(Edge edge) {
        return edge.first != 0;
    }

    /** In the order of the sweep. */
    public List<Vertex> vertices() {
        return Collections.unmodifiableList(vertices);
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    private static boolean bounds(Edge edge, WindingRule rule) {
        return edge.isInsideAbove(rule) != edge.isInsideBelow(rule);
    }

    private static boolean goesStraightOn(Edge arriving, Vertex vertex, WindingRule rule) {
        boolean straight = false;
        for (int i = 0; i < vertex.leaving().size(); i++) {
            Edge edge = vertex.leaving().get(i);
            if (bounds(edge, rule)) {
                if (arriving.line().turn(edge.line()) != 0) {
                    return false;
                }
                straight = true;
            }
        }
        return straight;
    }

    private Edge addEdge(Line line, @Nullable Edge beneath, boolean isFloor) {
        Edge edge = new Edge(edges.size(), line, beneath, isFloor ? 1 : 0, 0);
        edges.add(edge);
        return edge;
    }
}
