package dev.bricard.conformance.host;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import dev.bricard.conformance.judge.Mismatch;
import dev.bricard.conformance.judge.Sameness;
import dev.bricard.conformance.judge.Selector;
import dev.bricard.conformance.play.Caller;
import dev.bricard.conformance.play.Patience;
import dev.bricard.conformance.play.Player;
import dev.bricard.conformance.play.Values;
import dev.bricard.conformance.proxy.Exchange;
import dev.bricard.conformance.proxy.Proxy;
import dev.bricard.conformance.suite.BadCase;
import dev.bricard.conformance.suite.Step;
import dev.bricard.conformance.wire.Connection;
import dev.bricard.conformance.wire.Json;
import dev.bricard.conformance.wire.Rpc;
import dev.bricard.conformance.wire.Transcript;
import dev.bricard.v1.Session;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The steps that work a host as its user would, and look at what it does. */
final class User implements Player {
    /** A host may keep coordinates in units of its own, and lose the last digits on the way back. */
    private static final double TOLERANCE = 1e-12;

    private final Adapter adapter;
    private final Values values;
    private final Transcript transcript;
    private final Caller caller;
    private final Duration settling;
    private final Faults faults = new Faults();
    private final Proxy proxy;

    // The daemon's own token never reaches the adapter.
    private final String token = UUID.randomUUID().toString();
    private @Nullable JsonObject lastReply;

    User(Connection daemon, Adapter adapter, Values values, Transcript transcript) {
        this.adapter = adapter;
        this.values = values;
        this.transcript = transcript;
        caller = new Caller(daemon, values, transcript);
        settling = daemon.patience().dividedBy(2);
        proxy = new Proxy(daemon.channel(), faults::forCall, transcript);
    }

    @Override
    public void play(Step step) {
        if (lastReply == null) {
            connect();
        }
        switch (step.verb()) {
            case ACT -> act(step);
            case FAULT -> faults.arm(step, proxy);
            case RELEASE ->
                faults.release(
                        step.subject().getAsString().equals("all")
                                ? Integer.MAX_VALUE
                                : step.subject().getAsInt());
            case RESTART -> proxy.restart(Step.seconds(step.subject()));
            case CALLS -> checkCalls(step.subject(), 0);
            case AWAIT -> new Patience(settling).until(() -> checkCalls(step.subject(), 0));
            case AGREE -> agree(step);
            default -> caller.play(step);
        }
    }

    /** The host is closed first, or its streams would go on calling a port that another case may be given. */
    @Override
    public void close() {
        try {
            if (adapter.isRunning()) {
                ask("close", new JsonObject());
            }
        } finally {
            adapter.endCase();
            caller.close();
            proxy.close();
        }
    }

    private void connect() {
        JsonObject fields = new JsonObject();
        fields.addProperty("address", proxy.address());
        fields.addProperty("token", token);
        error(ask("connect", fields)).ifPresent(error -> {
            throw Mismatch.of("the host to connect", error);
        });
    }

    private void act(Step step) {
        int earlier = proxy.exchanges().size();
        JsonObject reply = ask(
                step.subject().getAsString(),
                step.find("with").map(values::expand).orElseGet(JsonObject::new).getAsJsonObject());
        if (!step.flag("mayFail")
                || (error(reply).isPresent() && step.find("error").isPresent())) {
            caller.checkError(step, error(reply));
        }
        values.accept(step, reply);
        step.find("calls").ifPresent(expected -> checkCalls(expected, earlier));
    }

    private JsonObject ask(String name, JsonObject fields) {
        JsonObject action = new JsonObject();
        action.addProperty("action", name);
        action.asMap().putAll(fields.asMap());
        transcript.add("user > host", action);
        JsonObject reply = adapter.ask(action);
        transcript.add("user < host", reply.deepCopy());
        if (reply.get("session") instanceof JsonObject copy) {
            try {
                reply.add("session", Json.full(Json.readKnown(copy, Session.newBuilder())));
            } catch (JsonParseException malformed) {
                throw new Mismatch("the adapter's \"session\" is no Session message: " + malformed.getMessage());
            }
        }
        lastReply = reply;
        return reply;
    }

    private static Optional<JsonElement> error(JsonObject reply) {
        return Optional.ofNullable(reply.get("error")).filter(error -> !error.isJsonNull());
    }

    /** A case sees the calls as a list under each RPC's name, and all of them under {@code all}. */
    private void checkCalls(JsonElement expected, int from) {
        List<Exchange> all = proxy.exchanges().stream().skip(from).toList();
        JsonObject calls = new JsonObject();
        calls.add("all", json(all));
        Rpc.api()
                .forEach(rpc -> calls.add(
                        rpc.name(),
                        json(all.stream().filter(call -> call.rpc().equals(rpc)).toList())));
        Mismatch.within("calls", () -> values.check(expected, calls));
    }

    private JsonArray json(List<Exchange> calls) {
        return Json.array(calls.stream().map(call -> call.json(token, calls.get(0))));
    }

    private void agree(Step step) {
        Set<String> ignored = new HashSet<>();
        step.find("except").ifPresent(names -> names.getAsJsonArray().forEach(name -> ignored.add(name.getAsString())));
        Sameness sameness = new Sameness(TOLERANCE, ignored);
        JsonElement id = Selector.select(requireNonNull(lastReply), "session.id");
        if (id.isJsonNull()) {
            throw new Mismatch("the adapter's reply has no \"session\"");
        }
        JsonObject truth = Json.full(caller.fetch(id.getAsString()));
        Consumer<JsonObject> compare = reply ->
                Mismatch.within("the host's copy", () -> sameness.check(truth, Selector.select(reply, "session")));
        switch (step.subject().getAsString()) {
            case "now" -> compare.accept(lastReply);
            case "soon" -> new Patience(settling).until(() -> compare.accept(ask("view", new JsonObject())));
            default -> throw new BadCase("a host agrees \"now\" or \"soon\"");
        }
    }
}
