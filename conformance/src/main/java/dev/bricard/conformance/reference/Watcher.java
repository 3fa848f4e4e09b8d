package dev.bricard.conformance.reference;

import dev.bricard.conformance.wire.Pieces;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.WatchRequest;
import dev.bricard.v1.WatchResponse;
import io.grpc.Channel;
import io.grpc.Context;
import io.grpc.StatusException;
import java.time.Duration;

/** Follows a session in the background until it is closed. */
final class Watcher implements AutoCloseable {
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    private final Context.CancellableContext lifetime = Context.current().withCancellation();

    Watcher(Channel channel, Copy copy) {
        Thread thread = new Thread(
                lifetime.wrap(() -> {
                    try {
                        Retry.within(FOR_EVER, unused -> follow(channel, copy));
                    } catch (StatusException | InterruptedException over) {
                        // It was closed, or the session is gone, which the user's next action will report.
                    }
                }),
                "watch");
        thread.setDaemon(true);
        thread.start();
    }

    /** H13: cancelling the context cancels the call. */
    @Override
    public void close() {
        lifetime.close();
    }

    /** H11: every attempt goes on from the copy's revision. */
    private static Copy follow(Channel channel, Copy copy) throws StatusException, InterruptedException {
        Session seen = copy.session();
        var events = SessionServiceGrpc.newBlockingV2Stub(channel)
                .withWaitForReady()
                .watch(WatchRequest.newBuilder()
                        .setSession(seen.getId())
                        .setAfterRevision(seen.getRevision())
                        .build());
        WatchResponse.Builder whole = WatchResponse.newBuilder();
        while (events.hasNext()) {
            WatchResponse piece = events.read();
            Pieces.join(whole, piece);
            if (!piece.getMore()) {
                // H14: an event of a later version is neither, and is skipped.
                if (whole.hasChange()) {
                    copy.apply(whole.getChange());
                } else if (whole.hasSnapshot()) {
                    copy.replace(whole.getSnapshot());
                }
                whole.clear();
            }
        }
        return copy;
    }
}
