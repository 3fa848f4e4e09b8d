package dev.bricard.kernel.tape;

import java.util.Objects;

/** Steps in runs of one operation. The result of step i goes to the register that is i past the slots. */
final class Code {
    final int[] lefts;
    final int[] rights;
    private final int slots;
    private final int[] runEnds;
    private final Scalar[] nodes;

    Code(int slots, int steps, int[] runEnds) {
        this.slots = slots;
        this.runEnds = runEnds;
        lefts = new int[steps];
        rights = new int[steps];
        nodes = new Scalar[steps];
    }

    void set(int step, Scalar node, int left, int right) {
        nodes[step] = node;
        lefts[step] = left;
        rights[step] = right;
    }

    void evaluate(double[] r) {
        int start = 0;
        for (int end : runEnds) {
            evaluate(r, start, end);
            start = end;
        }
    }

    private void evaluate(double[] r, int start, int end) {
        switch (nodes[start].op) {
            case ADD -> {
                for (int i = start; i < end; i++) {
                    r[slots + i] = r[lefts[i]] + r[rights[i]];
                }
            }
            case SUBTRACT -> {
                for (int i = start; i < end; i++) {
                    r[slots + i] = r[lefts[i]] - r[rights[i]];
                }
            }
            case MULTIPLY -> {
                for (int i = start; i < end; i++) {
                    r[slots + i] = r[lefts[i]] * r[rights[i]];
                }
            }
            case DIVIDE -> {
                for (int i = start; i < end; i++) {
                    r[slots + i] = r[lefts[i]] / r[rights[i]];
                }
            }
            case HYPOT -> {
                for (int i = start; i < end; i++) {
                    r[slots + i] = Math.sqrt(r[lefts[i]] * r[lefts[i]] + r[rights[i]] * r[rights[i]]);
                }
            }
            case ATAN2 -> {
                for (int i = start; i < end; i++) {
                    r[slots + i] = Op.atan2(r[lefts[i]], r[rights[i]]);
                }
            }
            case MAX -> {
                for (int i = start; i < end; i++) {
                    r[slots + i] = Math.max(r[lefts[i]], r[rights[i]]);
                }
            }
            default -> {
                for (int i = start; i < end; i++) {
                    r[slots + i] = Objects.requireNonNull(nodes[i].function).value(r[lefts[i]]);
                }
            }
        }
    }

    /** Fills in the slopes of step i by its left and its right operand, at 2i and 2i + 1, given the evaluated registers. */
    void differentiate(double[] r, double[] slopes) {
        int start = 0;
        for (int end : runEnds) {
            Op op = nodes[start].op;
            for (int i = start; i < end; i++) {
                double a = r[lefts[i]];
                double b = r[rights[i]];
                if (op == Op.MULTIPLY) {
                    set(slopes, i, b, a);
                } else if (op == Op.ADD || op == Op.SUBTRACT) {
                    set(slopes, i, 1, op == Op.ADD ? 1 : -1);
                } else if (op == Op.HYPOT) {
                    double scale = r[slots + i] == 0 ? 0 : 1 / r[slots + i];
                    set(slopes, i, scale * a, scale * b);
                } else if (op == Op.DIVIDE) {
                    set(slopes, i, 1 / b, -r[slots + i] / b);
                } else if (op == Op.ATAN2) {
                    double scale = 1 / (a * a + b * b);
                    set(slopes, i, scale * b, -scale * a);
                } else if (op == Op.MAX) {
                    set(slopes, i, a >= b ? 1 : 0, a >= b ? 0 : 1);
                } else {
                    set(slopes, i, Objects.requireNonNull(nodes[i].function).slope(a), 0);
                }
            }
            start = end;
        }
    }

    private static void set(double[] slopes, int step, double byLeft, double byRight) {
        slopes[2 * step] = byLeft;
        slopes[2 * step + 1] = byRight;
    }
}
