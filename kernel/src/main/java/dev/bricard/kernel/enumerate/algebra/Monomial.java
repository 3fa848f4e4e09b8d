package dev.bricard.kernel.enumerate.algebra;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** A product of variables. The order is by degree, highest first, so a polynomial ends with its constant. */
public final class Monomial implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial(new int[0]);

    /** Ascending, with each variable as often as its power. */
    private final int[] factors;

    private Monomial(int[] factors) {
        this.factors = factors;
    }

    public static Monomial of(int variable) {
        return new Monomial(new int[] {variable});
    }

    public int degree() {
        return factors.length;
    }

    /** The degree in some of the variables. */
    public int degreeIn(IntPredicate variables) {
        int degree = 0;
        for (int factor : factors) {
            degree += variables.test(factor) ? 1 : 0;
        }
        return degree;
    }

    public int factor(int position) {
        return factors[position];
    }

    public Monomial times(Monomial other) {
        if (factors.length == 0 || other.factors.length == 0) {
            return factors.length == 0 ? other : this;
        }
        int[] product = Arrays.copyOf(factors, factors.length + other.factors.length);
        System.arraycopy(other.factors, 0, product, factors.length, other.factors.length);
        Arrays.sort(product);
        return new Monomial(product);
    }

    /** The product of all the factors but one. */
    public Monomial without(int position) {
        int[] rest = Arrays.copyOf(factors, factors.length - 1);
        System.arraycopy(factors, position + 1, rest, position, rest.length - position);
        return new Monomial(rest);
    }

    @Override
    public int compareTo(Monomial other) {
        return degree() == other.degree() ? Arrays.compare(factors, other.factors) : other.degree() - degree();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Monomial monomial && Arrays.equals(factors, monomial.factors);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(factors);
    }

    @Override
    public String toString() {
        return Arrays.stream(factors).mapToObj(factor -> " x" + factor).collect(Collectors.joining());
    }
}
