package dev.bricard.kernel.expr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An expression multiplied out, so that two ways of writing one function compare equal. Whatever is not a sum or a
 * product, such as a variable or a square root, is an opaque factor; and sin² is written 1 − cos².
 */
public final class Polynomial {
    private static final int MOST_TERMS = 64;
    private static final int HIGHEST_DEGREE = 8;

    /** An order that does not depend on how the polynomial was built: variables by number, then the rest by hash. */
    private static final Comparator<Expr> FACTOR_ORDER =
            Comparator.comparingInt(Expr::index).thenComparingInt(Expr::hashCode);

    private static final Comparator<List<Expr>> TERM_ORDER = (a, b) -> {
        int order = Integer.compare(b.size(), a.size());
        for (int i = 0; order == 0 && i < a.size(); i++) {
            order = FACTOR_ORDER.compare(a.get(i), b.get(i));
        }
        return order;
    };

    /** The coefficient of each sorted list of factors. None is zero. */
    private final Map<List<Expr>, Rational> terms = new HashMap<>();

    private Polynomial() {}

    /** Multiplies out as much as stays small. Parts that may be undefined are left whole, lest they cancel. */
    public static Polynomial of(Expr expression) {
        return expression.reduce((part, operands) -> {
            Polynomial expanded = part.isTotal() ? expand(part, operands) : null;
            return expanded != null && expanded.terms.size() <= MOST_TERMS && expanded.degree() <= HIGHEST_DEGREE
                    ? expanded
                    : term(List.of(part), Rational.ONE);
        });
    }

    private static @Nullable Polynomial expand(Expr e, List<Polynomial> operands) {
        return switch (e.op()) {
            case CONSTANT -> term(List.of(), e.constant().orElseThrow());
            case NEGATE -> operands.get(0).times(Rational.ONE.negate());
            case ADD -> operands.get(0).plus(operands.get(1));
            case SUBTRACT -> operands.get(0).plus(operands.get(1).times(Rational.ONE.negate()));
            case MULTIPLY -> operands.get(0).times(operands.get(1));
            case SQUARE -> operands.get(0).times(operands.get(0));
            case DIVIDE ->
                operands.get(0).times(Rational.ONE.over(operands.get(1).constantTerm()));
            default -> null;
        };
    }

    private static Polynomial term(List<Expr> factors, Rational coefficient) {
        Polynomial single = new Polynomial();
        single.add(factors, coefficient);
        return single;
    }

    private void add(List<Expr> factors, Rational coefficient) {
        for (int i = 1; i < factors.size(); i++) {
            if (factors.get(i).op() == Op.SIN && factors.get(i).equals(factors.get(i - 1))) {
                Expr cosine = Expr.apply(Op.COS, factors.get(i).operand(0));
                List<Expr> rest = product(factors.subList(0, i - 1), factors.subList(i + 1, factors.size()));
                add(rest, coefficient);
                add(product(rest, List.of(cosine, cosine)), coefficient.negate());
                return;
            }
        }
        terms.merge(factors, coefficient, Rational::plus);
        terms.remove(factors, Rational.ZERO);
    }

    private static List<Expr> product(List<Expr> a, List<Expr> b) {
        return Stream.concat(a.stream(), b.stream()).sorted(FACTOR_ORDER).toList();
    }

    private Polynomial plus(Polynomial other) {
        Polynomial sum = new Polynomial();
        sum.terms.putAll(terms);
        other.terms.forEach(sum::add);
        return sum;
    }

    private Polynomial times(Polynomial other) {
        Polynomial result = new Polynomial();
        terms.forEach((a, x) -> other.terms.forEach((b, y) -> result.add(product(a, b), x.times(y))));
        return result;
    }

    public Polynomial times(Rational factor) {
        return times(term(List.of(), factor));
    }

    public int degree() {
        return terms.keySet().stream().mapToInt(List::size).max().orElse(0);
    }

    public Rational constantTerm() {
        return terms.getOrDefault(List.of(), Rational.ZERO);
    }

    /** The coefficient of the term that is this factor alone. */
    public Rational coefficient(Expr factor) {
        return terms.getOrDefault(List.of(factor), Rational.ZERO);
    }

    /** The coefficient of the first term. Dividing by it makes all multiples of one polynomial equal. */
    public Rational leadingCoefficient() {
        return terms.entrySet().stream()
                .min(Map.Entry.comparingByKey(TERM_ORDER))
                .map(Map.Entry::getValue)
                .orElse(Rational.ZERO);
    }

    /** Whether it is a constant plus multiples of variables. */
    public boolean isAffine() {
        return degree() <= 1 && factors().allMatch(factor -> factor.op() == Op.VARIABLE);
    }

    /** The factor u, if this is a·u + b. */
    public Optional<Expr> onlyFactor() {
        return factors().count() == 1 ? factors().findFirst() : Optional.empty();
    }

    private Stream<Expr> factors() {
        return terms.keySet().stream().flatMap(List::stream);
    }

    public Expr toExpr() {
        Expr sum = Expr.ZERO;
        for (var term : terms.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(TERM_ORDER))
                .toList()) {
            Expr size =
                    Expr.of(term.getValue()).abs().times(term.getKey().stream().reduce(Expr.ONE, Expr::times));
            sum = term.getValue().signum() < 0 ? sum.minus(size) : sum.plus(size);
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }
}
