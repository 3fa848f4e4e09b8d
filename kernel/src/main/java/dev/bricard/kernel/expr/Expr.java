package dev.bricard.kernel.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula in numbered variables. Two are equal if they are built alike. Building folds constants exactly
 * and drops neutral terms, but never changes where a formula is defined.
 */
public final class Expr {
    public static final Expr ZERO = of(Rational.ZERO);
    public static final Expr ONE = of(Rational.ONE);
    public static final Expr PI = new Expr(Op.PI, List.of(), Rational.ZERO, -1);

    private final Op op;
    private final List<Expr> operands;
    private final Rational value;
    private final int index;
    private final int hash;
    private final int depth;
    private final boolean total;
    private final boolean nonNegative;

    private Expr(Op op, List<Expr> operands, Rational value, int index) {
        this.op = op;
        this.operands = operands;
        this.value = value;
        this.index = index;
        int mixed = ((op.name().hashCode() * 31 + operands.hashCode()) * 31 + value.hashCode()) * 31 + index;
        this.hash = Integer.rotateLeft(mixed * 0x9E3779B9, 15);
        this.depth = 1 + operands.stream().mapToInt(Expr::depth).max().orElse(0);
        this.total = operands.stream().allMatch(Expr::isTotal) && Folding.isAlwaysDefined(op, operands);
        this.nonNegative = op == Op.CONSTANT ? value.signum() >= 0 : Folding.isNeverNegative(op, operands);
    }

    public static Expr of(Rational value) {
        return new Expr(Op.CONSTANT, List.of(), value, -1);
    }

    /** The decimal that {@code value} prints as. */
    public static Expr of(double value) {
        return of(Rational.of(value));
    }

    public static Expr variable(int index) {
        return new Expr(Op.VARIABLE, List.of(), Rational.ZERO, index);
    }

    public static Expr apply(Op op, Expr... operands) {
        if (operands.length != op.arity() || operands.length == 0) {
            throw new IllegalArgumentException(op + " cannot take " + operands.length + " operands.");
        }
        Expr folded = Folding.fold(op, operands[0], operands[operands.length - 1]);
        return folded != null ? folded : new Expr(op, List.of(operands), Rational.ZERO, -1);
    }

    public Expr plus(Expr other) {
        return apply(Op.ADD, this, other);
    }

    public Expr minus(Expr other) {
        return apply(Op.SUBTRACT, this, other);
    }

    public Expr times(Expr other) {
        return apply(Op.MULTIPLY, this, other);
    }

    public Expr over(Expr other) {
        return apply(Op.DIVIDE, this, other);
    }

    public Expr pow(Expr exponent) {
        return apply(Op.POWER, this, exponent);
    }

    public Expr negate() {
        return apply(Op.NEGATE, this);
    }

    public Expr square() {
        return apply(Op.SQUARE, this);
    }

    public Expr sqrt() {
        return apply(Op.SQRT, this);
    }

    public Expr abs() {
        return apply(Op.ABS, this);
    }

    public Expr max(Expr other) {
        return apply(Op.MAX, this, other);
    }

    public Op op() {
        return op;
    }

    public List<Expr> operands() {
        return operands;
    }

    public Expr operand(int position) {
        return operands.get(position);
    }

    /** The number of a variable, and -1 for anything else. */
    public int index() {
        return index;
    }

    public Optional<Rational> constant() {
        return op == Op.CONSTANT ? Optional.of(value) : Optional.empty();
    }

    public int depth() {
        return depth;
    }

    /** Whether its form alone shows that it is defined everywhere. */
    public boolean isTotal() {
        return total;
    }

    /** Whether its form alone shows that it is never below zero. */
    public boolean isNonNegative() {
        return nonNegative;
    }

    /** Computes a result for each distinct part from those of its operands, without recursion. */
    public <T> T reduce(BiFunction<Expr, List<T>, T> step) {
        Map<Expr, T> results = new HashMap<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(this));
        while (true) {
            Expr part = pending.element();
            List<T> known = new ArrayList<>();
            for (Expr operand : part.operands) {
                T result = results.get(operand);
                if (result == null) {
                    pending.push(operand);
                    break;
                }
                known.add(result);
            }
            if (known.size() == part.operands.size()) {
                T result = step.apply(pending.pop(), known);
                if (pending.isEmpty()) {
                    return result;
                }
                results.put(part, result);
            }
        }
    }

    /** Its distinct parts, each after its operands, and itself last. */
    public List<Expr> parts() {
        List<Expr> parts = new ArrayList<>();
        this.<Boolean>reduce((part, unused) -> parts.add(part));
        return parts;
    }

    public boolean dependsOn(int variable) {
        return parts().stream().anyMatch(part -> part.index == variable);
    }

    /** The same operation on other operands. */
    public Expr with(List<Expr> replacements) {
        return replacements.isEmpty() ? this : apply(op, replacements.toArray(Expr[]::new));
    }

    public Expr substitute(IntFunction<Expr> variables) {
        return reduce((part, done) -> part.op == Op.VARIABLE ? variables.apply(part.index) : part.with(done));
    }

    /** The partial derivative. It is undefined at the kinks of {@code abs}, {@code min} and {@code max}. */
    public Expr derivative(int variable) {
        return reduce((part, slopes) -> Derivatives.of(part, slopes, variable));
    }

    /** Text that {@link Parser} reads back as the same function. */
    public String print(IntFunction<String> names) {
        return Printer.print(this, names);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Expr that
                        && hash == that.hash
                        && op == that.op
                        && index == that.index
                        && value.equals(that.value)
                        && operands.equals(that.operands));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return print(variable -> "v" + variable);
    }
}
