package dev.bricard.server.rpc;

import dev.bricard.kernel.exchange.spatial.MeshFormat;
import dev.bricard.kernel.mesh.Fineness;
import dev.bricard.kernel.mesh.Mesher;
import dev.bricard.kernel.mesh.Meshing;
import dev.bricard.kernel.region.Slice;
import dev.bricard.kernel.solid.query.Ending;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.MeshCodec;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.ExportResponse;
import dev.bricard.v1.ModelExportOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One export of a node of a model. No byte goes out until the whole result is made and checked. */
final class ModelExport {
    private final ModelExportOptions options;
    private final ModelQuery<ExportResponse> query;
    private final OutgoingFile file;
    private final Fineness fineness;

    ModelExport(ExportRequest request, ModelQuery<ExportResponse> query) {
        if (request.hasPlanar() || request.getCompareRoundings()) {
            throw Form.bad("", "model", "An export of a model takes its options in \"model\", not in \"planar\".");
        }
        this.options = request.getModel();
        this.query = query;
        this.file = new OutgoingFile(request, query::send);
        this.fineness = MeshCodec.decode(options.getFineness());
    }

    void mesh(MeshFormat format) {
        if (options.hasFlattening()) {
            throw Form.bad("", "flattening", "Sections and shadows are flat: write them as SVG, DXF or GeoJSON.");
        }
        Meshing meshing = Mesher.mesh(
                query.graph(),
                options.getNode(),
                new Mesher.Options(fineness, format.holdsFloats(), false, !options.getSkipTopology()),
                query.effort(),
                query.progress(preview -> ExportResponse.getDefaultInstance()));
        if (meshing.mesh().isEmpty()) {
            warnOfNothing();
        } else if (meshing.coarse()) {
            file.warn("A limit of size kept the mesh coarser than the default tolerance asks.");
        }
        try {
            format.write(meshing.mesh(), meshing.spacing(), file.unit(), file);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        finish(ExportResponse.newBuilder().setMesh(MeshCodec.summary(meshing)).build());
    }

    void contours() {
        List<Slice> slices = new ArrayList<>();
        Contours contours =
                new Contours(options.hasFlattening() ? Optional.of(options.getFlattening()) : Optional.empty());
        contours.run(query, options.getNode(), fineness, ExportResponse.getDefaultInstance(), slices::add);
        if (slices.stream().allMatch(slice -> slice.region().polygons().isEmpty())) {
            warnOfNothing();
        }
        if (contours.isStack()) {
            file.planarWriter().write(slices);
        } else {
            file.planarWriter().write(slices.get(0).region());
        }
        finish(ExportResponse.getDefaultInstance());
    }

    private void warnOfNothing() {
        file.warn(
                "The file is empty: there is nothing of the node to write, or it is too thin for this grid and resolution.");
    }

    private void finish(ExportResponse last) {
        file.close();
        query.finish(last, Ending.FINISHED);
    }
}
