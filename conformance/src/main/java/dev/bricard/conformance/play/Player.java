package dev.bricard.conformance.play;

import dev.bricard.conformance.suite.Step;

/** Plays the steps of one case. */
public interface Player extends AutoCloseable {
    /** Throws a mismatch if the step fails. */
    void play(Step step);

    /** Ends the case, which may still fail here. */
    @Override
    void close();
}
