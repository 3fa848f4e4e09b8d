package dev.bricard.conformance.play;

import dev.bricard.conformance.suite.Step;

/** Plays the steps of one case. */
public interface Player extends AutoCloseable {
    /** @throws Mismatch if the step fails */
    void play(Step step);

    @Override
    void close();
}
