package dev.bricard.kernel.expr;

import dev.bricard.kernel.interval.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An expression as a flat program. Step i writes register i from earlier ones, and the last is the result. Immutable. */
public final class Tape {
    final Op[] ops;
    /** The register of the first operand, or the number of a variable. */
    final int[] first;
    /** The register of the second operand, which is the first again if there is only one. */
    final int[] second;
    /** What a constant step yields. */
    final Interval[] constants;

    final boolean hasChoices;

    Tape(Op[] ops, int[] first, int[] second, Interval[] constants) {
        this.ops = ops;
        this.first = first;
        this.second = second;
        this.constants = constants;
        this.hasChoices = Arrays.stream(ops).anyMatch(op -> op == Op.MIN || op == Op.MAX || op == Op.ABS);
    }

    public static Tape of(Expr expression) {
        Builder builder = new Builder();
        expression.<Integer>reduce((part, operands) -> switch (part.op()) {
            case CONSTANT -> builder.constant(part.constant().orElseThrow().enclosure());
            case PI -> builder.constant(Interval.PI);
            case VARIABLE -> builder.step(Op.VARIABLE, part.index(), 0);
            default -> builder.step(part.op(), operands.get(0), operands.get(operands.size() - 1));
        });
        return builder.build();
    }

    public int length() {
        return ops.length;
    }

    /** The numbers of the variables that it reads. */
    public List<Integer> variables() {
        return IntStream.range(0, length())
                .filter(i -> ops[i] == Op.VARIABLE)
                .mapToObj(i -> first[i])
                .toList();
    }

    /** Appends steps. Each method gives the register that its step writes. */
    static final class Builder {
        private Op[] ops = new Op[16];
        private int[] first = new int[16];
        private int[] second = new int[16];
        private Interval[] constants = new Interval[16];
        private int length;

        int constant(Interval value) {
            int register = step(Op.CONSTANT, 0, 0);
            constants[register] = value;
            return register;
        }

        int step(Op op, int a, int b) {
            if (length == ops.length) {
                resize(2 * length);
            }
            ops[length] = op;
            first[length] = a;
            second[length] = b;
            return length++;
        }

        Tape build() {
            resize(length);
            return new Tape(ops, first, second, constants);
        }

        private void resize(int size) {
            ops = Arrays.copyOf(ops, size);
            first = Arrays.copyOf(first, size);
            second = Arrays.copyOf(second, size);
            constants = Arrays.copyOf(constants, size);
        }
    }
}
