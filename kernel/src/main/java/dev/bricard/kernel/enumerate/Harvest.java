package dev.bricard.kernel.enumerate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Decides when solutions are sent. Without a limit, each goes as soon as it is found. With one, each is held until no
 * nearer one can turn up, or until the search loses patience with proving that.
 */
final class Harvest {
    /** All the solutions of one search hold no more entities than this, which bounds the memory of both sides. */
    static final int MOST_ENTITIES = 2_000_000;

    private static final double SAME_DISTANCE = 1 + 1e-9;

    /** @param finish polishes, checks and proves it, which is left until it is wanted; empty if it is no solution */
    private record Candidate(double distance, long serial, Supplier<Optional<Found>> finish) {}

    private final int limit;
    private final int most;
    private final boolean skipsDegenerate;
    private final Consumer<Found> sink;
    private final TreeSet<Candidate> held =
            new TreeSet<>(Comparator.comparingDouble(Candidate::distance).thenComparingLong(Candidate::serial));
    private final List<Double> sent = new ArrayList<>();
    private long serial;
    private double floor;
    private double farthest;
    private boolean isPatient;

    Harvest(Query query, int entities, Consumer<Found> sink) {
        limit = query.limit();
        skipsDegenerate = query.skipsDegenerate();
        this.sink = sink;
        most = Math.min(limit == 0 ? Integer.MAX_VALUE : limit, Math.max(1, MOST_ENTITIES / Math.max(1, entities)));
        isPatient = limit > 0;
    }

    boolean hasLimit() {
        return limit > 0;
    }

    void offer(double distance, Supplier<Optional<Found>> finish) {
        held.add(new Candidate(distance, serial++, finish));
        release();
    }

    /** Notes that whatever has not been offered is at least this far from the drawing. */
    void raiseFloor(double distance) {
        floor = distance;
        release();
    }

    void losePatience() {
        isPatient = false;
        release();
    }

    /** The distance beyond which enough nearer solutions are in hand. */
    double cutoff() {
        int wanted = most - sent.size();
        return held.size() < wanted
                ? Double.POSITIVE_INFINITY
                : held.stream().skip(wanted - 1L).findFirst().orElseThrow().distance;
    }

    /** For a search that ran to its end. It halts only if the limit leaves some out. */
    void sendAll() {
        sendRest();
        if (!held.isEmpty()) {
            throw full();
        }
    }

    /** Sends the nearest of those that are held, up to the limit. */
    void sendRest() {
        while (!held.isEmpty() && sent.size() < most) {
            sendNext();
        }
    }

    private void release() {
        while (!held.isEmpty()
                && sent.size() < most
                && (!isPatient || held.first().distance <= SAME_DISTANCE * floor)) {
            sendNext();
        }
        if (sent.size() == most && !(held.isEmpty() && floor == Double.POSITIVE_INFINITY)) {
            throw full();
        }
    }

    private void sendNext() {
        Candidate next = Objects.requireNonNull(held.pollFirst());
        next.finish
                .get()
                .filter(found -> !skipsDegenerate || found.degeneracies().isEmpty())
                .ifPresent(found -> {
                    sent.add(found.distance());
                    farthest = Math.max(farthest, next.distance);
                    sink.accept(found);
                });
    }

    private Halt full() {
        return most == limit
                ? new Halt(Summary.Stop.COUNT_LIMIT, "The search stopped at the " + limit + " that were asked for.")
                : new Halt(
                        Summary.Stop.WORK_LIMIT,
                        "The search stopped at " + most
                                + " solutions, the most that one call sends for a sketch of this size.");
    }

    int count() {
        return sent.size();
    }

    List<Integer> order() {
        return IntStream.range(0, sent.size())
                .boxed()
                .sorted(Comparator.comparing(sent::get))
                .toList();
    }

    boolean noneNearer() {
        return !sent.isEmpty()
                && farthest <= SAME_DISTANCE * Math.min(floor, held.isEmpty() ? floor : held.first().distance);
    }
}
