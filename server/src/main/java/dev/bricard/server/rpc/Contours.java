package dev.bricard.server.rpc;

import com.google.protobuf.Message;
import dev.bricard.kernel.mesh.Fineness;
import dev.bricard.kernel.mesh.Slicer;
import dev.bricard.kernel.mesh.View;
import dev.bricard.kernel.region.Slice;
import dev.bricard.kernel.work.Progress;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.MeshCodec;
import dev.bricard.v1.Flattening;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** The polygons that a request asks for: those of a 2D node if it names no flattening. */
record Contours(Optional<Flattening> flattening) {
    Optional<View> view() {
        return flattening.map(MeshCodec::view);
    }

    boolean isStack() {
        return flattening
                .filter(asked ->
                        asked.hasLayerThickness() || asked.getSections().getOffsetsCount() > 1)
                .isPresent();
    }

    /** Hands over each slice when it is ready. Progress goes out in copies of {@code blank}. */
    <R extends Message> void run(
            ModelQuery<R> query, String node, Fineness fineness, R blank, Consumer<Slice> receiver) {
        Slicer slicer = new Slicer(query.graph(), node, fineness, query.effort());
        Progress<R> reports = query.progress(Function.identity());
        DoubleConsumer progress = done -> reports.report(done, blank);
        if (flattening.isEmpty()) {
            receiver.accept(new Slice(0, slicer.contour(progress)));
            return;
        }
        Flattening asked = flattening.get();
        View view = MeshCodec.view(asked);
        switch (asked.getKindCase()) {
            case SHADOW -> receiver.accept(new Slice(0, slicer.shadow(view, progress)));
            case LAYER_THICKNESS ->
                slicer.sections(view, slicer.layers(view, asked.getLayerThickness()), progress, receiver);
            case SECTIONS -> {
                Form.requireSome(asked.getSections().getOffsetsCount(), "offsets");
                slicer.sections(view, asked.getSections().getOffsetsList(), progress, receiver);
            }
            case KIND_NOT_SET -> throw Form.noKind(asked, "The flattening", "");
        }
    }
}
