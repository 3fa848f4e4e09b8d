package dev.bricard.kernel.tape;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formula for one number. */
public final class Scalar {
    public static final Scalar ZERO = of(0);
    public static final Scalar ONE = of(1);

    final Op op;
    final Scalar left;
    final Scalar right;
    final @Nullable Smooth function;

    /** The longest chain of operations in it. */
    final int depth;

    private final boolean varies;
    private final double drawn;

    // Scratch for the tape being compiled. A slot's register is its index for good.
    int register;

    @Nullable
    Object compiledBy;

    int sweptBy;

    private Scalar(Op op, double drawn, int slot) {
        this.op = op;
        this.drawn = drawn;
        left = this;
        right = this;
        function = null;
        depth = 0;
        varies = op == Op.UNKNOWN;
        register = slot;
    }

    private Scalar(Op op, double drawn, Scalar left, Scalar right, @Nullable Smooth function) {
        this.op = op;
        this.drawn = drawn;
        this.left = left;
        this.right = right;
        this.function = function;
        depth = 1 + Math.max(left.depth, right.depth);
        varies = left.varies || right.varies;
    }

    public static Scalar of(double constant) {
        return new Scalar(Op.CONSTANT, constant, -1);
    }

    static Scalar slot(Op op, int slot, double drawn) {
        return new Scalar(op, drawn, slot);
    }

    /** Its value in the drawing in which it was built. */
    public double drawn() {
        return drawn;
    }

    /** Whether any unknown is in it. */
    public boolean varies() {
        return varies;
    }

    /** Whether it is one unknown, or the difference of two. */
    public boolean isTie() {
        return op == Op.UNKNOWN || (op == Op.SUBTRACT && left.op == Op.UNKNOWN && right.op == Op.UNKNOWN);
    }

    /** Whether it is the constant 0, and not merely 0 in the drawing. */
    public boolean isZero() {
        return is(0);
    }

    private boolean is(double constant) {
        return op == Op.CONSTANT && drawn == constant;
    }

    public Scalar plus(Scalar other) {
        return isZero() ? other : other.isZero() ? this : combine(Op.ADD, drawn + other.drawn, other);
    }

    public Scalar plus(double constant) {
        return plus(of(constant));
    }

    public Scalar minus(Scalar other) {
        return other.isZero() ? this : equals(other) ? ZERO : combine(Op.SUBTRACT, drawn - other.drawn, other);
    }

    public Scalar negated() {
        return ZERO.minus(this);
    }

    public Scalar times(Scalar other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        return is(1) ? other : other.is(1) ? this : combine(Op.MULTIPLY, drawn * other.drawn, other);
    }

    public Scalar times(double constant) {
        return times(of(constant));
    }

    public Scalar over(Scalar other) {
        return isZero() || other.is(1) ? this : combine(Op.DIVIDE, drawn / other.drawn, other);
    }

    public Scalar squared() {
        return times(this);
    }

    /** The length of the vector (this, other). Where that is 0 its gradient is taken as 0. */
    public Scalar hypot(Scalar other) {
        return combine(Op.HYPOT, Math.sqrt(drawn * drawn + other.drawn * other.drawn), other);
    }

    /** The angle of the vector (x, y), from -π to π. */
    public static Scalar atan2(Scalar y, Scalar x) {
        return y.combine(Op.ATAN2, Op.atan2(y.drawn, x.drawn), x);
    }

    public Scalar max(Scalar other) {
        return combine(Op.MAX, Math.max(drawn, other.drawn), other);
    }

    /** Added in pairs, which keeps digits and keeps a long sum shallow. */
    public static Scalar sum(List<Scalar> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? (terms.isEmpty() ? ZERO : terms.get(0))
                : sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
    }

    public Scalar through(Smooth smooth) {
        double value = smooth.value(drawn);
        return op == Op.CONSTANT ? of(value) : new Scalar(Op.CALL, value, this, this, smooth);
    }

    private Scalar combine(Op operation, double value, Scalar other) {
        return op == Op.CONSTANT && other.op == Op.CONSTANT
                ? of(value)
                : new Scalar(operation, value, this, other, null);
    }
}
