package dev.bricard.kernel.enumerate.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A sparse polynomial in numbered variables. A coefficient that cancels down to rounding noise is dropped, so that an
 * equation which follows from the substitutions made in it becomes 0.
 */
public final class Polynomial {
    public record Term(Monomial monomial, Complex coefficient) {
        private boolean isNoise(double bound) {
            return monomial.degree() > 0 && coefficient.abs() < bound;
        }
    }

    /** A sum this much smaller than its largest part has cancelled. */
    private static final double CANCELLED = 1e-11;

    private static final double NEGLIGIBLE = 1e-14;

    public static final Polynomial ZERO = new Polynomial(List.of());

    private final List<Term> terms;
    private final int[] variables;

    private Polynomial(List<Term> terms) {
        this.terms = terms;
        BitSet used = new BitSet();
        for (Term term : terms) {
            for (int i = 0; i < term.monomial.degree(); i++) {
                used.set(term.monomial.factor(i));
            }
        }
        variables = new int[used.cardinality()];
        for (int i = 0, next = -1; i < variables.length; i++) {
            next = used.nextSetBit(next + 1);
            variables[i] = next;
        }
    }

    public static Polynomial of(Complex constant) {
        return sum(List.of(new Term(Monomial.ONE, constant)));
    }

    public static Polynomial of(double constant) {
        return of(Complex.of(constant));
    }

    public static Polynomial variable(int variable) {
        return new Polynomial(List.of(new Term(Monomial.of(variable), Complex.ONE)));
    }

    /** The sum of terms in any order, which may repeat a monomial. */
    public static Polynomial sum(List<Term> parts) {
        Term[] sorted = parts.toArray(Term[]::new);
        Arrays.sort(sorted, Comparator.comparing(Term::monomial));
        List<Term> terms = new ArrayList<>(sorted.length);
        int at = 0;
        while (at < sorted.length) {
            Monomial monomial = sorted[at].monomial;
            Complex sum = Complex.ZERO;
            double largest = 0;
            for (; at < sorted.length && sorted[at].monomial.equals(monomial); at++) {
                sum = sum.plus(sorted[at].coefficient);
                largest = Math.max(largest, sorted[at].coefficient.abs());
            }
            if (sum.abs() > Math.max(CANCELLED * largest, NEGLIGIBLE)) {
                terms.add(new Term(monomial, sum));
            }
        }
        return new Polynomial(Collections.unmodifiableList(terms));
    }

    /** Highest degree first. */
    public List<Term> terms() {
        return terms;
    }

    /** The variables that occur, ascending. The array is shared, and must not be changed. */
    public int[] variables() {
        return variables;
    }

    public boolean uses(int variable) {
        return Arrays.binarySearch(variables, variable) >= 0;
    }

    public int degree() {
        return terms.isEmpty() ? 0 : terms.get(0).monomial.degree();
    }

    /** The degree in some of the variables. */
    public int degreeIn(IntPredicate some) {
        return terms.stream()
                .mapToInt(term -> term.monomial.degreeIn(some))
                .max()
                .orElse(0);
    }

    public boolean isConstant() {
        return variables.length == 0;
    }

    public Complex coefficient(Monomial monomial) {
        for (Term term : terms) {
            if (term.monomial.equals(monomial)) {
                return term.coefficient;
            }
        }
        return Complex.ZERO;
    }

    public Complex constant() {
        return coefficient(Monomial.ONE);
    }

    /** The terms whose monomials pass a test. */
    public Polynomial filter(Predicate<Monomial> kept) {
        return new Polynomial(
                terms.stream().filter(term -> kept.test(term.monomial)).toList());
    }

    /** Without the terms that are smaller than a bound. The constant stays. */
    public Polynomial withoutNoise(double bound) {
        for (Term term : terms) {
            if (term.isNoise(bound)) {
                return new Polynomial(
                        terms.stream().filter(other -> !other.isNoise(bound)).toList());
            }
        }
        return this;
    }

    public double largestCoefficient() {
        double largest = 0;
        for (Term term : terms) {
            largest = Math.max(largest, term.coefficient.abs());
        }
        return largest;
    }

    public boolean isReal() {
        return terms.stream().allMatch(term -> term.coefficient.im() == 0);
    }

    public Polynomial realPart() {
        return sum(terms.stream()
                .map(term -> new Term(term.monomial, Complex.of(term.coefficient.re())))
                .toList());
    }

    public Polynomial derivative(int variable) {
        List<Term> parts = new ArrayList<>();
        for (Term term : terms) {
            for (int i = 0; i < term.monomial.degree(); i++) {
                if (term.monomial.factor(i) == variable) {
                    parts.add(new Term(term.monomial.without(i), term.coefficient));
                }
            }
        }
        return sum(parts);
    }

    public Polynomial over(Complex divisor) {
        return new Polynomial(terms.stream()
                .map(term -> new Term(term.monomial, term.coefficient.over(divisor)))
                .toList());
    }

    public Polynomial plus(Polynomial other) {
        return plus(Complex.ONE, other);
    }

    public Polynomial minus(Polynomial other) {
        return plus(Complex.of(-1), other);
    }

    /** This plus a multiple of another. */
    public Polynomial plus(Complex factor, Polynomial other) {
        List<Term> parts = new ArrayList<>(terms);
        other.terms.forEach(term -> parts.add(new Term(term.monomial, term.coefficient.times(factor))));
        return sum(parts);
    }

    public Polynomial times(Complex factor) {
        return ZERO.plus(factor, this);
    }

    public Polynomial times(Polynomial other) {
        return sum(products(terms, other.terms));
    }

    private static List<Term> products(List<Term> left, List<Term> right) {
        List<Term> products = new ArrayList<>(left.size() * right.size());
        for (Term a : left) {
            for (Term b : right) {
                products.add(new Term(a.monomial.times(b.monomial), a.coefficient.times(b.coefficient)));
            }
        }
        return products;
    }

    /** With every variable replaced at once. */
    public Polynomial substitute(IntFunction<Polynomial> replacement) {
        List<Term> parts = new ArrayList<>();
        for (Term term : terms) {
            List<Term> expanded = List.of(new Term(Monomial.ONE, term.coefficient));
            for (int i = 0; i < term.monomial.degree(); i++) {
                expanded = products(expanded, replacement.apply(term.monomial.factor(i)).terms);
            }
            parts.addAll(expanded);
        }
        return sum(parts);
    }

    public Polynomial substitute(int variable, Polynomial replacement) {
        return uses(variable) ? substitute(other -> other == variable ? replacement : variable(other)) : this;
    }

    /** The value at a complex vector. */
    public Complex at(double[] point) {
        Complex sum = Complex.ZERO;
        for (Term term : terms) {
            sum = sum.plus(product(term, point, -1));
        }
        return sum;
    }

    /** The partial derivatives at a complex vector, as another. */
    public double[] gradientAt(double[] point) {
        double[] gradient = new double[point.length];
        for (Term term : terms) {
            for (int i = 0; i < term.monomial.degree(); i++) {
                int variable = term.monomial.factor(i);
                Complex.read(gradient, variable).plus(product(term, point, i)).write(gradient, variable);
            }
        }
        return gradient;
    }

    private static Complex product(Term term, double[] point, int skipped) {
        Complex product = term.coefficient;
        for (int i = 0; i < term.monomial.degree(); i++) {
            product = i == skipped ? product : product.times(Complex.read(point, term.monomial.factor(i)));
        }
        return product;
    }

    /** Whether the two differ by no more than rounding. */
    public boolean resembles(Polynomial other) {
        return minus(other).terms.isEmpty();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Polynomial polynomial && (this == other || terms.equals(polynomial.terms));
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    @Override
    public String toString() {
        return terms.stream()
                .map(term ->
                        (term.coefficient.im() == 0 ? term.coefficient.re() : term.coefficient) + "" + term.monomial)
                .collect(Collectors.joining(" + "));
    }
}
