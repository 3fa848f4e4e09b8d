package dev.bricard.server.wire;

import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.exact.Point2;
import dev.bricard.kernel.region.arrangement.Arrangement;
import dev.bricard.kernel.region.arrangement.Edge;
import dev.bricard.kernel.region.arrangement.Trapezoid;
import dev.bricard.kernel.region.arrangement.Vertex;
import dev.bricard.v1.ArrangeResponse;
import dev.bricard.v1.SnapResponse;
import java.util.List;
import java.util.Optional;

/** Arrangements of segments, exact and snapped. */
public final class ArrangementCodec {
    private ArrangementCodec() {}

    public static ArrangeResponse encode(Arrangement arrangement) {
        ArrangeResponse.Builder message = ArrangeResponse.newBuilder();
        for (Vertex vertex : arrangement.vertices()) {
            Point2 place = vertex.point().toDoubles();
            ArrangeResponse.Vertex.Builder placed =
                    ArrangeResponse.Vertex.newBuilder().setX(place.x()).setY(place.y());
            Optional.ofNullable(arrangement.below(vertex)).map(Edge::index).ifPresent(placed::setBelow);
            Optional.ofNullable(arrangement.above(vertex)).map(Edge::index).ifPresent(placed::setAbove);
            message.addVertices(placed);
        }
        for (Edge edge : arrangement.edges()) {
            message.addEdges(ArrangeResponse.Edge.newBuilder()
                    .setStart(edge.from().index())
                    .setEnd(edge.to().index()));
        }
        for (Trapezoid cell : arrangement.trapezoids()) {
            message.addTrapezoids(ArrangeResponse.Trapezoid.newBuilder()
                    .setFloor(cell.floor().index())
                    .setCeiling(cell.ceiling().index())
                    .setLeft(cell.left().index())
                    .setRight(cell.right().index()));
        }
        return message.build();
    }

    public static SnapResponse encode(List<List<GridPoint>> polylines) {
        SnapResponse.Builder message = SnapResponse.newBuilder();
        for (List<GridPoint> polyline : polylines) {
            message.addCounts(polyline.size());
            polyline.forEach(point -> message.addXy(point.x()).addXy(point.y()));
        }
        return message.build();
    }
}
