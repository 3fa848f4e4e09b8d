package dev.bricard.kernel.solve;

/**
 * Chooses the stops that bear on the least step: it takes on those that the step would break, and lets go of those that
 * would have to pull. All change at once in each round, as in the primal-dual active set method.
 */
final class ActiveSet {
    private static final int MOST_ROUNDS = 30;

    /** From this round on no stop is let go, so that the choice cannot go round in circles. */
    private static final int LAST_RELEASE = 10;

    private ActiveSet() {}

    /**
     * Leaves the rows factored with the stops chosen.
     *
     * @param count how many of the rows the step mends
     * @param clings whether a stop that is only a little short of its end is kept, so that it ends exactly there
     */
    static void choose(Linearization rows, int count, double[] step, boolean clings) {
        for (int round = 0; round < MOST_ROUNDS && rows.firstStop() < rows.hardRows(); round++) {
            rows.step(count, step);
            boolean changed = false;
            for (int stop = rows.firstStop(); stop < rows.hardRows(); stop++) {
                double rounding = Newton.ROUNDING * rows.norm(stop);
                double left = rows.room(stop) + rows.solver().change(stop, step);
                boolean isReached = left < 0.01 * Math.abs(rows.room(stop)) + rounding;
                boolean bears = rows.bears(stop)
                        ? rows.solver().multiplier(stop) >= 0 || round >= LAST_RELEASE || (clings && isReached)
                        : left < -rounding;
                changed |= bears != rows.bears(stop);
                rows.setBearing(stop, bears);
            }
            if (!changed) {
                return;
            }
            rows.refactor();
        }
    }
}
