package dev.bricard.server.rpc;

import dev.bricard.kernel.work.Refusal;
import dev.bricard.server.journal.Recorder;
import dev.bricard.server.session.OpenDrag;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.wire.Form;
import dev.bricard.v1.Change;
import dev.bricard.v1.DragEnd;
import dev.bricard.v1.DragFrame;
import dev.bricard.v1.DragMoved;
import dev.bricard.v1.DragRequest;
import dev.bricard.v1.DragResponse;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.DragStarted;
import io.grpc.stub.StreamObserver;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One Drag stream. Requests are put in slots as they arrive, and a new frame replaces one that is still waiting. The
 * pump empties the slots in the order start, frame, end.
 */
final class DragCall implements StreamObserver<DragRequest>, Pump.Feed<DragResponse> {
    private final Sessions sessions;
    private final Calls calls;
    private final Pump<DragResponse> pump;

    private final AtomicReference<@Nullable DragFrame> frame = new AtomicReference<>();
    private volatile @Nullable DragStart start;
    private volatile @Nullable DragEnd end;
    private volatile @Nullable Refusal misstep;
    private volatile boolean halfClosed;

    private @Nullable OpenDrag drag;
    private boolean finished;

    DragCall(Sessions sessions, Calls calls, StreamObserver<DragResponse> host) {
        this.sessions = sessions;
        this.calls = calls;
        pump = calls.pump(host, this);
    }

    @Override
    public void onNext(DragRequest request) {
        if (end != null) {
            return;
        }
        if (request.hasStart() && start == null) {
            start = request.getStart();
        } else if (request.hasFrame() && start != null) {
            frame.set(request.getFrame());
        } else if (request.hasEnd() && start != null) {
            end = request.getEnd();
        } else {
            misstep = Form.bad("", "step", "A drag is one start, then any number of frames, then one end.");
        }
        pump.wake();
    }

    @Override
    public void onCompleted() {
        halfClosed = true;
        pump.wake();
    }

    @Override
    public void onError(Throwable cancellation) {
        pump.wake();
    }

    @Override
    public Optional<DragResponse> poll(Runnable wake) {
        // Read in the reverse of the order of arrival, so that no step can overtake an earlier one.
        boolean noMore = halfClosed;
        DragEnd ending = end;
        Refusal refusal = misstep;
        DragStart starting = start;
        if (refusal != null) {
            throw refusal;
        }
        if (finished || starting == null) {
            finished |= noMore;
            return Optional.empty();
        }
        OpenDrag open = drag;
        if (open == null) {
            Recorder.actingOn(DragRequest.newBuilder().setStart(starting).build());
            drag = calls.interactive(budget -> sessions.drag(starting, budget));
            return Optional.of(DragResponse.newBuilder()
                    .setStarted(DragStarted.newBuilder().setRevision(drag.revision()))
                    .build());
        }
        DragFrame newest = frame.getAndSet(null);
        if (newest != null) {
            Recorder.actingOn(DragRequest.newBuilder().setFrame(newest).build());
            DragMoved moved = calls.interactive(budget -> open.move(newest, budget));
            return Optional.of(DragResponse.newBuilder().setMoved(moved).build());
        }
        finished = noMore || ending != null;
        if (ending == null) {
            return Optional.empty();
        }
        Recorder.actingOn(DragRequest.newBuilder().setEnd(ending).build());
        Change change = calls.interactive(budget -> open.end(ending, budget));
        return Optional.of(DragResponse.newBuilder().setEnded(change).build());
    }

    @Override
    public boolean finished() {
        return finished;
    }
}
