package dev.bricard.conformance.reference;

import dev.bricard.conformance.wire.Changes;
import dev.bricard.v1.Change;
import dev.bricard.v1.Document;
import dev.bricard.v1.DragEnd;
import dev.bricard.v1.DragFrame;
import dev.bricard.v1.DragMoved;
import dev.bricard.v1.DragRequest;
import dev.bricard.v1.DragResponse;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.DragStarted;
import dev.bricard.v1.Session;
import dev.bricard.v1.SketchServiceGrpc;
import io.grpc.Channel;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One drag. H12: its frames are kept apart from the copy, so that abandoning it leaves no trace. */
final class Gesture implements AutoCloseable {
    private final BlockingClientCall<DragRequest, DragResponse> call;
    private final String document;
    private final List<DragMoved> frames = new ArrayList<>();

    Gesture(Channel channel, String document) {
        call = SketchServiceGrpc.newBlockingV2Stub(channel).drag();
        this.document = document;
    }

    DragStarted start(DragStart.Builder start) throws StatusException, InterruptedException {
        return exchange(DragRequest.newBuilder().setStart(start)).getStarted();
    }

    void move(DragFrame.Builder frame) throws StatusException, InterruptedException {
        frames.add(exchange(DragRequest.newBuilder().setFrame(frame.setSequence(frames.size() + 1)))
                .getMoved());
    }

    Change end() throws StatusException, InterruptedException {
        return exchange(DragRequest.newBuilder().setEnd(DragEnd.newBuilder().setRequestId(Editor.newRequestId())))
                .getEnded();
    }

    /** The session as the user sees it in mid-drag. */
    Session over(Session stored) {
        Session.Builder shown = stored.toBuilder();
        for (Document.Builder candidate : shown.getDocumentsBuilderList()) {
            if (candidate.getName().equals(document)) {
                frames.forEach(frame -> candidate.setSketch(Changes.apply(candidate.getSketch(), frame)));
            }
        }
        return shown.build();
    }

    @Override
    public void close() {
        call.cancel("The drag is over.", null);
    }

    private DragResponse exchange(DragRequest.Builder request) throws StatusException, InterruptedException {
        try {
            call.write(request.build());
            DragResponse answer = call.read(Editor.TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
            if (answer == null) {
                throw Status.UNAVAILABLE
                        .withDescription("The drag ended early.")
                        .asException();
            }
            return answer;
        } catch (TimeoutException late) {
            throw Status.DEADLINE_EXCEEDED.withCause(late).asException();
        }
    }
}
