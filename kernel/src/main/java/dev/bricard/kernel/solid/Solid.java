package dev.bricard.kernel.solid;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.compile.Compiler;
import dev.bricard.kernel.solid.equations.Equations;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.query.Classification;
import dev.bricard.kernel.solid.query.Cover;
import dev.bricard.kernel.solid.query.Distance;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Emptiness;
import dev.bricard.kernel.solid.query.Emptiness.Verdict;
import dev.bricard.kernel.solid.query.Ending;
import dev.bricard.kernel.solid.query.Measurement;
import dev.bricard.kernel.solid.query.Patch;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.solid.topology.Topology;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * One node of a model, within the model's bounds, and the questions that can be asked of it. A query whose budget runs
 * out before its node is even compiled throws {@link dev.bricard.kernel.work.BudgetExhausted}.
 */
public final class Solid {
    private final Graph graph;
    private final String id;

    /** The node {@code id}, or the root if that is empty. */
    public Solid(Graph graph, String id) {
        this.graph = graph;
        this.id = id.isEmpty() ? graph.model().root() : id;
        if (this.id.isEmpty()) {
            throw new Refusal(Reason.BAD_VALUE, "", "root", "The model has no root, and no node was named.");
        }
        graph.node(this.id);
    }

    public String id() {
        return id;
    }

    public int dimension() {
        return graph.dimension(id);
    }

    /** The bounds and the node's formula, for a search of one's own. */
    public Patch patch(Budget budget) {
        Box bounds = bounds();
        return new Patch(bounds, compiler(bounds, budget).compile(id, point()));
    }

    public Classification classify(List<Box> boxes, Effort effort, Progress<Integer> progress) {
        for (int i = 0; i < boxes.size(); i++) {
            if (boxes.get(i).dimension() != dimension()
                    || boxes.get(i).isEmpty()
                    || !boxes.get(i).isBounded()) {
                throw new Fields(id)
                        .refusal(
                                Reason.BAD_VALUE,
                                "boxes",
                                "is " + dimension() + "D, and item " + i + " to classify is no finite " + dimension()
                                        + "D point or box");
            }
        }
        Box bounds = bounds();
        Compiler compiler = compiler(bounds, effort.budget());
        Formula clipped = Junction.all(compiler.within(bounds, point()), compiler.compile(id, point()));
        return Classification.of(clipped, boxes, effort, progress);
    }

    public Cover cover(Precision precision, Effort effort, Progress<Interval> progress) {
        return Cover.of(patch(effort.budget()), precision, effort, progress);
    }

    public Emptiness emptiness(Precision precision, Effort effort, Progress<Emptiness> progress) {
        Patch whole = patch(effort.budget());
        return Emptiness.of(whole, precision.finest(whole.box()), effort, progress);
    }

    public Measurement measure(Precision precision, Effort effort, Progress<Measurement> progress) {
        return Measurement.of(patch(effort.budget()), true, precision, effort, progress);
    }

    /** A measurement without the centroid and the bounding box, which is quicker. */
    public Measurement volume(Precision precision, Effort effort, Progress<Measurement> progress) {
        return Measurement.of(patch(effort.budget()), false, precision, effort, progress);
    }

    public Topology topology(Precision precision, Effort effort, Progress<Topology> progress) {
        Box bounds = bounds();
        Compiler compiler = compiler(bounds, effort.budget());
        Formula clipped = Junction.all(compiler.within(bounds, point()), compiler.compile(id, point()));
        Box occupied = bounds.intersect(graph.extent(id));
        boolean hasVolume = occupied.sides().stream().allMatch(side -> side.width() > 0);
        return Topology.of(new Patch(hasVolume ? occupied : bounds, clipped), precision, effort, progress);
    }

    /** The emptiness of what both solids hold. Parts that only touch do not interfere. */
    public Emptiness interference(Solid other, Precision precision, Effort effort, Progress<Emptiness> progress) {
        Box extent = graph.extent(id).intersect(matching(other));
        return emptiness(other, extent, Junction::all, precision, effort, progress);
    }

    /** The emptiness of what this solid has outside the other. It is empty exactly when the other contains this one. */
    public Emptiness outside(Solid other, Precision precision, Effort effort, Progress<Emptiness> progress) {
        matching(other);
        return emptiness(other, graph.extent(id), (a, b) -> Junction.all(a, b.negate()), precision, effort, progress);
    }

    public Distance distance(Solid other, Precision precision, Effort effort, Progress<Distance> progress) {
        Box bounds = graph.bounds(id, graph.extent(id).hull(matching(other)));
        Emptiness first = emptiness(Precision.DEFAULT, effort, Progress.ignored());
        Emptiness second = other.emptiness(Precision.DEFAULT, effort, Progress.ignored());
        if (first.witness().isEmpty() || second.witness().isEmpty()) {
            double least = first.verdict() == Verdict.EMPTY || second.verdict() == Verdict.EMPTY
                    ? Double.POSITIVE_INFINITY
                    : 0;
            return new Distance(
                    new Interval(least, Double.POSITIVE_INFINITY),
                    Optional.empty(),
                    first.ending().then(second.ending()));
        }
        Effort glance = effort.withMemoryShare(64);
        Optional<Box> shared =
                interference(other, precision, glance, Progress.ignored()).witness();
        if (shared.isPresent()) {
            return new Distance(
                    Interval.ZERO, shared.map(box -> new Distance.Pair(middle(box), middle(box))), Ending.FINISHED);
        }
        Compiler compiler = new Compiler(graph, 0, bounds.longestSide(), effort.budget());
        Distance.Pair known = new Distance.Pair(
                middle(first.witness().get()), middle(second.witness().get()));
        return Distance.of(
                known, reach -> compiler.pairWithin(id, other.id, bounds, reach), bounds, precision, effort, progress);
    }

    public Equations equations(Budget budget) {
        return Equations.of(id, patch(budget), budget);
    }

    private Emptiness emptiness(
            Solid other,
            Box extent,
            BinaryOperator<Formula> combination,
            Precision precision,
            Effort effort,
            Progress<Emptiness> progress) {
        Box bounds = graph.bounds(id, extent);
        Compiler compiler = compiler(bounds, effort.budget());
        Formula formula = combination.apply(compiler.compile(id, point()), compiler.compile(other.id, point()));
        return Emptiness.of(new Patch(bounds, formula), precision.finest(bounds), effort, progress);
    }

    /** The extent of another node, which must have the same dimension. */
    private Box matching(Solid other) {
        if (other.dimension() != dimension()) {
            throw new Fields(id)
                    .refusal(
                            Reason.BAD_OPERANDS,
                            "",
                            "is " + dimension() + "D, but '" + other.id + "' is " + other.dimension() + "D");
        }
        return graph.extent(other.id);
    }

    /** The part of space that queries look at. */
    public Box bounds() {
        return graph.bounds(id, graph.extent(id));
    }

    private Compiler compiler(Box bounds, Budget budget) {
        return new Compiler(graph, dimension(), bounds.longestSide(), budget);
    }

    private List<Expr> point() {
        return Compiler.point(dimension());
    }

    private static Box middle(Box box) {
        return Box.of(box.dimension(), axis -> Interval.of(box.mid(axis)));
    }
}
