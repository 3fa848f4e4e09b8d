package dev.bricard.conformance.proxy;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.protobuf.Message;
import dev.bricard.conformance.wire.Connection;
import dev.bricard.conformance.wire.Ending;
import dev.bricard.conformance.wire.Json;
import dev.bricard.conformance.wire.Rpc;
import dev.bricard.conformance.wire.Transcript;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.Context;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call on its way through the proxy. */
public final class Exchange {
    private final Rpc rpc;
    private final ServerCall<Message, Message> host;
    private final Channel channel;
    private final List<Tamper> tampers;
    private final Transcript transcript;
    private final String authorization;
    private final boolean hasDeadline;
    private final List<Message> requests = new ArrayList<>();
    private final long began = System.nanoTime();
    private @Nullable ClientCall<Message, Message> daemon;
    private boolean ended;
    private boolean abandoned;

    /** @param tampers the first is nearest to the daemon */
    Exchange(
            Rpc rpc,
            ServerCall<Message, Message> host,
            Metadata headers,
            Channel channel,
            List<Tamper> tampers,
            Transcript transcript) {
        this.rpc = rpc;
        this.host = host;
        this.channel = channel;
        this.tampers = tampers;
        this.transcript = transcript;
        authorization = Objects.requireNonNullElse(headers.get(Connection.AUTHORIZATION), "");
        hasDeadline = Context.current().getDeadline() != null;
    }

    public Rpc rpc() {
        return rpc;
    }

    /**
     * What the host did in this call, as a case sees it.
     *
     * @param first the call from whose beginning time is counted
     */
    public synchronized JsonObject json(String token, Exchange first) {
        JsonObject json = new JsonObject();
        json.addProperty("method", rpc.name());
        json.addProperty("token", authorization.equals("Bearer " + token));
        json.addProperty("deadline", hasDeadline);
        json.addProperty("began", (began - first.began) / 1e9);
        json.addProperty("open", !ended);
        json.addProperty("abandoned", abandoned);
        JsonArray sent = Json.array(requests.stream().map(Json::full));
        json.add("requests", sent);
        if (!sent.isEmpty()) {
            json.add("request", sent.get(0));
        }
        return json;
    }

    ServerCall.Listener<Message> listen() {
        host.sendHeaders(new Metadata());
        host.request(Integer.MAX_VALUE);
        return new ServerCall.Listener<>() {
            @Override
            public void onMessage(Message request) {
                synchronized (Exchange.this) {
                    requests.add(request);
                    transcript.add("host > " + rpc.name(), request);
                    new Stage(tampers.size()).request(request);
                }
            }

            @Override
            public void onHalfClose() {
                synchronized (Exchange.this) {
                    abandoned |= rpc.streamsRequests();
                    if (daemon != null && !ended) {
                        daemon.halfClose();
                    }
                }
            }

            @Override
            public void onCancel() {
                synchronized (Exchange.this) {
                    if (!ended) {
                        abandoned = true;
                        transcript.add("host > " + rpc.name(), "is given up");
                    }
                    hangUp();
                }
            }
        };
    }

    private synchronized void toDaemon(Message request) {
        if (ended) {
            return;
        }
        if (daemon == null) {
            // Apart from the host's call, whose cancellation would otherwise come back as an ending of the daemon's.
            Context ofHost = Context.ROOT.attach();
            daemon = channel.newCall(rpc.method(), CallOptions.DEFAULT);
            Context.ROOT.detach(ofHost);
            daemon.start(
                    new ClientCall.Listener<>() {
                        @Override
                        public void onMessage(Message answer) {
                            new Stage(-1).answer(answer);
                        }

                        @Override
                        public void onClose(Status status, Metadata trailers) {
                            new Stage(-1).end(new Ending(status, trailers));
                        }
                    },
                    new Metadata());
            daemon.request(Integer.MAX_VALUE);
        }
        daemon.sendMessage(request);
    }

    private synchronized void toHost(Message answer) {
        if (!ended) {
            transcript.add("host < " + rpc.name(), answer);
            host.sendMessage(answer);
        }
    }

    private synchronized void close(Ending ending) {
        if (!ended) {
            if (!ending.status().isOk()) {
                transcript.add("host < " + rpc.name() + " failed", ending);
            }
            host.close(ending.status(), ending.trailers());
            hangUp();
        }
    }

    private void hangUp() {
        ended = true;
        if (daemon != null) {
            daemon.cancel("The host's call is over.", null);
        }
    }

    /** The line as one tamper sees it. Below the first lies the daemon, and above the last the host. */
    private final class Stage implements Tamper.Line {
        private final int index;

        Stage(int index) {
            this.index = index;
        }

        @Override
        public void request(Message request) {
            if (index == 0) {
                toDaemon(request);
            } else {
                tampers.get(index - 1).request(request, new Stage(index - 1));
            }
        }

        @Override
        public void answer(Message answer) {
            if (index + 1 == tampers.size()) {
                toHost(answer);
            } else {
                tampers.get(index + 1).answer(answer, new Stage(index + 1));
            }
        }

        @Override
        public void end(Ending ending) {
            if (index + 1 == tampers.size()) {
                close(ending);
            } else {
                tampers.get(index + 1).end(ending, new Stage(index + 1));
            }
        }
    }
}
