package dev.bricard.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Message;
import dev.bricard.conformance.cli.LocalDaemon;
import dev.bricard.conformance.play.Examiner;
import dev.bricard.conformance.play.Result;
import dev.bricard.conformance.suite.Case;
import dev.bricard.conformance.suite.Role;
import dev.bricard.conformance.suite.Suite;
import dev.bricard.conformance.wire.Connection;
import dev.bricard.conformance.wire.Rewrite;
import dev.bricard.v1.ListSessionsRequest;
import dev.bricard.v1.SessionServiceGrpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.StatusException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** One real daemon for all the tests, which ends with them. */
final class Fixtures {
    static final Duration PATIENCE = Duration.ofSeconds(60);
    static final String LAUNCHER =
            Path.of("../bricard").toAbsolutePath().normalize().toString();
    static final LocalDaemon DAEMON = LocalDaemon.start(LAUNCHER);
    static final Connection CONNECTION = connect(DAEMON.address(), PATIENCE);
    static final List<Case> SERVER_CASES = Suite.bundled(Role.SERVER);
    static final List<Case> HOST_CASES = Suite.bundled(Role.HOST);

    private Fixtures() {}

    static Connection connect(String address, Duration patience) {
        return new Connection(address, InsecureChannelCredentials.create(), DAEMON.token(), patience);
    }

    static int sessionCount() throws StatusException {
        return SessionServiceGrpc.newBlockingV2Stub(CONNECTION.channel())
                .listSessions(ListSessionsRequest.getDefaultInstance())
                .getSessionsCount();
    }

    /** Runs the one case whose name holds some words. */
    static Result run(Examiner examiner, List<Case> cases, String words) {
        List<Case> matches =
                cases.stream().filter(each -> each.name().contains(words)).toList();
        assertThat(matches).as(words).hasSize(1);
        return examiner.run(matches.get(0));
    }

    /** Changes every part of a message that is of one type. */
    static <B extends Message.Builder> UnaryOperator<Message> changing(Class<B> type, Consumer<B> change) {
        return message -> Rewrite.everywhere(message, part -> {
            if (type.isInstance(part)) {
                change.accept(type.cast(part));
            }
        });
    }
}
