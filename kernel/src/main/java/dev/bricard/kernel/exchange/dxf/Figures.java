package dev.bricard.kernel.exchange.dxf;

import static java.lang.Math.abs;

import dev.bricard.kernel.exchange.dxf.Contents.Drawn;
import dev.bricard.kernel.exchange.dxf.Tracing.Mark;
import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The geometry of each type of entity, by its group codes. */
final class Figures {
    private static final int CLOSED = 1;
    private static final int IN_SPACE = 8;
    private static final int MESH = 16 | 64;

    /** Marks a vertex that steers a smoothed polyline, and is not on it. */
    private static final int FRAME = 16;

    /** How far from a whole turn, in degrees, one may be because 2π was written with few digits. */
    private static final double WHOLE_TURN = 1e-3;

    /** The bulge is that of the edge that leaves it. */
    private record Vertex(Vec3 at, double bulge) {
        static Vertex of(Item item, double z) {
            return new Vertex(new Vec3(item.number(10), item.number(20), z), item.number(42, 0));
        }
    }

    private Figures() {}

    /** Throws {@link Unusable} if the entity gives no geometry. */
    static Tracing trace(Drawn drawn, String id, Placement placement) {
        Item item = drawn.item();
        boolean hasOwnPlane = switch (drawn.type()) {
            case "CIRCLE", "ARC", "LWPOLYLINE" -> true;
            case "POLYLINE" -> !item.hasFlag(IN_SPACE);
            default -> false;
        };
        Tracing tracing = new Tracing(id, hasOwnPlane ? placement.of(Placement.ofPlane(item)) : placement);
        switch (drawn.type()) {
            case "POINT" -> tracing.point(item.point(10));
            case "LINE" -> line(item, tracing);
            case "CIRCLE" -> arc(item, 0, 360, tracing);
            case "ARC" -> arc(item, item.number(50), item.number(51), tracing);
            case "ELLIPSE" -> ellipse(item, tracing);
            case "LWPOLYLINE" -> polyline(lightVertices(item), item.hasFlag(CLOSED), tracing);
            case "POLYLINE" -> polyline(heavyVertices(drawn), item.hasFlag(CLOSED), tracing);
            case "SPLINE" -> Nurbs.of(item).trace(tracing);
            default -> throw new Unusable(Omission.Reason.UNSUPPORTED, "");
        }
        return tracing;
    }

    private static void line(Item item, Tracing tracing) {
        Vec3 start = item.point(10);
        Vec3 end = item.point(11);
        if (tracing.coincide(start, end)) {
            throw Unusable.noSize();
        }
        tracing.edge("", tracing.mark(".start", start), tracing.mark(".end", end), 0);
    }

    private static void arc(Item item, double start, double end, Tracing tracing) {
        double radius = abs(item.number(40));
        conic(item.point(10), Vec3.X.times(radius), Vec3.Y.times(radius), start, end, tracing);
    }

    private static void ellipse(Item item, Tracing tracing) {
        Vec3 major = item.point(11);
        Vec3 minor = Placement.normal(item).cross(major).times(item.number(40));
        double start = Math.toDegrees(item.number(41, 0));
        conic(item.point(10), major, minor, start, Math.toDegrees(item.number(42, 2 * Math.PI)), tracing);
    }

    /** The parameter runs from start to end, in degrees. */
    private static void conic(Vec3 centre, Vec3 first, Vec3 second, double start, double end, Tracing tracing) {
        List<Mark> ends = new ArrayList<>();
        if (abs(abs(end - start) - 360) > WHOLE_TURN) {
            Placement carrier = new Placement(centre, first, second, Vec3.ZERO);
            ends.add(tracing.mark(".start", carrier.point(Placement.heading(start))));
            ends.add(tracing.mark(".end", carrier.point(Placement.heading(end))));
            if (tracing.coincide(ends.get(0).local(), ends.get(1).local())) {
                throw Unusable.noSize();
            }
        }
        tracing.conic("", centre, first, second, ends);
    }

    private static List<Vertex> lightVertices(Item item) {
        double elevation = item.number(38, 0);
        return item.runs(10).stream().map(run -> Vertex.of(run, elevation)).toList();
    }

    private static List<Vertex> heavyVertices(Drawn polyline) {
        Item head = polyline.item();
        if (head.hasFlag(MESH)) {
            throw new Unusable(Omission.Reason.UNSUPPORTED, "It is a mesh.");
        }
        boolean inSpace = head.hasFlag(IN_SPACE);
        double elevation = head.number(30, 0);
        return polyline.vertices().stream()
                .filter(vertex -> !vertex.hasFlag(FRAME))
                .map(vertex -> inSpace ? new Vertex(vertex.point(10), 0) : Vertex.of(vertex, elevation))
                .toList();
    }

    /** A vertex that repeats the one before is dropped, and a last one that repeats the first closes the polyline. */
    private static void polyline(List<Vertex> written, boolean isMarkedClosed, Tracing tracing) {
        List<Vertex> vertices = new ArrayList<>();
        for (Vertex vertex : written) {
            int last = vertices.size() - 1;
            if (last >= 0 && tracing.coincide(vertices.get(last).at, vertex.at)) {
                vertices.remove(last);
            }
            vertices.add(vertex);
        }
        if (vertices.size() < 2) {
            throw Unusable.noSize();
        }
        boolean returns = tracing.coincide(vertices.get(0).at, vertices.get(vertices.size() - 1).at);
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < vertices.size() - (returns ? 1 : 0); i++) {
            marks.add(tracing.mark(".p" + (i + 1), vertices.get(i).at));
        }
        for (int i = 0; i < marks.size() - (returns || isMarkedClosed ? 0 : 1); i++) {
            tracing.edge("." + (i + 1), marks.get(i), marks.get((i + 1) % marks.size()), vertices.get(i).bulge);
        }
    }
}
