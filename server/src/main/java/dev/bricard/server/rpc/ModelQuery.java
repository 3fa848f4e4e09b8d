package dev.bricard.server.rpc;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.kernel.solid.Solid;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Ending;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import dev.bricard.server.session.LinkedModel;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.wire.Chunks;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.Limits;
import dev.bricard.v1.QueryProgress;
import dev.bricard.v1.Source;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One streamed question about a model: its graph, what it may spend, and the way to answer.
 *
 * @param <R> the response, which has a {@code QueryProgress} named {@code progress}
 */
final class ModelQuery<R extends Message> {
    private static final Chunks PIECES = new Chunks(Set.of(), Limits.CHUNK_BYTES);
    private static final long NANOS_BETWEEN_REPORTS = Duration.ofMillis(100).toNanos();
    private static final int SHARE_OF_HEAP = 3;

    private final Consumer<R> send;
    private final Precision precision;
    private final Effort effort;
    private final long revision;
    private final Graph graph;
    private long reportedAt = System.nanoTime() - NANOS_BETWEEN_REPORTS;
    private double fraction;

    private ModelQuery(LinkedModel model, Precision precision, Effort effort, Consumer<R> send) {
        this.send = send;
        this.precision = precision;
        this.effort = effort;
        this.revision = model.revision();
        this.graph = model.graph(effort.budget());
    }

    static <R extends Message> void run(
            Sessions sessions,
            Calls calls,
            Source source,
            dev.bricard.v1.Effort asked,
            StreamObserver<R> host,
            Consumer<ModelQuery<R>> work) {
        calls.stream(host, (budget, send) -> work.accept(open(sessions, calls, source, asked, budget, send)));
    }

    /** For a call that has already begun its stream. */
    static <R extends Message> ModelQuery<R> open(
            Sessions sessions,
            Calls calls,
            Source source,
            dev.bricard.v1.Effort asked,
            Budget budget,
            Consumer<R> send) {
        Precision precision = new Precision(asked.getResolution(), asked.getRelativeTolerance());
        Effort effort = new Effort(timed(budget, asked), calls.workers(), memory(asked));
        return new ModelQuery<>(sessions.read(source, budget, LinkedModel::new), precision, effort, send);
    }

    private static Budget timed(Budget budget, dev.bricard.v1.Effort asked) {
        return Form.timeLimit(asked.getTimeLimitSeconds())
                .map(budget::withTimeLimit)
                .orElse(budget);
    }

    private static long memory(dev.bricard.v1.Effort asked) {
        long bytes = asked.getMemoryLimitBytes();
        if (bytes < 0) {
            throw Form.bad("", "memoryLimitBytes", "The memory limit must be above 0, not " + bytes + ".");
        }
        return Math.min(
                bytes == 0 ? Effort.DEFAULT_MEMORY_BYTES : bytes,
                Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);
    }

    Graph graph() {
        return graph;
    }

    /** The root, if the id is empty. */
    Solid solid(String id) {
        return new Solid(graph, id);
    }

    Precision precision() {
        return precision;
    }

    Effort effort() {
        return effort;
    }

    /** Passes on the kernel's first report, and then at most ten a second. */
    <T> Progress<T> progress(Function<T, R> encode) {
        return (done, soFar) -> {
            advance(done);
            if (System.nanoTime() - reportedAt >= NANOS_BETWEEN_REPORTS) {
                send(encode.apply(soFar));
                reportedAt = System.nanoTime();
            }
        };
    }

    void advance(double done) {
        fraction = Math.max(fraction, done);
    }

    /** Sends a part of the answer, in as many messages as its lists need. */
    void send(R part) {
        @SuppressWarnings("unchecked") // A message's class is that of its own type.
        List<R> pieces = PIECES.cut(part, (Class<R>) part.getClass());
        pieces.forEach(piece -> send(piece, QueryProgress.newBuilder().setFraction(fraction)));
    }

    /** Sends the last message, which must be small. */
    void finish(R last, Ending ending) {
        if (ending == Ending.CANCELLED) {
            effort.budget().check();
        }
        send(
                last,
                QueryProgress.newBuilder()
                        .setFraction(ending == Ending.FINISHED ? 1 : fraction)
                        .setEnding(dev.bricard.v1.Ending.valueOf("ENDING_" + ending)));
    }

    @SuppressWarnings("unchecked") // A message's builder builds its own type.
    private void send(R message, QueryProgress.Builder progress) {
        FieldDescriptor field = message.getDescriptorForType().findFieldByName("progress");
        send.accept((R) message.toBuilder()
                .setField(field, progress.setRevision(revision).build())
                .build());
    }
}
