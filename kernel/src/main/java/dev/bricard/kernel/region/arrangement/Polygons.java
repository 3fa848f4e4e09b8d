package dev.bricard.kernel.region.arrangement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the edges of a boundary into polygons as OGC simple features want them: no ring touches itself, and each
 * polygon's interior is connected.
 */
public final class Polygons {
    private final List<Edge> edges;

    /** For each edge, the one that follows it round the same wedge of the interior. */
    private final Edge[] successors;

    /** For each edge, its ring, once that is traced. */
    private final @Nullable Ring[] rings;

    /** For each vertex on the path being traced, how many edges came before it, plus one. */
    private final int[] depths;

    private static final class Ring {
        final List<Edge> edges;

        /** The rings of its polygon, once it is placed in one. */
        @Nullable
        List<List<Edge>> polygon;

        Ring(List<Edge> edges) {
            this.edges = edges;
        }
    }

    private Polygons(Boundary boundary) {
        edges = boundary.edges();
        successors = new Edge[edges.size()];
        rings = new Ring[edges.size()];
        depths = new int[boundary.vertices().size()];
        boundary.vertices().forEach(this::linkRound);
    }

    /**
     * Each polygon as its counter-clockwise outer ring and then its clockwise holes, each from its least vertex.
     *
     * @param place what to list for a vertex
     */
    public static <P> List<List<List<P>>> of(Boundary boundary, Function<Vertex, P> place) {
        List<List<List<P>>> polygons = new ArrayList<>();
        for (List<List<Edge>> polygon : edgesOf(boundary)) {
            List<List<P>> placed = new ArrayList<>(polygon.size());
            for (List<Edge> ring : polygon) {
                List<P> points = new ArrayList<>(ring.size());
                ring.forEach(edge -> points.add(place.apply(tail(edge))));
                placed.add(points);
            }
            polygons.add(placed);
        }
        return polygons;
    }

    /** The same rings as edges, to be walked with the interior on the left. */
    public static List<List<List<Edge>>> edgesOf(Boundary boundary) {
        return new Polygons(boundary).nest();
    }

    /** The first edge of a ring is its lowest at its least vertex. Under that of a hole lies the hole's polygon. */
    private List<List<List<Edge>>> nest() {
        List<List<List<Edge>>> polygons = new ArrayList<>();
        for (Edge edge : edges) {
            if (rings[edge.index()] == null) {
                trace(edge);
            }
            Ring ring = ringOf(edge);
            if (ring.polygon != null) {
                continue;
            }
            if (Boundary.isFloor(edge)) {
                ring.polygon = new ArrayList<>(1);
                polygons.add(ring.polygon);
            } else {
                ring.polygon = requireNonNull(ringOf(requireNonNull(edge.beneath())).polygon);
            }
            Collections.rotate(ring.edges, -ring.edges.indexOf(edge) - (Boundary.isFloor(edge) ? 0 : 1));
            ring.polygon.add(ring.edges);
        }
        return polygons;
    }

    /** With the interior on the left, a walk leaves a vertex by the next edge clockwise from where it came. */
    private void linkRound(Vertex vertex) {
        Edge previous = vertex.clockwise(vertex.degree() - 1);
        for (int i = 0; i < vertex.degree(); i++) {
            Edge edge = vertex.clockwise(i);
            if (tail(edge).index() == vertex.index()) {
                successors[previous.index()] = edge;
            }
            previous = edge;
        }
    }

    /** Walks round a face, and cuts off a ring whenever the walk comes back to a vertex. */
    private void trace(Edge first) {
        List<Edge> path = new ArrayList<>();
        Edge edge = first;
        do {
            path.add(edge);
            depths[tail(edge).index()] = path.size();
            edge = successors[edge.index()];
            int depth = depths[tail(edge).index()];
            if (depth > 0) {
                List<Edge> loop = path.subList(depth - 1, path.size());
                Ring ring = new Ring(new ArrayList<>(loop));
                for (Edge member : ring.edges) {
                    rings[member.index()] = ring;
                    depths[tail(member).index()] = 0;
                }
                loop.clear();
            }
        } while (edge != first);
    }

    private Ring ringOf(Edge edge) {
        return requireNonNull(rings[edge.index()]);
    }

    /** Where the edge begins for a walk with the interior on its left. */
    private static Vertex tail(Edge edge) {
        return Boundary.isFloor(edge) ? edge.from() : edge.to();
    }
}
