package dev.bricard.kernel.enumerate.plan;

import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.Projection;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Equation;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decomposes a model with its rank judged at a witness, and finds out how each block is solved. */
public final class Planner {
    /** @param ways how many branches its construction has, or 0 if it has none */
    private record Piece(Decomposition.Block block, int ways) {}

    private static final double SOLVED = 1e-7;

    private final Model model;
    private final double[] witness;
    /** The model's, and then one that holds each freedom. */
    private final List<Polynomial> equations;

    private final List<Integer> independent;
    private final List<Reduction.Check> guards;
    private final List<Piece> pieces = new ArrayList<>();

    public Planner(Model model, Budget budget) {
        this.model = model;
        int size = model.unknowns().size();
        equations = new ArrayList<>(model.polynomials());
        guards = Reduction.Check.of(model);
        double[] drawn = model.drawn();
        List<Integer> all = IntStream.range(0, equations.size())
                .boxed()
                .sorted(Comparator.comparing(i -> model.equations().get(i).origin() == Equation.Origin.CONSTRAINT))
                .toList();
        List<Integer> chosen = Decomposition.independent(equations, all, Vectors.toComplex(drawn));
        budget.check();
        // A figure that is singular by chance is no witness, but one that can really move is.
        boolean isWitness = chosen.size() == size
                || (model.residual(drawn) <= SOLVED
                        && Projection.neighbour(model, drawn).isPresent());
        witness = isWitness ? drawn : shaken(drawn);
        if (chosen.size() < size) {
            IntStream.range(0, size)
                    .forEach(i -> equations.add(Polynomial.variable(i).minus(Polynomial.of(witness[i]))));
            Stream<Integer> freedoms = IntStream.range(0, size).mapToObj(i -> equations.size() - 1 - i);
            List<Integer> order = Stream.of(chosen.stream(), all.stream(), freedoms)
                    .flatMap(part -> part)
                    .distinct()
                    .toList();
            chosen = Decomposition.independent(equations, order, Vectors.toComplex(witness));
        }
        independent = chosen;
        BitSet placed = new BitSet();
        for (Decomposition.Block block : Decomposition.of(equations, independent, size)) {
            budget.check();
            block.unknowns().forEach(placed::set);
            pieces.add(new Piece(block, ways(block, placed)));
        }
    }

    private double[] shaken(double[] drawn) {
        double[] shaken = Vectors.plus(drawn, 1, Vectors.random(drawn.length, 0.1, new SplittableRandom(1)));
        Arrays.setAll(shaken, i -> model.isSign(i) ? drawn[i] : shaken[i]);
        // What the frame holds at 0 stays there, or a circle would not be seen to be one.
        equations.stream()
                .filter(equation -> equation.degree() == 1 && equation.terms().size() == 1)
                .forEach(equation -> shaken[equation.variables()[0]] = 0);
        return shaken;
    }

    /** The model's equations that are independent at the witness. */
    public Set<Integer> independent() {
        return independent.stream().filter(this::isInModel).collect(Collectors.toSet());
    }

    /** The owners of the unknowns of each block that needs a homotopy. */
    public List<List<String>> coupled() {
        return pieces.stream()
                .filter(piece -> piece.ways == 0)
                .map(piece -> owners(piece.block.unknowns()))
                .toList();
    }

    private boolean isInModel(int equation) {
        return equation < model.equations().size();
    }

    /** A block's equations, with everything before it as in the witness. */
    private List<Polynomial> alone(Decomposition.Block block) {
        return block.equations().stream()
                .map(i -> alone(equations.get(i), block))
                .toList();
    }

    private Polynomial alone(Polynomial polynomial, Decomposition.Block block) {
        return polynomial.substitute(
                i -> block.unknowns().contains(i) ? Polynomial.variable(i) : Polynomial.of(witness[i]));
    }

    private int ways(Decomposition.Block block, BitSet placed) {
        if (block.unknowns().size() == 1
                && equations.get(block.equations().get(0)).degree() == 1) {
            return 1;
        }
        List<Reduction.Check> checks = guards.stream()
                .filter(check -> check.parts().stream()
                        .anyMatch(part -> block.unknowns().stream().anyMatch(part::uses)))
                .filter(check -> check.parts().stream()
                        .flatMapToInt(part -> Arrays.stream(part.variables()))
                        .allMatch(placed::get))
                .map(check -> new Reduction.Check(
                        check.guard(),
                        check.parts().stream().map(part -> alone(part, block)).toList()))
                .toList();
        int ways = 1;
        Optional<Reduction> next =
                Reduction.of(model.unknowns(), alone(block), checks, Vectors.unknown(witness.length));
        while (next.isPresent() && !next.get().equations().isEmpty()) {
            Reduction reached = next.get();
            Optional<Choice> choice = reached.choice();
            if (choice.isEmpty()) {
                return 0;
            }
            List<Reduction> branches = choice.get().ways().stream()
                    .flatMap(way -> reached.with(way).stream())
                    .toList();
            ways = times(ways, Math.max(1, branches.size()));
            next = branches.stream().findFirst();
        }
        return ways;
    }

    private static int times(int a, int b) {
        return (int) Math.min(Integer.MAX_VALUE, (long) a * b);
    }

    public Plan plan() {
        Wording wording = new Wording(model);
        List<Plan.Block> blocks = new ArrayList<>();
        wording.given().ifPresent(blocks::add);
        joined().forEach(piece -> blocks.add(describe(piece, wording)));
        Set<Integer> used = independent();
        return new Plan(
                blocks,
                sources(IntStream.range(0, model.equations().size())
                        .boxed()
                        .filter(i ->
                                !used.contains(i) && !model.equations().get(i).isIdentity())
                        .toList()));
    }

    /** Pieces as a person would take them: a point's coordinates together, and a side or a helper with what needs it. */
    private List<Piece> joined() {
        List<Piece> joined = new ArrayList<>();
        List<Piece> waiting = new ArrayList<>();
        for (Piece piece : pieces) {
            Piece whole = piece;
            for (Iterator<Piece> each = waiting.iterator(); each.hasNext(); ) {
                Piece helper = each.next();
                if (needs(piece, helper) && !isFree(helper)) {
                    whole = join(helper, whole);
                    each.remove();
                }
            }
            Piece last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (placed(whole).isEmpty()) {
                waiting.add(whole);
            } else if (last != null && placed(last).equals(placed(whole)) && isFree(last) == isFree(whole)) {
                joined.set(joined.size() - 1, join(last, whole));
            } else {
                joined.add(whole);
            }
        }
        joined.removeIf(piece -> piece.block.equations().stream()
                .allMatch(i -> isInModel(i) && model.equations().get(i).origin() == Equation.Origin.FRAME));
        return joined;
    }

    private boolean needs(Piece piece, Piece helper) {
        return piece.block.equations().stream()
                .anyMatch(i -> helper.block.unknowns().stream().anyMatch(equations.get(i)::uses));
    }

    private static Piece join(Piece a, Piece b) {
        return new Piece(
                new Decomposition.Block(
                        Stream.concat(a.block.unknowns().stream(), b.block.unknowns().stream())
                                .sorted()
                                .toList(),
                        Stream.concat(a.block.equations().stream(), b.block.equations().stream())
                                .sorted()
                                .toList()),
                times(a.ways, b.ways));
    }

    private boolean isFree(Piece piece) {
        return !piece.block.equations().stream().allMatch(this::isInModel);
    }

    private List<Integer> geometric(Piece piece) {
        return piece.block.unknowns().stream()
                .filter(i -> model.unknowns().get(i).isGeometric())
                .toList();
    }

    private List<String> placed(Piece piece) {
        return owners(geometric(piece));
    }

    private List<String> owners(List<Integer> unknowns) {
        return unknowns.stream()
                .map(i -> model.unknowns().get(i).owner())
                .distinct()
                .toList();
    }

    private List<String> sources(List<Integer> some) {
        return some.stream()
                .filter(this::isInModel)
                .map(model.equations()::get)
                .filter(equation -> equation.origin() == Equation.Origin.CONSTRAINT)
                .map(Equation::source)
                .distinct()
                .toList();
    }

    private Plan.Block describe(Piece piece, Wording wording) {
        List<Integer> unknowns = geometric(piece);
        List<String> entities = wording.entities(unknowns);
        List<String> constraints = sources(piece.block.equations());
        if (isFree(piece)) {
            return new Plan.Block(
                    Plan.Method.FREE, entities, constraints, 0, List.of(), List.of(wording.free(unknowns)));
        }
        List<Equation> used = piece.block.equations().stream()
                .filter(i -> unknowns.stream().anyMatch(equations.get(i)::uses))
                .map(model.equations()::get)
                .toList();
        if (piece.ways > 0) {
            return new Plan.Block(
                    Plan.Method.CONSTRUCTION,
                    entities,
                    constraints,
                    piece.ways,
                    List.of(),
                    List.of(wording.construction(unknowns, used, piece.ways)));
        }
        Reparametrisation way = Reparametrisation.of(model.unknowns(), alone(piece.block));
        List<Integer> takenOut =
                way.takenOut().stream().map(piece.block.equations()::get).toList();
        List<String> steps = wording.homotopy(
                unknowns,
                way.guides(),
                takenOut.stream().map(model.equations()::get).toList());
        return new Plan.Block(Plan.Method.HOMOTOPY, entities, constraints, 0, sources(takenOut), steps);
    }
}
