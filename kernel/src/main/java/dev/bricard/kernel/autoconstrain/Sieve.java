package dev.bricard.kernel.autoconstrain;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.linalg.Sparsity;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.tape.Tape;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks, in order, the candidates of which every equation says something new where the sketch is drawn. */
final class Sieve {
    /** A row of the sketch's own with less than this share left is redundant already. */
    private static final double DEPENDENT = 1e-7;

    private final List<Constraint> candidates;
    private final int firstCandidate;
    private final Map<Integer, List<Integer>> rowsByOwner;
    private final Sparsity sparsity;
    private final double[] entries;
    private final Echelon echelon;
    private final Budget budget;

    private Sieve(Sketch sketch, List<Constraint> candidates, Budget budget) {
        this.candidates = candidates;
        this.budget = budget;
        firstCandidate = sketch.constraints().size();
        SketchSystem system = new SketchSystem(with(sketch, candidates), Start.PLAIN);
        List<Row> rows = system.rows();
        rowsByOwner = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(row -> rows.get(row).owner()));
        Tape tape = Tape.withGradients(
                system.state(), rows.stream().map(Row::formula).toList());
        tape.evaluate(system.state().drawing());
        sparsity = tape.sparsity();
        entries = new double[sparsity.entries()];
        tape.jacobian(entries);
        echelon = new Echelon(sparsity.columns());
        // Plain equalities go first, since they make no fill.
        for (boolean isTie : new boolean[] {true, false}) {
            for (int row = 0; row < rows.size(); row++) {
                if (rows.get(row).owner() < firstCandidate
                        && rows.get(row).formula().isTie() == isTie) {
                    add(row, DEPENDENT);
                }
            }
        }
    }

    /** @param margins the share of each row that must be new, for each pass through the candidates */
    static List<Constraint> pick(Sketch sketch, List<Constraint> candidates, Budget budget, double... margins) {
        return candidates.isEmpty() ? candidates : new Sieve(sketch, candidates, budget).pick(margins);
    }

    /** A constraint that has no name yet. Its id is one that no host gives. */
    static Constraint candidate(Kind kind, double value, String... entities) {
        return new Constraint("\0" + kind + "\0" + String.join("\0", entities), kind, List.of(entities), value);
    }

    static Sketch with(Sketch sketch, List<Constraint> more) {
        return sketch.withConstraints(
                Stream.concat(sketch.constraints().stream(), more.stream()).toList());
    }

    private List<Constraint> pick(double[] margins) {
        List<Constraint> picked = new ArrayList<>();
        for (double margin : margins) {
            for (int index = 0; index < candidates.size(); index++) {
                int before = echelon.rank();
                List<Integer> rows = rowsByOwner.getOrDefault(firstCandidate + index, List.of());
                if (!rows.isEmpty() && rows.stream().allMatch(row -> add(row, margin))) {
                    picked.add(candidates.get(index));
                } else {
                    echelon.shrinkTo(before);
                }
            }
        }
        return picked;
    }

    private boolean add(int row, double margin) {
        budget.check();
        Map<Integer, Double> gradient = new HashMap<>();
        for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
            gradient.put(sparsity.column(entry), entries[entry]);
        }
        return echelon.add(gradient, margin);
    }
}
