package dev.bricard.client;

import dev.bricard.client.BricardException.DeadlineExceeded;
import dev.bricard.client.BricardException.StaleRevision;
import dev.bricard.client.BricardException.Unavailable;
import dev.bricard.v1.Change;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.DragEnd;
import dev.bricard.v1.DragFrame;
import dev.bricard.v1.DragMoved;
import dev.bricard.v1.DragRequest;
import dev.bricard.v1.DragResponse;
import dev.bricard.v1.DragResponse.StepCase;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Parameter;
import dev.bricard.v1.Target;
import dev.bricard.v1.Vector;
import io.grpc.Status;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A drag under way. The session's copy changes only on {@link #release}. Closing it before that, or any error, abandons it. */
public final class Drag implements AutoCloseable {
    private final RemoteSession session;
    private final Duplex<DragRequest, DragResponse> call;
    private final Duration timeout;
    private final long revision;
    private final int dimension;
    private final Map<String, Entity> entities;
    private final Map<String, Constraint> constraints;
    private final Map<String, Parameter> parameters;
    private long sequence;

    Drag(RemoteSession session, Duplex<DragRequest, DragResponse> call, Duration timeout, DragStart start) {
        this.session = session;
        this.call = call;
        this.timeout = timeout;
        revision = step(DragRequest.newBuilder().setStart(start), StepCase.STARTED)
                .getStarted()
                .getRevision();
        if (revision > session.view().revision()) {
            session.refresh();
        }
        SketchView sketch = session.view().sketch(start.getSource().getStored().getDocument());
        dimension = sketch.dimension();
        entities = new LinkedHashMap<>(sketch.entities());
        constraints = new LinkedHashMap<>(sketch.constraints());
        parameters = new LinkedHashMap<>(sketch.parameters());
    }

    /** The sketch with the frames applied. This view follows later frames too. */
    public SketchView sketch() {
        return new SketchView(
                dimension,
                Collections.unmodifiableMap(entities),
                Collections.unmodifiableMap(constraints),
                Collections.unmodifiableMap(parameters));
    }

    /** Solves one frame of a drag with one grip in the plane. */
    public DragMoved move(double x, double y) {
        return move(List.of(Target.newBuilder()
                .setPlace(Vector.newBuilder().setX(x).setY(y))
                .build()));
    }

    /** Solves one frame, with a target for each grip. The answer holds only what moved. */
    public DragMoved move(List<Target> targets) {
        var frame = DragFrame.newBuilder().setSequence(++sequence).addAllTargets(targets);
        DragMoved moved =
                step(DragRequest.newBuilder().setFrame(frame), StepCase.MOVED).getMoved();
        moved.getEntitiesList().forEach(entity -> entities.put(entity.getId(), entity));
        moved.getConstraintsList().forEach(constraint -> constraints.put(constraint.getId(), constraint));
        moved.getParametersList().forEach(parameter -> parameters.put(parameter.getName(), parameter));
        return moved;
    }

    /** Keeps the drag as one step of undo. The change has no revision if nothing moved. */
    public Change release() {
        String requestId = UUID.randomUUID().toString();
        try {
            var end = DragRequest.newBuilder().setEnd(DragEnd.newBuilder().setRequestId(requestId));
            Change change = step(end, StepCase.ENDED).getEnded();
            session.apply(change);
            return change;
        } catch (StaleRevision stale) {
            session.refresh();
            throw stale;
        } catch (Unavailable | DeadlineExceeded lost) {
            return session.findChange(requestId, revision).orElseThrow(() -> lost);
        } finally {
            close();
        }
    }

    private DragResponse step(DragRequest.Builder request, StepCase expected) {
        call.send(request.build());
        while (true) {
            DragResponse answer = call.receive(timeout)
                    .orElseThrow(() -> BricardException.of(Status.UNAVAILABLE, "The drag has ended."));
            if (answer.getStepCase() == expected) {
                return answer;
            }
        }
    }

    @Override
    public void close() {
        call.close();
    }
}
