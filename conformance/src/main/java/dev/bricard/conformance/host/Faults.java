package dev.bricard.conformance.host;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.bricard.conformance.play.Caller;
import dev.bricard.conformance.play.Patience;
import dev.bricard.conformance.proxy.Proxy;
import dev.bricard.conformance.proxy.Tamper;
import dev.bricard.conformance.suite.BadCase;
import dev.bricard.conformance.suite.Step;
import dev.bricard.conformance.wire.Ending;
import dev.bricard.conformance.wire.Pieces;
import dev.bricard.conformance.wire.Rpc;
import dev.bricard.v1.ExportResponse;
import dev.bricard.v1.GetSessionResponse;
import dev.bricard.v1.Session;
import dev.bricard.v1.WatchRequest;
import dev.bricard.v1.WatchResponse;
import io.grpc.Status;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The faults that a case has armed, each for so many calls of one RPC. */
final class Faults {
    private record Armed(Rpc rpc, AtomicInteger callsLeft, Supplier<Tamper> tamper) {}

    private final List<Armed> armed = new CopyOnWriteArrayList<>();
    private final List<Hold> holds = new CopyOnWriteArrayList<>();

    void arm(Step step, Proxy proxy) {
        Rpc rpc = Caller.rpc(step.get("on").getAsString());
        armed.add(new Armed(rpc, new AtomicInteger(step.count("times", Integer.MAX_VALUE)), fault(step, proxy)));
    }

    List<Tamper> forCall(Rpc rpc) {
        return armed.stream()
                .filter(fault -> fault.rpc().equals(rpc) && fault.callsLeft().getAndDecrement() > 0)
                .map(fault -> fault.tamper().get())
                .toList();
    }

    /** Lets so many more answers through on each stream that is held. */
    void release(int answers) {
        holds.forEach(hold -> hold.allow(answers));
    }

    private Supplier<Tamper> fault(Step step, Proxy proxy) {
        int after = step.count("after", 0);
        Duration time = step.find("seconds").map(Step::seconds).orElse(Duration.ZERO);
        String kind = step.subject().getAsString();
        return switch (kind) {
            case "break" ->
                () -> new Break(
                        after, line -> line.end(Ending.of(Status.UNAVAILABLE.withDescription("The answer was lost."))));
            case "restart" -> () -> new Break(after, line -> proxy.restart(time));
            case "refuse" -> {
                Status.Code code = Status.Code.valueOf(step.get("code").getAsString());
                String reason = step.get("reason").getAsString();
                yield () -> intercepting(line -> line.end(Ending.refusal(code, reason)));
            }
            case "swallow" -> () -> intercepting(line -> {});
            case "linger" ->
                () -> new Tamper() {
                    @Override
                    public void end(Ending ending, Line line) {}
                };
            case "forget" -> Faults::forgetting;
            case "hold" ->
                () -> {
                    Hold hold = new Hold(after);
                    holds.add(hold);
                    return hold;
                };
            case "delay" ->
                () -> Tamper.answering(answer -> {
                    Patience.pause(time);
                    return List.of(answer);
                });
            case "split" -> () -> Tamper.answering(Faults::split);
            case "new fields" -> () -> Tamper.answering(LaterVersion::withFields);
            case "new values" -> () -> Tamper.answering(LaterVersion::withEnumValues);
            case "new entity" -> () -> Tamper.answering(LaterVersion::withEntity);
            case "new event" -> () -> Tamper.answering(LaterVersion::withEvent);
            default -> throw new BadCase("there is no fault \"" + kind + "\"");
        };
    }

    /** The request never reaches the daemon. */
    private static Tamper intercepting(Consumer<Tamper.Line> instead) {
        return new Tamper() {
            @Override
            public void request(Message request, Line line) {
                instead.accept(line);
            }
        };
    }

    /** The daemon no longer has the history that a watcher asks for, so it sends a snapshot. */
    private static Tamper forgetting() {
        return new Tamper() {
            @Override
            public void request(Message request, Line line) {
                line.request(
                        request instanceof WatchRequest watch
                                ? watch.toBuilder().clearAfterRevision().build()
                                : request);
            }
        };
    }

    private static List<? extends Message> split(Message answer) {
        if (answer instanceof GetSessionResponse whole) {
            return Pieces.cut(whole.getSession()).stream()
                    .map(piece -> whole.toBuilder().setSession((Session) piece).build())
                    .toList();
        }
        if (answer instanceof ExportResponse file) {
            int middle = file.getData().size() / 2;
            return List.of(
                    ExportResponse.newBuilder()
                            .setData(file.getData().substring(0, middle))
                            .build(),
                    file.toBuilder().setData(file.getData().substring(middle)).build());
        }
        if (answer instanceof WatchResponse event) {
            FieldDescriptor field = WatchResponse.getDescriptor()
                    .findFieldByNumber(event.getEventCase().getNumber());
            List<Message> pieces = Pieces.cut((Message) event.getField(field));
            return IntStream.range(0, pieces.size())
                    .mapToObj(i -> event.toBuilder()
                            .setField(field, pieces.get(i))
                            .setMore(event.getMore() || i + 1 < pieces.size())
                            .build())
                    .toList();
        }
        return List.of(answer);
    }
}
