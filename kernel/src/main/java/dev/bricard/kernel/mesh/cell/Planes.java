package dev.bricard.kernel.mesh.cell;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Polynomial;
import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.solid.formula.Atom;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Finds the surfaces that are planes, and remembers their exact equations. Thread safe. */
public final class Planes {
    /** The atom is a positive multiple of normal · p + constant. */
    public record Plane(List<Rational> normal, Rational constant) {}

    private final Map<Atom, Optional<Plane>> known = new ConcurrentHashMap<>();

    public Optional<Plane> of(Leaf leaf) {
        return leaf instanceof Literal literal
                ? known.computeIfAbsent(literal.atom(), Planes::plane)
                : Optional.empty();
    }

    private static Optional<Plane> plane(Atom atom) {
        Polynomial function = Polynomial.of(atom.expression());
        if (!function.isAffine()) {
            return Optional.empty();
        }
        List<Rational> normal = IntStream.range(0, 3)
                .mapToObj(axis -> function.coefficient(Expr.variable(axis)))
                .toList();
        return Optional.of(new Plane(normal, function.constantTerm()));
    }
}
