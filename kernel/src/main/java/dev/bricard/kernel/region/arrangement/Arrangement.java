package dev.bricard.kernel.region.arrangement;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Line;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.exact.Segment2;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Segments cut at every point where they meet, with the walls that rise and fall from each vertex. */
public final class Arrangement {
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<@Nullable Edge> below = new ArrayList<>();
    private final List<@Nullable Edge> above = new ArrayList<>();

    Arrangement() {}

    /**
     * The arrangement of loose segments. One without length is a lone vertex.
     *
     * @param reading the point that a pair of doubles stands for
     */
    public static Arrangement of(List<Segment2> segments, Function<Point2, ExactPoint> reading, Budget budget) {
        Builder builder = new Builder();
        for (Segment2 segment : segments) {
            Site start = builder.site(reading.apply(segment.start()));
            Builder.connect(start, builder.site(reading.apply(segment.end())), Layer.FIRST);
        }
        return builder.build(budget);
    }

    /** In the order of the sweep. */
    public List<Vertex> vertices() {
        return Collections.unmodifiableList(vertices);
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** The first edge under the vertex that does not touch it. Its wall ends there. */
    public @Nullable Edge below(Vertex vertex) {
        return below.get(vertex.index());
    }

    /** The first edge over the vertex that does not touch it. */
    public @Nullable Edge above(Vertex vertex) {
        return above.get(vertex.index());
    }

    /** The cells of the vertical decomposition that are bounded and have a width. */
    public List<Trapezoid> trapezoids() {
        List<Trapezoid> trapezoids = new ArrayList<>();
        Vertex[] leftWalls = new Vertex[edges.size()];
        for (Vertex vertex : vertices) {
            List<Edge> stack = Stream.of(
                            Stream.ofNullable(below(vertex)),
                            vertex.arriving().stream(),
                            Stream.ofNullable(above(vertex)))
                    .flatMap(Function.identity())
                    .toList();
            for (int i = 0; i + 1 < stack.size(); i++) {
                Vertex left = leftWalls[stack.get(i).index()];
                if (left.point().compareX(vertex.point()) < 0) {
                    trapezoids.add(new Trapezoid(stack.get(i), stack.get(i + 1), left, vertex));
                }
            }
            Stream.concat(Stream.ofNullable(below(vertex)), vertex.leaving().stream())
                    .forEach(floor -> leftWalls[floor.index()] = vertex);
        }
        return trapezoids;
    }

    /** Adds an edge above {@code beneath}, across which the winding numbers change by the given steps. */
    Edge addEdge(Line line, @Nullable Edge beneath, int firstStep, int secondStep) {
        Edge edge = beneath == null
                ? new Edge(edges.size(), line, null, firstStep, secondStep)
                : new Edge(edges.size(), line, beneath, beneath.first + firstStep, beneath.second + secondStep);
        edges.add(edge);
        return edge;
    }

    void addVertex(
            ExactPoint point, List<Edge> arriving, List<Edge> leaving, @Nullable Edge under, @Nullable Edge over) {
        vertices.add(Vertex.joining(vertices.size(), point, arriving, leaving));
        below.add(under);
        above.add(over);
    }

    int vertexCount() {
        return vertices.size();
    }

    /** Gathers the rings of one arrangement, whose edges then know the winding numbers beside them. */
    public static final class Builder {
        private final List<Site> sites = new ArrayList<>();

        /** A counter-clockwise ring adds 1 to the winding number of the places inside it. */
        public Builder addRing(List<ExactPoint> ring, Layer layer) {
            int first = sites.size();
            for (ExactPoint point : ring) {
                site(point);
            }
            for (int i = 0; i < ring.size(); i++) {
                connect(sites.get(first + i), sites.get(i + 1 < ring.size() ? first + i + 1 : first), layer);
            }
            return this;
        }

        /** Adds {@code winding} to the winding number of the places inside the boundary. */
        public Builder addBoundary(Boundary boundary, Layer layer, int winding) {
            int first = sites.size();
            boundary.vertices().forEach(vertex -> site(vertex.point()));
            for (Edge edge : boundary.edges()) {
                Site end = sites.get(first + edge.to().index());
                int step = Boundary.isFloor(edge) ? winding : -winding;
                sites.get(first + edge.from().index()).add(Strand.on(layer, edge.line(), end, step));
            }
            return this;
        }

        /** Spends one unit of work for each vertex. Refuses more vertices than memory holds. Call it once. */
        public Arrangement build(Budget budget) {
            return new Sweep(sites, budget).run();
        }

        private Site site(ExactPoint point) {
            Site site = new Site(point);
            sites.add(site);
            return site;
        }

        private static void connect(Site start, Site end, Layer layer) {
            int order = start.point.compareTo(end.point);
            if (order < 0) {
                start.add(Strand.on(layer, new Line(start.point, end.point), end, 1));
            } else if (order > 0) {
                end.add(Strand.on(layer, new Line(end.point, start.point), start, -1));
            }
        }
    }
}
