package dev.bricard.client;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.CreateSessionResponse;
import dev.bricard.v1.Document;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.ExportResponse;
import dev.bricard.v1.ExportServiceGrpc;
import dev.bricard.v1.Model;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchServiceGrpc;
import dev.bricard.v1.SolveRequest;
import dev.bricard.v1.SolveResponse;
import io.grpc.MethodDescriptor;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A connection to a daemon. {@link #call}, {@link #stream} and {@link #duplex} reach every RPC. */
public final class Bricard implements AutoCloseable {
    private final Endpoint endpoint;
    private final Calls calls;
    private final @Nullable Plugin plugin;

    Bricard(Endpoint endpoint, Calls calls, @Nullable Plugin plugin) {
        this.endpoint = endpoint;
        this.calls = calls;
        this.plugin = plugin;
    }

    /** Connects to $BRICARD_SERVER, or else starts a daemon that lasts as long as the client. */
    public static Bricard connect() {
        return connector().connect();
    }

    public static Connector connector() {
        return new Connector();
    }

    public Endpoint endpoint() {
        return endpoint;
    }

    /** Solves and diagnoses a sketch. Nothing is kept. */
    public SolveResponse solve(Sketch sketch) {
        return call(
                SketchServiceGrpc.getSolveMethod(),
                SolveRequest.newBuilder().setSketch(sketch).build());
    }

    /** Makes a session that holds one sketch. */
    public RemoteSession create(String name, Sketch sketch) {
        return create(
                List.of(Document.newBuilder().setName(name).setSketch(sketch).build()));
    }

    /** Makes a session that holds one model. */
    public RemoteSession create(String name, Model model) {
        return create(
                List.of(Document.newBuilder().setName(name).setModel(model).build()));
    }

    public RemoteSession create(List<Document> documents) {
        CreateSessionResponse made = call(
                SessionServiceGrpc.getCreateSessionMethod(),
                CreateSessionRequest.newBuilder().addAllDocuments(documents).build());
        return new RemoteSession(calls, SessionView.empty(made.getSession()).after(made.getChange()));
    }

    public RemoteSession open(String id) {
        return new RemoteSession(calls, RemoteSession.fetch(calls, id));
    }

    /** A whole export, with what the user should be told about it. */
    public record File(ByteString data, List<String> warnings) {}

    public File export(ExportRequest request) {
        return export(request, calls.timeout());
    }

    public File export(ExportRequest request, Duration timeout) {
        List<ExportResponse> pieces = calls.whole(ExportServiceGrpc.getExportMethod(), request, timeout);
        return new File(
                ByteString.copyFrom(pieces.stream().map(ExportResponse::getData).toList()),
                pieces.stream()
                        .map(ExportResponse::getWarning)
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

    /** Makes a call that has one answer, as in {@code call(SketchServiceGrpc.getGetMobilityMethod(), request)}. */
    public <Q extends Message, A> A call(MethodDescriptor<Q, A> method, Q request) {
        return call(method, request, calls.timeout());
    }

    public <Q extends Message, A> A call(MethodDescriptor<Q, A> method, Q request, Duration timeout) {
        return calls.unary(method, request, timeout);
    }

    /** Hands each answer of a stream to the reader, which returns false to cancel the rest. */
    public <Q extends Message, A> void stream(MethodDescriptor<Q, A> method, Q request, Predicate<A> reader) {
        stream(method, request, Calls.STREAM_TIMEOUT, reader);
    }

    public <Q extends Message, A> void stream(
            MethodDescriptor<Q, A> method, Q request, Duration timeout, Predicate<A> reader) {
        calls.stream(method, request, timeout, reader);
    }

    /** Opens a call that streams its requests. */
    public <Q, A> Duplex<Q, A> duplex(MethodDescriptor<Q, A> method) {
        return calls.open(method, calls.attempts(Calls.STREAM_TIMEOUT), "");
    }

    /** Cancels every call, and stops the daemon if this client started it. */
    @Override
    public void close() {
        calls.channel().shutdownNow();
        if (plugin != null) {
            plugin.stop();
        }
    }
}
