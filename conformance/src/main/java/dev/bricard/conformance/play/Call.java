package dev.bricard.conformance.play;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.protobuf.Message;
import dev.bricard.conformance.judge.Mismatch;
import dev.bricard.conformance.wire.Ending;
import dev.bricard.conformance.wire.Json;
import dev.bricard.conformance.wire.Rpc;
import dev.bricard.conformance.wire.Transcript;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.Metadata;
import io.grpc.Status;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call to the daemon, read a message at a time. */
final class Call {
    private final Rpc rpc;
    private final Transcript transcript;
    private final ClientCall<Message, Message> call;
    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    private boolean halfClosed;
    private @Nullable Ending ending;

    Call(Channel channel, Rpc rpc, CallOptions options, Transcript transcript) {
        this.rpc = rpc;
        this.transcript = transcript;
        call = channel.newCall(rpc.method(), options);
        call.start(
                new ClientCall.Listener<>() {
                    @Override
                    public void onMessage(Message answer) {
                        events.add(answer);
                    }

                    @Override
                    public void onClose(Status status, Metadata trailers) {
                        events.add(new Ending(status, trailers));
                    }
                },
                new Metadata());
    }

    Rpc rpc() {
        return rpc;
    }

    void send(JsonElement json) {
        Message request = Json.read(json, rpc.newRequest()).build();
        transcript.add("runner > " + rpc.name(), request);
        call.sendMessage(request);
        if (!rpc.streamsRequests()) {
            halfClose();
        }
    }

    void halfClose() {
        if (!halfClosed) {
            halfClosed = true;
            call.halfClose();
        }
    }

    /** The next answer, or none if the call has ended. */
    Optional<Message> next(Patience patience) {
        if (ending != null) {
            return Optional.empty();
        }
        call.request(1);
        Object event = patience.take(events)
                .orElseThrow(() -> new Mismatch(rpc.name() + " gave no answer within " + patience));
        if (event instanceof Ending end) {
            ending = end;
            if (!end.status().isOk()) {
                transcript.add("runner < " + rpc.name() + " failed", end);
            }
            return Optional.empty();
        }
        transcript.add("runner < " + rpc.name(), event);
        return Optional.of((Message) event);
    }

    /** Every answer that is still to come. */
    List<Message> rest(Patience patience) {
        halfClose();
        return Stream.generate(() -> next(patience))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** Once there is no next answer: the error, if it ended with one. */
    Optional<JsonObject> error() {
        return Optional.ofNullable(ending).filter(end -> !end.status().isOk()).map(Ending::json);
    }

    void cancel() {
        call.cancel("The case gave the call up.", null);
    }
}
