package dev.bricard.kernel.mesh.cell;

import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Formula.Literal;

/** The two sides of the surface of a leaf. A formula may name one surface many times, and from either side. */
public final class Sides {
    private Sides() {}

    /** An object that is the same, by identity, for all the leaves of one surface, wherever they were narrowed. */
    public static Object surface(Leaf leaf) {
        return leaf instanceof Literal literal ? literal.atom() : leaf instanceof Exists exists ? exists.body() : leaf;
    }

    public static boolean isNegated(Leaf leaf) {
        return leaf instanceof Literal literal ? literal.negated() : leaf instanceof Exists exists && exists.negated();
    }

    /** What is left of a formula within a surface, where its plain leaves hold, or else beyond it. */
    public static Formula restrict(Formula formula, Object surface, boolean within) {
        return formula.map(leaf -> surface(leaf) == surface ? Constant.of(within != isNegated(leaf)) : leaf);
    }
}
