package dev.bricard.server.rpc;

import dev.bricard.server.session.Sessions;
import dev.bricard.server.session.Watch;
import dev.bricard.server.wire.Chunks;
import dev.bricard.server.wire.Limits;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.CreateSessionResponse;
import dev.bricard.v1.DeleteSessionRequest;
import dev.bricard.v1.DeleteSessionResponse;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.EditResponse;
import dev.bricard.v1.GetSessionRequest;
import dev.bricard.v1.GetSessionResponse;
import dev.bricard.v1.ListSessionsRequest;
import dev.bricard.v1.ListSessionsResponse;
import dev.bricard.v1.RedoRequest;
import dev.bricard.v1.RedoResponse;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.UndoRequest;
import dev.bricard.v1.UndoResponse;
import dev.bricard.v1.WatchRequest;
import dev.bricard.v1.WatchResponse;
import io.grpc.stub.StreamObserver;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

final class SessionService extends SessionServiceGrpc.SessionServiceImplBase {
    private final Sessions sessions;
    private final Calls calls;

    SessionService(Sessions sessions, Calls calls) {
        this.sessions = sessions;
        this.calls = calls;
    }

    private static Chunks chunks() {
        return new Chunks(Set.of(Document.getDescriptor(), DocumentChange.getDescriptor()), Limits.CHUNK_BYTES);
    }

    @Override
    public void createSession(CreateSessionRequest request, StreamObserver<CreateSessionResponse> host) {
        calls.unary(host, budget -> sessions.create(request, budget));
    }

    @Override
    public void getSession(GetSessionRequest request, StreamObserver<GetSessionResponse> host) {
        calls.stream(host, (budget, send) -> {
            for (Session piece : chunks().cut(sessions.snapshot(request.getSession()), Session.class)) {
                send.accept(GetSessionResponse.newBuilder().setSession(piece).build());
            }
        });
    }

    @Override
    public void listSessions(ListSessionsRequest request, StreamObserver<ListSessionsResponse> host) {
        calls.interactive(host, budget -> sessions.list(request));
    }

    @Override
    public void deleteSession(DeleteSessionRequest request, StreamObserver<DeleteSessionResponse> host) {
        calls.interactive(host, budget -> {
            sessions.delete(request, budget);
            return DeleteSessionResponse.getDefaultInstance();
        });
    }

    @Override
    public void edit(EditRequest request, StreamObserver<EditResponse> host) {
        calls.interactive(host, budget -> sessions.edit(request, budget));
    }

    @Override
    public void undo(UndoRequest request, StreamObserver<UndoResponse> host) {
        calls.interactive(
                host,
                budget -> UndoResponse.newBuilder()
                        .setChange(sessions.undo(request, budget))
                        .build());
    }

    @Override
    public void redo(RedoRequest request, StreamObserver<RedoResponse> host) {
        calls.interactive(
                host,
                budget -> RedoResponse.newBuilder()
                        .setChange(sessions.redo(request, budget))
                        .build());
    }

    @Override
    public void watch(WatchRequest request, StreamObserver<WatchResponse> host) {
        calls.pump(host, new WatchFeed(request)).wake();
    }

    private final class WatchFeed implements Pump.Feed<WatchResponse> {
        private final WatchRequest request;
        private final Queue<WatchResponse> pieces = new ArrayDeque<>();
        private @Nullable Watch watch;

        WatchFeed(WatchRequest request) {
            this.request = request;
        }

        @Override
        public Optional<WatchResponse> poll(Runnable wake) {
            if (watch == null) {
                watch = sessions.watch(request, wake);
            }
            if (pieces.isEmpty()) {
                watch.poll().ifPresent(event -> pieces.addAll(chunks().cut(event, WatchResponse.class)));
            }
            return Optional.ofNullable(pieces.poll())
                    .map(piece -> piece.toBuilder().setMore(!pieces.isEmpty()).build());
        }

        @Override
        public void close() {
            if (watch != null) {
                watch.close();
            }
        }
    }
}
