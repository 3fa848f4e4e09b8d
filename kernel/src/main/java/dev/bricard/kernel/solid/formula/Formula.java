package dev.bricard.kernel.solid.formula;

import dev.bricard.kernel.expr.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A set, with every negation pushed down to the leaves. Immutable. */
public sealed interface Formula permits Formula.Constant, Formula.Leaf, Junction {
    /** The variables that it depends on, leaving out those that it hides. */
    long variables();

    /** The closure of the complement. */
    Formula negate();

    /** This formula with each leaf replaced, and simplified. Leaves that can no longer matter are not visited. */
    Formula map(Function<Leaf, Formula> replacement);

    /** An estimate of the memory that it holds for itself, in bytes. */
    int footprint();

    /** The operands of an AND, and otherwise the formula itself. */
    default List<Formula> conjuncts() {
        return this instanceof Junction junction && junction.all() ? junction.operands() : List.of(this);
    }

    /** The leaves from left to right, with repeats, and not looking inside {@link Exists}. */
    default List<Leaf> leaves() {
        List<Leaf> leaves = new ArrayList<>();
        collect(this, leaves);
        return leaves;
    }

    private static void collect(Formula formula, List<Leaf> leaves) {
        if (formula instanceof Leaf leaf) {
            leaves.add(leaf);
        } else if (formula instanceof Junction junction) {
            junction.operands().forEach(operand -> collect(operand, leaves));
        }
    }

    /** Everything or nothing. */
    enum Constant implements Formula {
        TRUE,
        FALSE;

        public static Constant of(boolean value) {
            return value ? TRUE : FALSE;
        }

        @Override
        public long variables() {
            return 0;
        }

        @Override
        public Constant negate() {
            return of(this == FALSE);
        }

        @Override
        public Formula map(Function<Leaf, Formula> replacement) {
            return this;
        }

        @Override
        public int footprint() {
            return 0;
        }
    }

    /** A set with one function of its own. */
    sealed interface Leaf extends Formula permits Literal, Equality, Exists {
        /** Bounds that function, negation included, over the box that the leaf was last narrowed to. */
        Linear linear();

        @Override
        default Formula map(Function<Leaf, Formula> replacement) {
            return replacement.apply(this);
        }

        @Override
        default int footprint() {
            return 200;
        }
    }

    /** The points where an atom is at most zero, or the rest. The tape is the atom's, shortened. */
    record Literal(Atom atom, boolean negated, Tape tape, long variables, Linear linear) implements Leaf {
        public Literal(Atom atom) {
            this(atom, false, atom.tape(), Variables.of(atom.tape()), Linear.UNKNOWN);
        }

        public Literal with(Linear bounds) {
            return new Literal(atom, negated, tape, variables, bounds);
        }

        public Literal with(Tape shortened) {
            return shortened.equals(tape)
                    ? this
                    : new Literal(atom, negated, shortened, Variables.of(shortened), linear);
        }

        @Override
        public Literal negate() {
            return new Literal(atom, !negated, tape, variables, linear.negate());
        }
    }

    /** The points where an atom is zero. They have no interior until a variable of theirs is hidden. */
    record Equality(Atom atom, long variables, Linear linear) implements Leaf {
        public Equality(Atom atom) {
            this(atom, Variables.of(atom.tape()), Linear.UNKNOWN);
        }

        public Equality with(Linear bounds) {
            return new Equality(atom, variables, bounds);
        }

        @Override
        public Formula negate() {
            return Constant.TRUE;
        }
    }
}
