package dev.bricard.conformance;

import static dev.bricard.conformance.Fixtures.changing;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Message;
import dev.bricard.conformance.host.HostExaminer;
import dev.bricard.conformance.play.Examiner;
import dev.bricard.conformance.play.Result;
import dev.bricard.conformance.wire.Connection;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.EditResponse;
import dev.bricard.v1.Session;
import dev.bricard.v1.SketchChange;
import dev.bricard.v1.SolveStatus;
import dev.bricard.v1.WatchResponse;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.ForwardingClientCallListener.SimpleForwardingClientCallListener;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each faulty host is the reference host with one thing spoilt between it and its socket. */
class FaultyHostsIT {
    /** A host that never does the right thing is waited for half as long as this. */
    private static final Duration SHORT = Duration.ofSeconds(8);

    /** Passes everything on, except where it is overridden. */
    private static class Flaw implements ClientInterceptor {
        CallOptions options(CallOptions options) {
            return options;
        }

        Metadata headers(Metadata headers) {
            return headers;
        }

        Message request(Message request) {
            return request;
        }

        Message answer(Message answer) {
            return answer;
        }

        Status status(Status status) {
            return status;
        }

        boolean cancels() {
            return true;
        }

        @Override
        @SuppressWarnings("unchecked") // A message is replaced by one of its own type.
        public <Q, A> ClientCall<Q, A> interceptCall(MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
            return new SimpleForwardingClientCall<>(next.newCall(method, options(options))) {
                @Override
                public void start(Listener<A> listener, Metadata headers) {
                    super.start(
                            new SimpleForwardingClientCallListener<>(listener) {
                                @Override
                                public void onMessage(A message) {
                                    super.onMessage((A) answer((Message) message));
                                }

                                @Override
                                public void onClose(Status status, Metadata trailers) {
                                    super.onClose(status(status), trailers);
                                }
                            },
                            headers(headers));
                }

                @Override
                public void sendMessage(Q message) {
                    super.sendMessage((Q) Flaw.this.request((Message) message));
                }

                @Override
                public void cancel(String message, Throwable cause) {
                    if (cancels()) {
                        super.cancel(message, cause);
                    }
                }
            };
        }
    }

    private record Fault(String name, Flaw flaw, String failingCase, String complaint, Duration patience) {
        Fault(String name, Flaw flaw, String failingCase, String complaint) {
            this(name, flaw, failingCase, complaint, Fixtures.PATIENCE);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Fault> faults() {
        return Stream.of(
                new Fault(
                        "ignores deltas",
                        reading(changing(
                                EditResponse.Builder.class,
                                edit -> edit.getChangeBuilder().clearDocuments())),
                        "what an edit moved is applied",
                        "c.point.x: expected 50"),
                new Fault(
                        "ignores removals",
                        reading(changing(SketchChange.Builder.class, SketchChange.Builder::clearRemovedEntities)),
                        "additions and removals",
                        "entities.cd: expected nothing"),
                new Fault(
                        "never takes an entity off the free list",
                        reading(changing(SketchChange.Builder.class, SketchChange.Builder::clearNoLongerFree)),
                        "the diagnosis follows",
                        "freeEntities"),
                new Fault(
                        "takes each piece for a whole change",
                        reading(changing(WatchResponse.Builder.class, WatchResponse.Builder::clearMore)),
                        "in pieces is applied whole",
                        "the host's copy",
                        SHORT),
                new Fault(
                        "takes an unknown verdict for solved",
                        reading(changing(
                                SketchChange.Builder.class,
                                change -> change.setStatus(SolveStatus.SOLVE_STATUS_SOLVED))),
                        "new enum values",
                        "anything but"),
                new Fault(
                        "retries under a new id",
                        sending(changing(
                                CreateSessionRequest.Builder.class,
                                create -> create.setRequestId(UUID.randomUUID().toString()))),
                        "no second session",
                        "distinct: expected 1, but got 2"),
                new Fault(
                        "writes blind",
                        sending(changing(EditRequest.Builder.class, EditRequest.Builder::clearExpectedRevision)),
                        "names the revision",
                        "expectedRevision"),
                new Fault(
                        "does not catch up after ABORTED",
                        reading(changing(Session.Builder.class, session -> session.setRevision(0))),
                        "after a stale edit",
                        "the host's copy"),
                new Fault(
                        "retries a refusal",
                        new Flaw() {
                            private final AtomicBoolean first = new AtomicBoolean(true);

                            @Override
                            Status status(Status status) {
                                return !status.isOk() && first.getAndSet(false) ? Status.UNAVAILABLE : status;
                            }
                        },
                        "not sent again",
                        "count: expected 1, but got 2"),
                new Fault(
                        "takes a broken stream for a whole one",
                        new Flaw() {
                            @Override
                            Status status(Status status) {
                                return Status.OK;
                            }
                        },
                        "half a file",
                        "one of"),
                new Fault(
                        "sets no deadline",
                        new Flaw() {
                            @Override
                            CallOptions options(CallOptions options) {
                                return options.withDeadline(null);
                            }
                        },
                        "every call has a deadline",
                        "deadline: expected true"),
                new Fault(
                        "sends no token",
                        new Flaw() {
                            @Override
                            Metadata headers(Metadata headers) {
                                return new Metadata();
                            }
                        },
                        "every call has the token",
                        "token: expected true"),
                new Fault(
                        "leaves a search running",
                        new Flaw() {
                            @Override
                            boolean cancels() {
                                return false;
                            }
                        },
                        "a search that is abandoned",
                        "abandoned: expected true",
                        SHORT));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void failsItsCase(Fault fault) {
        try (Connection connection = Fixtures.connect(Fixtures.DAEMON.address(), fault.patience());
                Examiner examiner = new HostExaminer(connection, () -> new AdapterThread(fault.flaw()))) {
            Result result = Fixtures.run(examiner, Fixtures.HOST_CASES, fault.failingCase());
            assertThat(result.verdict()).isEqualTo(Result.Verdict.FAILED);
            assertThat(result.detail()).contains(fault.complaint());
        }
    }

    private static Flaw reading(UnaryOperator<Message> change) {
        return new Flaw() {
            @Override
            Message answer(Message answer) {
                return change.apply(answer);
            }
        };
    }

    private static Flaw sending(UnaryOperator<Message> change) {
        return new Flaw() {
            @Override
            Message request(Message request) {
                return change.apply(request);
            }
        };
    }
}
