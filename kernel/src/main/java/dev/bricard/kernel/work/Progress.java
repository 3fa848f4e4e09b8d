package dev.bricard.kernel.work;

/**
 * Hears how a long call is getting on. It is called on the thread that made the call.
 *
 * @param <T> what the call knows so far, such as its best bounds
 */
@FunctionalInterface
public interface Progress<T> {
    /** The {@code fraction} estimates the share of the work that is done. It runs from 0 to 1 and never falls. */
    void report(double fraction, T soFar);

    static <T> Progress<T> ignored() {
        return (fraction, soFar) -> {};
    }
}
