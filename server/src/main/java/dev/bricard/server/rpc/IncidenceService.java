package dev.bricard.server.rpc;

import dev.bricard.kernel.incidence.Degeneracies;
import dev.bricard.kernel.incidence.Findings;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.session.SketchDocument;
import dev.bricard.server.wire.Chunks;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.IncidenceCodec;
import dev.bricard.server.wire.Limits;
import dev.bricard.v1.Degeneracy;
import dev.bricard.v1.DegeneracyProgress;
import dev.bricard.v1.DegeneracyReport;
import dev.bricard.v1.FindDegeneraciesRequest;
import dev.bricard.v1.FindDegeneraciesResponse;
import dev.bricard.v1.IncidenceServiceGrpc;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;

final class IncidenceService extends IncidenceServiceGrpc.IncidenceServiceImplBase {
    private static final Duration USUAL_TIME = Duration.ofSeconds(60);
    private static final Chunks PIECES = new Chunks(Set.of(Degeneracy.getDescriptor()), Limits.CHUNK_BYTES);

    private final Sessions sessions;
    private final Calls calls;

    IncidenceService(Sessions sessions, Calls calls) {
        this.sessions = sessions;
        this.calls = calls;
    }

    @Override
    public void findDegeneracies(FindDegeneraciesRequest request, StreamObserver<FindDegeneraciesResponse> host) {
        calls.stream(host, (budget, send) -> {
            Budget timed = budget.withTimeLimit(
                    Form.timeLimit(request.getTimeLimitSeconds()).orElse(USUAL_TIME));
            Sketch sketch = sessions.read(
                    request.getSource(),
                    budget,
                    view -> view.document(SketchDocument.class).sketch());
            Findings findings = Degeneracies.find(sketch, request.getSeed(), timed, new Reporter(send));
            budget.check();
            PIECES.cut(IncidenceCodec.encode(findings), DegeneracyReport.class)
                    .forEach(piece -> send.accept(FindDegeneraciesResponse.newBuilder()
                            .setReport(piece)
                            .build()));
        });
    }

    /** Passes on the first news, and then at most ten a second. */
    private static final class Reporter implements Progress<Integer> {
        private static final long PAUSE_NANOS = 100_000_000;

        private final Consumer<FindDegeneraciesResponse> send;
        private long due = System.nanoTime();

        Reporter(Consumer<FindDegeneraciesResponse> send) {
            this.send = send;
        }

        @Override
        public void report(double fraction, Integer found) {
            if (System.nanoTime() - due >= 0) {
                send.accept(FindDegeneraciesResponse.newBuilder()
                        .setProgress(DegeneracyProgress.newBuilder()
                                .setFraction(fraction)
                                .setFound(found))
                        .build());
                due = System.nanoTime() + PAUSE_NANOS;
            }
        }
    }
}
