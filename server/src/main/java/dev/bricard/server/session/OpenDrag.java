package dev.bricard.server.session;

import dev.bricard.kernel.edit.Drag;
import dev.bricard.kernel.edit.Patch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.server.wire.EditCodec;
import dev.bricard.server.wire.MotionCodec;
import dev.bricard.v1.Cause;
import dev.bricard.v1.Change;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.DragEnd;
import dev.bricard.v1.DragFrame;
import dev.bricard.v1.DragMoved;
import dev.bricard.v1.DragStart;

/** A drag between its start and its end. Its frames work on a private copy, and touch neither lock nor store. */
public final class OpenDrag {
    private final Sessions sessions;
    private final DragStart start;
    private final String document;
    private final long revision;
    private final int dimension;
    private final Drag drag;

    OpenDrag(Sessions sessions, DragStart start, View view) {
        SketchDocument sketch = view.document(SketchDocument.class);
        this.sessions = sessions;
        this.start = start;
        document = view.name();
        revision = view.revision();
        dimension = sketch.dimension();
        drag = sketch.drag(start);
    }

    public long revision() {
        return revision;
    }

    public DragMoved move(DragFrame frame, Budget budget) {
        Drag.Frame solved = drag.move(MotionCodec.targets(frame, start.getGripsCount()), budget);
        return MotionCodec.encode(frame.getSequence(), solved, dimension);
    }

    public Change end(DragEnd end, Budget budget) {
        Call call = Call.of(Cause.CAUSE_DRAG, end.getRequestId(), start.getGripsList());
        Patch patch = drag.patch();
        Change.Builder unkept = Change.newBuilder().setCause(call.cause()).setRequestId(call.requestId());
        if (patch.isEmpty()) {
            return unkept.build();
        }
        DocumentChange difference = DocumentChange.newBuilder()
                .setName(document)
                .setSketch(EditCodec.encode(dimension, patch))
                .build();
        return start.getSource().hasStored()
                ? sessions.with(
                        start.getSource().getStored().getSession(),
                        budget,
                        session -> session.adopt(call, difference, revision, budget))
                : unkept.addDocuments(difference).build();
    }
}
