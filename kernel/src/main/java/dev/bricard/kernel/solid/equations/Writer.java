package dev.bricard.kernel.solid.equations;

import static java.util.stream.Collectors.joining;

import dev.bricard.kernel.expr.Evaluator;
import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Tape;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.equations.Equations.Constraints;
import dev.bricard.kernel.solid.equations.Equations.Unknown;
import dev.bricard.kernel.solid.equations.Factor.Piece;
import dev.bricard.kernel.solid.formula.Exists.Hidden;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each factor of a clause unknowns of its own, combines the factors' pieces into systems, and prints them. */
final class Writer {
    private final List<Unknown> coordinates;
    private final Limits limits;
    private long systems;
    private double characters;

    Writer(Box bounds, Limits limits) {
        this.coordinates = IntStream.range(0, bounds.dimension())
                .mapToObj(i -> new Unknown(
                        bounds.dimension() <= 3 ? "xyz".substring(i, i + 1) : "x" + (i + 1), bounds.side(i)))
                .toList();
        this.limits = limits;
    }

    List<Unknown> coordinates() {
        return coordinates;
    }

    Constraints clause(List<Factor> factors) {
        List<Unknown> unknowns = new ArrayList<>(coordinates);
        List<Expr> equations = new ArrayList<>();
        List<Expr> inequalities = new ArrayList<>();
        for (Factor factor : factors) {
            UnaryOperator<Expr> renamed = declare(factor, unknowns);
            Factor.functions(factor.equations()).stream().map(renamed).forEach(equations::add);
            Factor.functions(factor.inequalities()).stream().map(renamed).forEach(inequalities::add);
        }
        return printed(factors.stream().map(Factor::label).collect(joining(" ∩ ")), unknowns, equations, inequalities);
    }

    /** One system for each choice of a piece of every factor, and of the factor that dominates. */
    List<Constraints> systems(List<Factor> factors) {
        if (factors.isEmpty()) {
            return List.of(clause(factors));
        }
        List<Unknown> unknowns = new ArrayList<>(coordinates);
        List<List<Piece>> choices = List.of(List.of());
        for (Factor factor : factors) {
            UnaryOperator<Expr> renamed = declare(factor, unknowns);
            List<Piece> pieces = factor.pieces(limits).stream()
                    .map(piece -> renamed(piece, renamed))
                    .toList();
            limits.require(
                    systems + (double) choices.size() * pieces.size() * factors.size(), Limits.SYSTEMS, "systems");
            choices = choices.stream()
                    .flatMap(chosen -> pieces.stream()
                            .map(piece -> Stream.concat(chosen.stream(), Stream.of(piece))
                                    .toList()))
                    .toList();
        }
        systems += (long) choices.size() * factors.size();
        return choices.stream()
                .flatMap(chosen ->
                        IntStream.range(0, chosen.size()).mapToObj(dominant -> system(chosen, dominant, unknowns)))
                .toList();
    }

    private Constraints system(List<Piece> pieces, int dominant, List<Unknown> others) {
        Expr s = Expr.variable(others.size());
        Expr value = pieces.get(dominant).value();
        double least = new Evaluator()
                .enclose(
                        Tape.of(value), Box.of(others.size(), i -> others.get(i).range()))
                .lo();
        List<Unknown> unknowns = new ArrayList<>(others);
        unknowns.add(new Unknown("s", new Interval(Math.min(0, least), 0)));
        List<Expr> equations = new ArrayList<>(List.of(value.minus(s)));
        List<Expr> inequalities = new ArrayList<>(List.of(s));
        List<String> dominated = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            equations.addAll(pieces.get(i).equations());
            inequalities.addAll(pieces.get(i).inequalities());
            if (i != dominant) {
                inequalities.add(pieces.get(i).value().minus(s));
                dominated.add(bracketed(pieces.get(i)));
            }
        }
        String label = dominated.isEmpty()
                ? pieces.get(dominant).label()
                : bracketed(pieces.get(dominant)) + "|" + String.join(",", dominated);
        return printed(label, unknowns, equations, inequalities);
    }

    private static String bracketed(Piece piece) {
        return piece.label().contains("|") ? "(" + piece.label() + ")" : piece.label();
    }

    /** Adds the factor's hidden variables to the unknowns, and gives the change to their places in that list. */
    private UnaryOperator<Expr> declare(Factor factor, List<Unknown> unknowns) {
        Map<Integer, Integer> places = new HashMap<>();
        for (Hidden hidden : factor.hidden()) {
            places.put(hidden.variable(), unknowns.size());
            unknowns.add(new Unknown("h" + (unknowns.size() - coordinates.size() + 1), hidden.domain()));
        }
        return e ->
                places.isEmpty() ? e : e.substitute(variable -> Expr.variable(places.getOrDefault(variable, variable)));
    }

    private static Piece renamed(Piece piece, UnaryOperator<Expr> renamed) {
        return new Piece(
                piece.label(),
                renamed.apply(piece.value()),
                piece.equations().stream().map(renamed).toList(),
                piece.inequalities().stream().map(renamed).toList());
    }

    private Constraints printed(String label, List<Unknown> unknowns, List<Expr> equations, List<Expr> inequalities) {
        return new Constraints(
                label,
                List.copyOf(unknowns.subList(coordinates.size(), unknowns.size())),
                printed(equations, unknowns),
                printed(inequalities, unknowns));
    }

    private List<String> printed(List<Expr> expressions, List<Unknown> unknowns) {
        List<String> texts = new ArrayList<>();
        for (Expr expression : expressions.stream().distinct().toList()) {
            // Shared parts are printed at each use, so the text can be far longer than the expression is large.
            double parts = expression.<Double>reduce((part, sizes) ->
                    1 + sizes.stream().mapToDouble(size -> size).sum());
            limits.require(characters + parts, Limits.CHARACTERS, "characters");
            texts.add(expression.print(variable -> unknowns.get(variable).name()));
            characters += texts.get(texts.size() - 1).length();
        }
        return List.copyOf(texts);
    }
}
