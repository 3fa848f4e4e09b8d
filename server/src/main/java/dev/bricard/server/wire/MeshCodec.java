package dev.bricard.server.wire;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.Fineness;
import dev.bricard.kernel.mesh.Meshing;
import dev.bricard.kernel.mesh.View;
import dev.bricard.kernel.mesh.surface.Mesh;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.region.Slice;
import dev.bricard.v1.Contour;
import dev.bricard.v1.Flattening;
import dev.bricard.v1.MeshPiece;
import dev.bricard.v1.MeshSummary;
import dev.bricard.v1.Truth;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Meshes and contours, and the requests for them. */
public final class MeshCodec {
    /** A vertex takes 24 bytes, and a triangle up to 15. */
    private static final int ITEMS_PER_PIECE = Limits.CHUNK_BYTES / 40;

    private MeshCodec() {}

    public static Fineness decode(dev.bricard.v1.Fineness fineness) {
        return Fineness.of(
                RegionCodec.mode(fineness.getMode()).orElse(RoundingMode.NEAREST),
                fineness.hasDecimalGrid() ? Optional.of(Grid.decimal(fineness.getDecimalGrid())) : Optional.empty(),
                fineness.getResolution(),
                fineness.getTolerance());
    }

    public static View view(Flattening flattening) {
        List<Double> normal = flattening.getNormalList();
        if (!normal.isEmpty() && normal.size() != 3) {
            throw Form.bad("", "normal", "The normal needs 3 numbers, not " + normal.size() + ".");
        }
        return View.along(normal.isEmpty() ? Vec3.Z : new Vec3(normal.get(0), normal.get(1), normal.get(2)));
    }

    /** Each is built only when it is reached. */
    public static Stream<MeshPiece> pieces(Mesh mesh) {
        int items = Math.max(mesh.vertices().size(), mesh.triangleCount());
        return IntStream.iterate(0, start -> start < items, start -> start + ITEMS_PER_PIECE)
                .mapToObj(start -> piece(mesh, start));
    }

    private static MeshPiece piece(Mesh mesh, int start) {
        MeshPiece.Builder piece = MeshPiece.newBuilder();
        for (int v = start;
                v < Math.min(start + ITEMS_PER_PIECE, mesh.vertices().size());
                v++) {
            piece.addAllVertices(numbers(mesh.vertices().get(v)));
        }
        for (int t = start; t < Math.min(start + ITEMS_PER_PIECE, mesh.triangleCount()); t++) {
            piece.addTriangles(mesh.corner(t, 0))
                    .addTriangles(mesh.corner(t, 1))
                    .addTriangles(mesh.corner(t, 2));
        }
        return piece.build();
    }

    public static List<Contour> pieces(Slice slice, int index, Optional<View> view) {
        Contour.Builder heading = Contour.newBuilder()
                .setIndex(index)
                .setOffset(slice.offset())
                .setDecimalGrid(slice.region().grid().step());
        view.ifPresent(seen -> heading.addAllXAxis(numbers(seen.xAxis())).addAllYAxis(numbers(seen.yAxis())));
        return PolygonPieces.cut(slice.region()).stream()
                .map(polygons -> heading.clone().addAllPolygons(polygons).build())
                .toList();
    }

    public static MeshSummary summary(Meshing meshing) {
        Mesh mesh = meshing.mesh();
        MeshSummary.Builder summary = MeshSummary.newBuilder()
                .setVertexCount(mesh.vertices().size())
                .setTriangleCount(mesh.triangleCount())
                .setVolume(mesh.volume())
                .setArea(mesh.area())
                .setDecimalGrid(meshing.spacing().step().doubleValue())
                .setTolerance(meshing.tolerance())
                .addAllBetti(meshing.betti())
                .addAllCertifiedBetti(meshing.certified().orElse(List.of()))
                .setTopologyAgrees(
                        meshing.certified().isEmpty()
                                ? Truth.TRUTH_UNKNOWN
                                : meshing.differs() ? Truth.TRUTH_NO : Truth.TRUTH_YES)
                .setCoarse(meshing.coarse());
        meshing.gap().ifPresent(summary::setVolumeGap);
        return summary.build();
    }

    private static List<Double> numbers(Vec3 vector) {
        return List.of(vector.x() + 0.0, vector.y() + 0.0, vector.z() + 0.0);
    }
}
