package dev.bricard.kernel.solid.equations;

import static java.util.stream.Collectors.joining;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Polynomial;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Exists.Hidden;
import dev.bricard.kernel.solid.formula.Formula.Equality;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import dev.bricard.kernel.solid.model.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One conjunct of a clause: a primitive, or the projection of an intersection of primitives along hidden variables. */
record Factor(List<Hidden> hidden, List<Primitive> inequalities, List<Primitive> equations) {
    record Primitive(String label, Expr function) {}

    /** One case of a factor: its characteristic value there, and what makes that the least over the hidden variables. */
    record Piece(String label, Expr value, List<Expr> equations, List<Expr> inequalities) {}

    static Factor of(Leaf leaf) {
        List<Primitive> inequalities = new ArrayList<>();
        List<Primitive> equations = new ArrayList<>();
        for (Leaf part : leaf instanceof Exists exists ? exists.body().leaves() : List.of(leaf)) {
            if (part instanceof Literal literal) {
                inequalities.add(new Primitive(
                        (literal.negated() ? "¬" : "") + literal.atom().source(), signed(literal)));
            } else if (part instanceof Equality equality) {
                equations.add(
                        new Primitive(equality.atom().source(), equality.atom().expression()));
            }
        }
        return new Factor(leaf instanceof Exists exists ? exists.hidden() : List.of(), inequalities, equations);
    }

    static Expr signed(Literal literal) {
        return literal.negated()
                ? literal.atom().expression().negate()
                : literal.atom().expression();
    }

    String label() {
        return projected(labels(Stream.concat(inequalities.stream(), equations.stream()), " ∩ "));
    }

    /**
     * Theorem 3 of the paper: a piece for each set of primitives that are level and dominate the rest. A join of more
     * than there are freedoms is part of a smaller one, and is left out. Where a kink lies, no derivative need vanish.
     */
    List<Piece> pieces(Limits limits) {
        if (inequalities.isEmpty()) {
            return List.of(new Piece(label(), Expr.ZERO, functions(equations), List.of()));
        }
        List<Piece> pieces = new ArrayList<>();
        int largest = Math.min(inequalities.size(), Math.max(1, hidden.size() + 1 - equations.size()));
        for (int size = 1; size <= largest; size++) {
            for (List<Primitive> joined : subsets(inequalities, size, limits)) {
                minors(joined, limits).ifPresent(minors -> pieces.add(piece(joined, minors, "")));
            }
        }
        for (Expr kink : kinks()) {
            inequalities.forEach(dominant -> pieces.add(piece(List.of(dominant), List.of(kink), " at a kink")));
        }
        return pieces;
    }

    private Piece piece(List<Primitive> joined, List<Expr> conditions, String note) {
        Expr value = joined.get(0).function;
        List<Primitive> dominated =
                inequalities.stream().filter(each -> !joined.contains(each)).toList();
        List<Expr> zero = new ArrayList<>(functions(equations));
        joined.stream().skip(1).forEach(level -> zero.add(level.function.minus(value)));
        zero.addAll(conditions);
        String label = projected(labels(Stream.concat(joined.stream(), equations.stream()), " ⋈ "))
                + (dominated.isEmpty() ? "" : "|" + labels(dominated.stream(), ","));
        return new Piece(
                label + note,
                value,
                zero,
                dominated.stream().map(each -> each.function.minus(value)).toList());
    }

    /** Lemma 1: the Jacobian along the hidden variables loses rank. Nothing if some minor is a constant other than 0. */
    private Optional<List<Expr>> minors(List<Primitive> joined, Limits limits) {
        List<Expr> rows =
                functions(Stream.concat(joined.stream(), equations.stream()).toList());
        List<Expr> minors = new ArrayList<>();
        for (List<Hidden> columns : subsets(hidden, rows.size(), limits)) {
            limits.require(rows.size(), Limits.MINOR_ORDER, "rows in a Jacobian minor");
            Expr minor = new Matrix(rows.stream()
                            .map(row -> columns.stream()
                                    .map(column -> row.derivative(column.variable()))
                                    .toList())
                            .toList())
                    .determinant();
            Polynomial expanded = Polynomial.of(minor);
            if (expanded.degree() > 0) {
                minors.add(expanded.isAffine() ? expanded.toExpr() : minor);
            } else if (expanded.constantTerm().signum() != 0) {
                return Optional.empty();
            }
        }
        return Optional.of(minors);
    }

    /** Expressions that are zero where some primitive has no derivative along a hidden variable. */
    private List<Expr> kinks() {
        return Stream.concat(inequalities.stream(), equations.stream())
                .flatMap(primitive -> primitive.function.parts().stream())
                .filter(part -> hidden.stream().anyMatch(each -> part.dependsOn(each.variable())))
                .flatMap(part -> switch (part.op()) {
                    case ABS, SQRT, POWER, ATAN2 -> Stream.of(part.operand(0));
                    case MIN, MAX -> Stream.of(part.operand(0).minus(part.operand(1)));
                    default -> Stream.empty();
                })
                .distinct()
                .toList();
    }

    private static <T> List<List<T>> subsets(List<T> items, int size, Limits limits) {
        if (size == 0) {
            return List.of(List.of());
        }
        List<List<T>> subsets = new ArrayList<>();
        IntStream.rangeClosed(size - 1, items.size() - 1).forEach(last -> {
            for (List<T> rest : subsets(items.subList(0, last), size - 1, limits)) {
                subsets.add(
                        Stream.concat(rest.stream(), Stream.of(items.get(last))).toList());
            }
            limits.require(subsets.size(), Limits.SYSTEMS, "systems");
        });
        return subsets;
    }

    private String projected(String label) {
        return hidden.isEmpty() ? label : "π(" + label + ")";
    }

    private static String labels(Stream<Primitive> primitives, String separator) {
        return primitives.map(Primitive::label).collect(joining(separator));
    }

    static List<Expr> functions(List<Primitive> primitives) {
        return primitives.stream().map(Primitive::function).toList();
    }
}
