package dev.bricard.server.rpc;

import com.google.protobuf.ByteString;
import dev.bricard.kernel.enumerate.Enumerator;
import dev.bricard.kernel.enumerate.Found;
import dev.bricard.kernel.enumerate.Query;
import dev.bricard.kernel.enumerate.Stage;
import dev.bricard.kernel.enumerate.Summary;
import dev.bricard.kernel.exchange.picture.Gallery;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.session.SketchDocument;
import dev.bricard.server.wire.EnumerationCodec;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.Limits;
import dev.bricard.server.wire.SketchCodec;
import dev.bricard.v1.EnumerateRequest;
import dev.bricard.v1.EnumerateResponse;
import dev.bricard.v1.EnumerationServiceGrpc;
import dev.bricard.v1.GetPlanRequest;
import dev.bricard.v1.GetPlanResponse;
import dev.bricard.v1.Source;
import io.grpc.stub.StreamObserver;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

final class EnumerationService extends EnumerationServiceGrpc.EnumerationServiceImplBase {
    /** A sketch, with what earlier searches of it have left. */
    private record Subject(Sketch sketch, Enumerator enumerator, long revision) {}

    private final Sessions sessions;
    private final Calls calls;

    EnumerationService(Sessions sessions, Calls calls) {
        this.sessions = sessions;
        this.calls = calls;
    }

    @Override
    public void enumerate(EnumerateRequest request, StreamObserver<EnumerateResponse> host) {
        calls.stream(host, (budget, send) -> {
            Budget timed = Form.timeLimit(request.getTimeLimitSeconds())
                    .map(budget::withTimeLimit)
                    .orElse(budget);
            Query query = EnumerationCodec.decode(request);
            Subject subject = read(request.getSource(), budget);
            Gallery gallery = new Gallery(subject.sketch);
            int dimension = subject.sketch.dimension();
            AtomicInteger sent = new AtomicInteger();
            Consumer<Found> sink = found -> {
                send.accept(EnumerateResponse.newBuilder()
                        .setSolution(EnumerationCodec.encode(found, dimension))
                        .build());
                sent.incrementAndGet();
                gallery.add(found);
            };
            Progress<Stage> progress = new Throttled<>((fraction, stage) -> send.accept(EnumerateResponse.newBuilder()
                    .setProgress(EnumerationCodec.encode(fraction, stage, sent.get()))
                    .build()));
            Summary summary =
                    subject.enumerator.enumerate(subject.sketch, query, calls.workers(), timed, sink, progress);
            budget.check();
            if (request.getWithGallery()) {
                ByteString file = ByteString.copyFromUtf8(gallery.svg(summary, budget));
                for (int start = 0; start < file.size(); start += Limits.CHUNK_BYTES) {
                    ByteString piece = file.substring(start, Math.min(file.size(), start + Limits.CHUNK_BYTES));
                    send.accept(EnumerateResponse.newBuilder().setGallery(piece).build());
                }
            }
            send.accept(EnumerateResponse.newBuilder()
                    .setSummary(EnumerationCodec.encode(summary, dimension).setRevision(subject.revision))
                    .build());
        });
    }

    @Override
    public void getPlan(GetPlanRequest request, StreamObserver<GetPlanResponse> host) {
        calls.unary(
                host,
                budget -> EnumerationCodec.encode(Enumerator.plan(read(request.getSource(), budget).sketch, budget)));
    }

    /** A sketch that comes with the request is not solved first, since nearness is measured from its drawing. */
    private Subject read(Source source, Budget budget) {
        if (source.hasSketch()) {
            return new Subject(SketchCodec.decode(source.getSketch()), new Enumerator(), 0);
        }
        return sessions.read(source, budget, view -> {
            SketchDocument document = view.document(SketchDocument.class);
            return new Subject(document.sketch(), document.enumerator(), view.revision());
        });
    }
}
