package dev.bricard.conformance.play;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.protobuf.Message;
import dev.bricard.conformance.judge.Expectation;
import dev.bricard.conformance.judge.Mismatch;
import dev.bricard.conformance.suite.BadCase;
import dev.bricard.conformance.suite.Step;
import dev.bricard.conformance.wire.Connection;
import dev.bricard.conformance.wire.Json;
import dev.bricard.conformance.wire.Pieces;
import dev.bricard.conformance.wire.Rpc;
import dev.bricard.conformance.wire.Transcript;
import dev.bricard.v1.GetSessionRequest;
import dev.bricard.v1.GetSessionResponse;
import dev.bricard.v1.Session;
import io.grpc.CallOptions;
import io.grpc.Channel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The steps that call the daemon. */
public final class Caller implements Player {
    private static final int MOST_COPIES = 1000;

    private final Connection daemon;
    private final Values values;
    private final Transcript transcript;
    private final List<Call> started = new ArrayList<>();
    private final Map<String, List<Call>> open = new HashMap<>();

    public Caller(Connection daemon, Values values, Transcript transcript) {
        this.daemon = daemon;
        this.values = values;
        this.transcript = transcript;
    }

    @Override
    public void play(Step step) {
        switch (step.verb()) {
            case CALL -> {
                if (step.flag("soon")) {
                    patience().until(() -> call(step));
                } else {
                    call(step);
                }
            }
            case OPEN -> open.put(step.get("as").getAsString(), startCopies(step));
            case SEND -> opened(step).forEach(call -> requests(step).forEach(call::send));
            case RECEIVE -> opened(step).forEach(call -> receive(step, call));
            case FINISH -> opened(step).forEach(call -> finish(step, call));
            case CANCEL -> opened(step).forEach(Call::cancel);
            case LET -> values.accept(step, values.expand(step.subject()));
            case PAUSE -> Patience.pause(Step.seconds(step.subject()));
            default -> throw new BadCase("only a host's case can " + step.verb());
        }
    }

    /** The daemon's own account of a session. */
    public Session fetch(String session) {
        JsonObject request = Json.brief(GetSessionRequest.newBuilder().setSession(session));
        Call call = start(daemon.channel(), rpc("GetSession"), CallOptions.DEFAULT);
        call.send(request);
        GetSessionResponse.Builder whole = GetSessionResponse.newBuilder();
        call.rest(patience()).forEach(piece -> Pieces.join(whole, piece));
        call.error().ifPresent(error -> {
            throw Mismatch.of("a session \"" + session + "\" at the daemon", error);
        });
        return whole.getSession();
    }

    /** Checks that a step failed as its {@code error} says, or did not fail if it has none. */
    public void checkError(Step step, Optional<? extends JsonElement> error) {
        Optional<JsonElement> expected = step.find("error");
        if (expected.isPresent() && error.isPresent()) {
            Mismatch.within("error", () -> values.check(expected.get(), error.get()));
        } else if (expected.isPresent()) {
            throw Mismatch.of("the error " + expected.get(), "success");
        } else if (error.isPresent()) {
            throw Mismatch.of("success", error.get());
        }
    }

    public static Rpc rpc(String name) {
        return Rpc.named(name).orElseThrow(() -> new BadCase("there is no RPC " + name));
    }

    @Override
    public void close() {
        started.forEach(Call::cancel);
    }

    private void call(Step step) {
        if (step.find("copies").isEmpty()) {
            finish(step, start(step));
            return;
        }
        List<Call> calls = startCopies(step);
        Patience patience = patience();
        JsonObject race = new JsonObject();
        race.add(
                "answers",
                Json.array(calls.stream()
                        .flatMap(call -> call.rest(patience).stream())
                        .map(Json::full)));
        race.add("errors", Json.array(calls.stream().flatMap(call -> call.error().stream())));
        values.accept(step, race);
    }

    private List<Call> startCopies(Step step) {
        int copies = step.find("copies")
                .map(values::expand)
                .map(JsonElement::getAsInt)
                .orElse(1);
        if (copies < 1 || copies > MOST_COPIES) {
            throw new BadCase("there can be from 1 to " + MOST_COPIES + " copies");
        }
        return Stream.generate(() -> start(step)).limit(copies).toList();
    }

    private Call start(Step step) {
        Channel channel = step.find("token")
                .map(token -> daemon.channelWith(token.getAsString()))
                .orElseGet(daemon::channel);
        CallOptions options = step.find("deadline")
                .map(Step::seconds)
                .map(CallOptions.DEFAULT::withDeadlineAfter)
                .orElse(CallOptions.DEFAULT);
        List<JsonElement> requests = requests(step);
        Call call = start(channel, rpc(step.subject().getAsString()), options);
        if (!call.rpc().streamsRequests() && requests.size() != 1) {
            throw new BadCase(call.rpc().name() + " takes one request");
        }
        requests.forEach(call::send);
        return call;
    }

    private Call start(Channel channel, Rpc rpc, CallOptions options) {
        Call call = new Call(channel, rpc, options, transcript);
        started.add(call);
        return call;
    }

    private List<JsonElement> requests(Step step) {
        return step.find("requests")
                .map(requests -> values.expand(requests).getAsJsonArray().asList())
                .orElseGet(
                        () -> step.find("request").map(values::expand).stream().toList());
    }

    private List<Call> opened(Step step) {
        String name = step.subject().getAsString();
        return Optional.ofNullable(open.get(name)).orElseThrow(() -> new BadCase("no call is open as " + name));
    }

    /** The next message, or with {@code until}, all up to the first that matches. */
    private void receive(Step step, Call call) {
        Patience patience = patience();
        JsonElement wanted = step.find("until").map(values::expand).orElseGet(JsonObject::new);
        List<Message> messages = new ArrayList<>();
        do {
            messages.add(call.next(patience)
                    .orElseThrow(() -> Mismatch.of(
                            "another message",
                            call.error().map(Object::toString).orElse("the end of the stream"))));
        } while (!Expectation.holds(wanted, Json.full(messages.get(messages.size() - 1))));
        values.accept(step, step.find("until").isPresent() ? stream(messages) : Json.full(messages.get(0)));
    }

    private void finish(Step step, Call call) {
        List<Message> messages = call.rest(patience());
        checkError(step, call.error());
        if (call.rpc().streamsAnswers()) {
            values.accept(step, stream(messages));
        } else if (call.error().isEmpty()) {
            if (messages.size() != 1) {
                throw Mismatch.of("one answer", messages.size());
            }
            values.accept(step, Json.full(messages.get(0)));
        }
    }

    private static JsonObject stream(List<Message> messages) {
        JsonObject stream = new JsonObject();
        JsonArray each = Json.array(messages.stream().map(Json::full));
        stream.add("each", each);
        if (!messages.isEmpty()) {
            stream.add("last", each.get(each.size() - 1));
            Message.Builder whole = messages.get(0).newBuilderForType();
            messages.forEach(message -> Pieces.join(whole, message));
            stream.add("whole", messages.size() == 1 ? each.get(0) : Json.full(whole));
        }
        return stream;
    }

    private Patience patience() {
        return new Patience(daemon.patience());
    }
}
