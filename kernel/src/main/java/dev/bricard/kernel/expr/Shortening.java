package dev.bricard.kernel.expr;

/** Cuts from a tape the steps that no longer matter, given the range of each register over a box. */
final class Shortening {
    private static final int UNDECIDED = -1;

    private Shortening() {}

    static Tape of(Tape tape, double[] lo, double[] hi) {
        int[] winners = new int[tape.length()];
        boolean[] live = new boolean[tape.length()];
        live[tape.length() - 1] = true;
        boolean changed = false;
        for (int i = tape.length() - 1; i >= 0; i--) {
            if (live[i] && tape.ops[i].arity() > 0) {
                winners[i] = winner(tape.ops[i], tape.first[i], tape.second[i], lo, hi);
                boolean decided = winners[i] != UNDECIDED;
                live[decided ? winners[i] : tape.first[i]] = true;
                live[decided ? winners[i] : tape.second[i]] = true;
                changed |= decided;
            }
        }
        return changed ? rebuilt(tape, live, winners, hi) : tape;
    }

    /** The operand that alone gives the result of a step, up to its sign. */
    private static int winner(Op op, int a, int b, double[] lo, double[] hi) {
        return switch (op) {
            case MIN -> hi[a] < lo[b] ? a : hi[b] < lo[a] ? b : UNDECIDED;
            case MAX -> hi[a] < lo[b] ? b : hi[b] < lo[a] ? a : UNDECIDED;
            case ABS -> lo[a] > 0 || hi[a] < 0 ? a : UNDECIDED;
            default -> UNDECIDED;
        };
    }

    private static Tape rebuilt(Tape tape, boolean[] live, int[] winners, double[] hi) {
        Tape.Builder builder = new Tape.Builder();
        int[] moved = new int[tape.length()];
        for (int i = 0; i < tape.length(); i++) {
            if (!live[i]) {
                continue;
            }
            Op op = tape.ops[i];
            if (op == Op.CONSTANT) {
                moved[i] = builder.constant(tape.constants[i]);
            } else if (op == Op.VARIABLE) {
                moved[i] = builder.step(op, tape.first[i], 0);
            } else if (winners[i] == UNDECIDED) {
                moved[i] = builder.step(op, moved[tape.first[i]], moved[tape.second[i]]);
            } else {
                int winner = moved[winners[i]];
                moved[i] = op == Op.ABS && hi[winners[i]] < 0 ? builder.step(Op.NEGATE, winner, winner) : winner;
            }
        }
        return builder.build();
    }
}
