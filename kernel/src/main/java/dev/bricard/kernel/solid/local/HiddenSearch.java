package dev.bricard.kernel.solid.local;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Exists.Cell;
import dev.bricard.kernel.solid.formula.Exists.Hidden;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.formula.NormalForm;
import dev.bricard.kernel.solid.formula.Variables;
import dev.bricard.kernel.solid.local.Conjunction.Deepest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Narrows "there is a value of the hidden variables" to one visible box. A witness proves the box inside, and excluding
 * every cell proves it outside. A cell also goes when it cannot hold the body's least value, so few cells survive
 * however small the box, and they are split until they are about as fine as it.
 */
public final class HiddenSearch {
    private static final int MOST_CLAUSES = 8;
    private static final int ROUNDS_PER_VARIABLE = 48;
    /** With more cells than this the least value is not isolated, and only errors of first order are worth a split. */
    private static final int CROWD = 96;

    /**
     * What the search came to.
     *
     * @param witness a box that holds hidden values for each visible point; always there if the box is a point, and inside
     */
    public record Outcome(Formula formula, Optional<Box> witness) {}

    private final Narrowing narrowing;
    private final Exists exists;
    private final Box box;
    private final int mostCells;
    private final int[] hidden;
    private final int[] visible;
    private final int[] all;
    private @Nullable Box witness;

    /** Prepares a search of a formula that is not negated. */
    public HiddenSearch(Narrowing narrowing, Exists exists, Box box, int mostCells) {
        this.narrowing = narrowing;
        this.exists = exists;
        this.box = box;
        this.mostCells = mostCells;
        this.hidden = exists.hiddenVariables();
        this.visible = Variables.list(exists.variables());
        this.all = Variables.list(exists.variables() | Exists.variablesOf(exists.hidden()));
    }

    public Outcome run() {
        List<Probe> probes = new ArrayList<>();
        for (Cell cell : exists.cells()) {
            examine(cell, probes);
        }
        for (int round = 0; witness == null && !probes.isEmpty(); round++) {
            probes.sort(Comparator.comparingDouble(Probe::depth));
            double variation = variation(probes);
            int[] splits = splits(probes, variation);
            boolean last = round == ROUNDS_PER_VARIABLE * hidden.length || isAllNone(splits);
            if (variation > 0 && probes.stream().allMatch(this::isOpen)) {
                // No point of the box is on the boundary, so one point settles them all.
                Box middle = Box.of(box.dimension(), axis -> Interval.of(box.mid(axis)));
                Exists rest = exists.with(probes.stream().map(Probe::cell).toList(), Linear.UNKNOWN);
                if (new HiddenSearch(narrowing, rest, middle, mostCells).run().formula() instanceof Constant verdict) {
                    return new Outcome(verdict, Optional.empty());
                }
            }
            if (last || probes.get(0).depth() + 2 * variation < 0) {
                Witness.Bound inner = innerBound(probes);
                if (inner.planes().highest() < 0) {
                    witness = inner.range();
                    break;
                }
                if (last) {
                    return new Outcome(enclosed(probes, inner.planes()), Optional.empty());
                }
            }
            probes = refined(probes, splits);
        }
        return new Outcome(Constant.of(witness != null), Optional.ofNullable(witness));
    }

    /** Adds what is left of a cell, once for each clause of the body there, unless the cell is itself a witness. */
    private void examine(Cell cell, List<Probe> survivors) {
        if (witness != null) {
            return;
        }
        Box lifted = exists.lift(box, cell.box());
        Dominance dominant = Dominance.of(cell.body(), lifted, narrowing);
        Formula body = dominant.range().hi() < 0
                ? Constant.TRUE
                : dominant.formula().map(leaf -> narrowing.linearised(leaf, lifted));
        if (body == Constant.TRUE) {
            witness = cell.box();
            return;
        }
        for (Formula clause : clauses(body)) {
            Conjunction rows = Conjunction.of(clause);
            if (rows.whole() && new Descent(rows, hidden).exists()) {
                continue;
            }
            Deepest deepest = rows.deepest(all);
            if (deepest.proof().lowest() > 0) {
                continue;
            }
            Box contracted = Contractor.contract(clause, rows, lifted, hidden, narrowing);
            if (!contracted.isEmpty()) {
                survivors.add(new Probe(new Cell(contracted, clause), lifted, rows, deepest));
            }
        }
    }

    /** Whether any solution in the cell can follow the visible point wherever it goes next. */
    private boolean isOpen(Probe probe) {
        Conjunction rows = probe.rows();
        return rows.whole()
                && !rows.equalities().isEmpty()
                && rows.inequalities().stream().allMatch(row -> row.highest() < 0)
                && Descent.correction(rows.equalities(), hidden, row -> Interval.ZERO)
                        .isPresent();
    }

    private static List<Formula> clauses(Formula body) {
        if (body instanceof Leaf) {
            return List.of(body);
        }
        return NormalForm.of(body, MOST_CLAUSES, clause -> true)
                .map(clauses -> clauses.stream().map(Junction::all).toList())
                .orElse(List.of(body));
    }

    private double variation(List<Probe> probes) {
        double variation = 0;
        for (Probe probe : probes) {
            variation = Math.max(variation, probe.variation(visible));
        }
        for (int i = 0; variation == 0 && i < visible.length; i++) {
            variation = box.width(visible[i]) / 2;
        }
        return variation;
    }

    /** For each probe, the hidden side to split or -1. The deepest are served first. */
    private int[] splits(List<Probe> probes, double variation) {
        int[] splits = new int[probes.size()];
        int room = mostCells - probes.size();
        for (int i = 0; i < splits.length; i++) {
            splits[i] = room > 0 ? coarsestSide(probes.get(i), variation, probes.size() > CROWD) : -1;
            room -= splits[i] < 0 ? 0 : 1;
        }
        return splits;
    }

    private int coarsestSide(Probe probe, double variation, boolean crowded) {
        Box cell = probe.cell().box();
        int coarsest = -1;
        double longest = 0;
        for (int j = 0; j < hidden.length; j++) {
            Hidden variable = exists.hidden().get(j);
            double length = variable.speed() * cell.width(j) / 2;
            double bend = probe.bend(hidden[j]);
            boolean lags = bend > 0 && (length > variation || probe.bendsMostAlong(hidden[j], visible));
            boolean coarse = probe.rows().whole() ? (lags && !crowded) || bend > variation / 4 : length > variation;
            coarse |= cell.width(j) > variable.domain().width() / 3 && probe.isWalledIn(hidden[j]);
            if (coarse
                    && length > longest
                    && cell.canSplit(j)
                    && Variables.has(probe.cell().body().variables(), hidden[j])) {
                longest = length;
                coarsest = j;
            }
        }
        return coarsest;
    }

    private static boolean isAllNone(int[] splits) {
        for (int split : splits) {
            if (split >= 0) {
                return false;
            }
        }
        return true;
    }

    private List<Probe> refined(List<Probe> probes, int[] splits) {
        List<Probe> next = new ArrayList<>();
        for (int i = 0; i < splits.length; i++) {
            Cell cell = probes.get(i).cell();
            if (splits[i] < 0) {
                next.add(probes.get(i));
            } else {
                cell.box().halves(splits[i]).forEach(half -> examine(new Cell(half, cell.body()), next));
            }
        }
        return next;
    }

    /** Tries the deepest cell that has planes to steer by. */
    private Witness.Bound innerBound(List<Probe> probes) {
        Probe guide = probes.stream()
                .filter(probe -> probe.rows().whole())
                .findFirst()
                .orElse(probes.get(0));
        return new Witness(narrowing, exists, box, guide).bound();
    }

    /** Lowers a copy of the witness's plane until it passes under every cell. */
    private Formula enclosed(List<Probe> probes, Linear inner) {
        double floor = Double.POSITIVE_INFINITY;
        List<Cell> cells = new ArrayList<>(probes.size());
        for (Probe probe : probes) {
            Linear proof = probe.rows().deepest(all, inner).proof();
            double offset = proof.floor();
            for (int variable : all) {
                offset -= Math.abs(proof.slope(variable) - inner.slope(variable));
            }
            floor = Math.min(floor, offset);
            cells.add(probe.cell());
        }
        Linear planes = inner.withFloor(floor);
        return planes.lowest() > 0 ? Constant.FALSE : exists.with(Collections.unmodifiableList(cells), planes);
    }
}
