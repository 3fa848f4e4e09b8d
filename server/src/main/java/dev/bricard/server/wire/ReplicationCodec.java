package dev.bricard.server.wire;

import dev.bricard.kernel.edit.Edit;
import dev.bricard.kernel.edit.Layout;
import dev.bricard.v1.CircularRepetition;
import dev.bricard.v1.Repetition;
import dev.bricard.v1.Replication;
import java.util.List;

/** Requests for copies. */
final class ReplicationCodec {
    private ReplicationCodec() {}

    static Edit decode(Replication request) {
        return new Edit.Replicate(
                Limits.checkId(request.getId(), "id"), List.copyOf(request.getEntitiesList()), layout(request));
    }

    private static Layout layout(Replication request) {
        CircularRepetition ring = request.getCircular();
        return switch (request.getKindCase()) {
            case LINEAR -> row(request.getLinear());
            case GRID ->
                new Layout.Grid(
                        row(request.getGrid().getColumns()),
                        row(request.getGrid().getRows()));
            case CIRCULAR -> new Layout.Ring(ring.getCount(), ring.getCenter(), ring.getAngle());
            case MIRROR -> new Layout.Mirror(request.getMirror());
            case OFFSET -> new Layout.Offset(request.getOffset());
            case KIND_NOT_SET -> throw Form.noKind(request, "Replication", request.getId());
        };
    }

    private static Layout.Row row(Repetition row) {
        return new Layout.Row(row.getCount(), row.getSpacing(), row.getAlong());
    }
}
