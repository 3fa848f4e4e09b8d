package dev.bricard.server.testing;

import dev.bricard.server.access.Dialer;
import dev.bricard.server.access.Endpoint;
import dev.bricard.server.access.Tls;
import dev.bricard.server.access.Tokens;
import dev.bricard.server.rpc.Daemon;
import dev.bricard.server.store.Database;
import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.Change;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.Document;
import dev.bricard.v1.EditResponse;
import dev.bricard.v1.GetSessionRequest;
import dev.bricard.v1.RedoRequest;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchServiceGrpc;
import dev.bricard.v1.SolveRequest;
import dev.bricard.v1.SolveResponse;
import dev.bricard.v1.UndoRequest;
import io.grpc.Channel;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.testing.GrpcCleanupRule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** A client with gRPC's default limits, and short ways to make the usual calls. */
public final class Host implements AutoCloseable {
    private final ManagedChannel channel;
    private final @Nullable Daemon daemon;

    private Host(ManagedChannel channel, @Nullable Daemon daemon) {
        this.channel = channel;
        this.daemon = daemon;
    }

    /** Starts a daemon, which closes with the host. */
    public static Host start(Transport transport, Database database) {
        return start(transport, new Daemon(database, Quotas.USUAL));
    }

    public static Host start(Transport transport, Daemon daemon) {
        try {
            ManagedChannelBuilder<?> builder = transport == Transport.SOCKET
                    ? Dialer.to(daemon.listen(Endpoint.loopback(Tokens.NONE)), Tls.NONE, "")
                    : InProcessChannelBuilder.forName(daemon.serveInProcess());
            return new Host(builder.build(), daemon);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Host connect(String address, String token) {
        return connect(address, Tls.NONE, token);
    }

    public static Host connect(String address, Tls tls, String token) {
        return new Host(Dialer.to(address, tls, token).build(), null);
    }

    public Channel channel() {
        return channel;
    }

    public SessionServiceGrpc.SessionServiceBlockingStub sessions() {
        return SessionServiceGrpc.newBlockingStub(channel);
    }

    public SketchServiceGrpc.SketchServiceBlockingStub sketches() {
        return SketchServiceGrpc.newBlockingStub(channel);
    }

    public SolveResponse solve(Sketch sketch) {
        return sketches().solve(SolveRequest.newBuilder().setSketch(sketch).build());
    }

    /** Returns the id of a new session with one document, named "main". */
    public String create(Sketch sketch) {
        return sessions()
                .createSession(CreateSessionRequest.newBuilder()
                        .addDocuments(Samples.document("main", sketch))
                        .build())
                .getSession();
    }

    /** Each edit is JSON, with single quotes. */
    public EditResponse edit(String session, String... edits) {
        return sessions().edit(Samples.batch(session, edits).build());
    }

    public Change undo(String session) {
        return sessions()
                .undo(UndoRequest.newBuilder().setSession(session).build())
                .getChange();
    }

    public Change redo(String session) {
        return sessions()
                .redo(RedoRequest.newBuilder().setSession(session).build())
                .getChange();
    }

    public Session get(String session) {
        Session.Builder whole = Session.newBuilder();
        Map<String, Document.Builder> documents = new LinkedHashMap<>();
        sessions()
                .getSession(GetSessionRequest.newBuilder().setSession(session).build())
                .forEachRemaining(piece -> {
                    whole.mergeFrom(piece.getSession()).clearDocuments();
                    for (Document part : piece.getSession().getDocumentsList()) {
                        documents
                                .computeIfAbsent(part.getName(), name -> Document.newBuilder())
                                .mergeFrom(part);
                    }
                });
        documents.values().forEach(whole::addDocuments);
        return whole.build();
    }

    /** The session's first document. */
    public Sketch sketch(String session) {
        return get(session).getDocuments(0).getSketch();
    }

    /** Fails if a call is still open, since then the daemon has not ended one that it should have. */
    @Override
    public void close() {
        GrpcCleanupRule cleanup = new GrpcCleanupRule();
        cleanup.register(channel);
        Statement nothingMore = new Statement() {
            @Override
            public void evaluate() {}
        };
        try (daemon) {
            cleanup.apply(nothingMore, Description.EMPTY).evaluate();
        } catch (Throwable leak) {
            throw new AssertionError(leak);
        }
    }
}
