package dev.bricard.kernel.solid.formula;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Tape;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The function whose zero is one surface. Each surface has one atom, so atoms compare by identity. */
public final class Atom {
    private final Expr expression;
    private final double weight;
    private final boolean convex;
    private final String source;
    private final Tape tape;
    private final Map<Integer, Tape> derivatives = new ConcurrentHashMap<>();

    /**
     * Makes the atom of an expression.
     *
     * @param weight a positive factor that makes the function about a distance, so that atoms can be compared
     * @param convex whether the set where it is at most zero is known to be convex
     * @param source the id of the node that it came from
     */
    public Atom(Expr expression, double weight, boolean convex, String source) {
        this.expression = expression;
        this.weight = weight > 0 && Double.isFinite(weight) ? weight : 1;
        this.convex = convex;
        this.source = source;
        this.tape = Tape.of(Expr.of(this.weight).times(expression));
    }

    public Expr expression() {
        return expression;
    }

    public double weight() {
        return weight;
    }

    public boolean isConvex() {
        return convex;
    }

    public String source() {
        return source;
    }

    /** The weighted function. */
    public Tape tape() {
        return tape;
    }

    /** A positive multiple of one partial derivative. */
    public Tape derivative(int variable) {
        return derivatives.computeIfAbsent(variable, v -> Tape.of(expression.derivative(v)));
    }
}
