package dev.bricard.server.wire;

import dev.bricard.kernel.exact.GridPoint;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.v1.GridPolygon;
import java.util.ArrayList;
import java.util.List;

/** Cuts a rounded region into lists that each fit in a message, and joins them again. */
public final class PolygonPieces {
    /** The most that a vertex takes, with its share of the framing of a triangle. */
    private static final int BYTES_PER_VERTEX = 24;

    private static final int VERTICES = Limits.CHUNK_BYTES / BYTES_PER_VERTEX;

    private final List<List<GridPolygon>> pieces = new ArrayList<>(List.of(new ArrayList<>()));
    private int room = VERTICES;

    private PolygonPieces() {}

    /** At least one list. Only a polygon that is too large for a list of its own is cut. */
    public static List<List<GridPolygon>> cut(GridRegion region) {
        PolygonPieces cutter = new PolygonPieces();
        region.polygons().forEach(polygon -> cutter.add(polygon.rings()));
        return cutter.pieces;
    }

    /** The whole polygons, from the lists of a stream put end to end. */
    public static List<GridPolygon> join(List<GridPolygon> parts) {
        List<GridPolygon.Builder> whole = new ArrayList<>();
        for (GridPolygon part : parts) {
            if (!part.getContinued()) {
                whole.add(part.toBuilder());
                continue;
            }
            GridPolygon.Builder polygon = whole.get(whole.size() - 1);
            polygon.getOuterBuilder().addAllXy(part.getOuter().getXyList());
            for (GridPolygon.Ring hole : part.getHolesList()) {
                if (hole.getContinued()) {
                    polygon.getHolesBuilder(polygon.getHolesCount() - 1).addAllXy(hole.getXyList());
                } else {
                    polygon.addHoles(hole);
                }
            }
        }
        return whole.stream().map(GridPolygon.Builder::build).toList();
    }

    private void add(List<List<GridPoint>> rings) {
        if (room < VERTICES && rings.stream().mapToInt(List::size).sum() > room) {
            beginPiece();
        }
        GridPolygon.Builder polygon = GridPolygon.newBuilder();
        for (int i = 0; i < rings.size(); i++) {
            List<GridPoint> ring = rings.get(i);
            for (int done = 0; done < ring.size(); ) {
                if (room == 0) {
                    pieces.get(pieces.size() - 1).add(polygon.build());
                    beginPiece();
                    polygon = GridPolygon.newBuilder().setContinued(true);
                }
                int count = Math.min(room, ring.size() - done);
                GridPolygon.Ring.Builder part = i == 0 ? polygon.getOuterBuilder() : polygon.addHolesBuilder();
                part.setContinued(done > 0);
                ring.subList(done, done + count)
                        .forEach(point -> part.addXy(point.x()).addXy(point.y()));
                done += count;
                room -= count;
            }
        }
        pieces.get(pieces.size() - 1).add(polygon.build());
    }

    private void beginPiece() {
        pieces.add(new ArrayList<>());
        room = VERTICES;
    }
}
