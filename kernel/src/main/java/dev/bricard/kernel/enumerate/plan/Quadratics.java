package dev.bricard.kernel.enumerate.plan;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Monomial;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves quadratics, and splits them into linear factors. Drawn sketches are full of those that split: a length along
 * an axis, two points of a circle at one height, a right angle with one arm level.
 */
final class Quadratics {
    /** Roots whose half difference has a square between these are one double root. */
    private static final double DOUBLE_ROOT_ABOVE = 1e-11;

    private static final double DOUBLE_ROOT_BELOW = -1e-9;
    /** What may be left over from a factoring, as a share of the leading coefficient. */
    private static final double LEFT_OVER = 1e-9;
    /** An equation that is smaller than this all over may be mostly noise. */
    private static final double FAINT = 1e-5;

    private Quadratics() {}

    /** The roots of a quadratic in one unknown. */
    static List<Complex> roots(Polynomial quadratic) {
        Complex leading = quadratic.terms().get(0).coefficient();
        Complex middle = quadratic
                .coefficient(Monomial.of(quadratic.variables()[0]))
                .over(leading)
                .times(-0.5);
        Complex product = quadratic.constant().over(leading);
        Complex half = rootOf(middle.times(middle).minus(product));
        if (half.equals(Complex.ZERO)) {
            return List.of(middle);
        }
        // The root that does not cancel gives the other.
        Complex larger = middle.plus(half).abs() >= middle.minus(half).abs() ? middle.plus(half) : middle.minus(half);
        return List.of(larger, product.over(larger));
    }

    private static Complex rootOf(Complex square) {
        boolean isNothing = square.re() >= DOUBLE_ROOT_BELOW
                && square.re() <= DOUBLE_ROOT_ABOVE
                && Math.abs(square.im()) <= DOUBLE_ROOT_ABOVE;
        return isNothing ? Complex.ZERO : square.sqrt();
    }

    /** The different linear factors of a polynomial, if it is a quadratic that has any. */
    static Optional<List<Polynomial>> factors(Polynomial quadratic) {
        if (quadratic.degree() != 2 || quadratic.largestCoefficient() < FAINT) {
            return Optional.empty();
        }
        Polynomial.Term square = largest(quadratic, true);
        Polynomial.Term product = largest(quadratic, false);
        if (product == null
                || (square != null
                        && 4 * square.coefficient().abs()
                                >= product.coefficient().abs())) {
            return completeSquare(quadratic, Objects.requireNonNull(square));
        }
        // A shear turns the product into a square.
        int sheared = product.monomial().factor(0);
        Polynomial along = Polynomial.variable(product.monomial().factor(1));
        Polynomial leaning =
                quadratic.substitute(sheared, Polynomial.variable(sheared).plus(along));
        return Optional.ofNullable(largest(leaning, true))
                .flatMap(gained -> completeSquare(leaning, gained))
                .map(factors -> factors.stream()
                        .map(factor -> factor.substitute(
                                sheared, Polynomial.variable(sheared).minus(along)))
                        .toList());
    }

    /** Of the squares, or else of the products of two unknowns. */
    private static Polynomial.@Nullable Term largest(Polynomial quadratic, boolean ofSquares) {
        return quadratic.terms().stream()
                .filter(term -> term.monomial().degree() == 2
                        && (term.monomial().factor(0) == term.monomial().factor(1)) == ofSquares)
                .max(Comparator.comparingDouble(term -> term.coefficient().abs()))
                .orElse(null);
    }

    private static Optional<List<Polynomial>> completeSquare(Polynomial quadratic, Polynomial.Term square) {
        Polynomial base = base(quadratic, square);
        Polynomial rest =
                base.times(base).minus(quadratic.over(square.coefficient())).withoutNoise(LEFT_OVER);
        return squareRoot(rest)
                .map(half -> half.terms().isEmpty() ? List.of(base) : List.of(base.plus(half), base.minus(half)));
    }

    /** The linear polynomial whose square, times a square's coefficient, has all the terms that hold its unknown. */
    private static Polynomial base(Polynomial quadratic, Polynomial.Term square) {
        return quadratic
                .derivative(square.monomial().factor(0))
                .over(square.coefficient().times(2));
    }

    private static Optional<Polynomial> squareRoot(Polynomial quadratic) {
        if (quadratic.isConstant()) {
            return Optional.of(Polynomial.of(rootOf(quadratic.constant())));
        }
        return Optional.ofNullable(largest(quadratic, true))
                .map(square ->
                        base(quadratic, square).times(square.coefficient().sqrt()))
                .filter(root -> root.times(root).minus(quadratic).largestCoefficient() <= LEFT_OVER);
    }
}
