package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Evaluator;
import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.expr.Tape;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.solid.model.Matrix;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.solid.model.Node.Parameter;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sweeps and parametric sets for the node {@code source}: what a shape or a point covers as parameters vary. */
record Motions(Compiler compiler, String source) {
    /** Cramer's rule grows as the factorial of the dimension. */
    private static final int LARGEST_INVERTED = 4;

    private static final int REGULARITY_SPLITS = 12;
    private static final int SPEED_SAMPLES = 8;

    Formula parametric(Node.Parametric node, List<Expr> at) {
        List<Expr> position =
                compiler.graph().fields(source).expressions("coordinates", node.coordinates(), node.parameters());
        return moving(node.parameters(), position, position, point -> coincide(at, point));
    }

    Formula sweep(Node.Sweep node, List<Expr> at) {
        int dimension = at.size();
        List<Expr> entries = compiler.graph().fields(source).expressions("matrix", node.matrix(), node.parameters());
        Matrix motion = Matrix.affine(entries, dimension);
        Box extent = compiler.graph().extent(node.operand());
        boolean invertible = dimension <= LARGEST_INVERTED
                && isNeverZero(Tape.of(motion.determinant()), ranges(node.parameters()), REGULARITY_SPLITS);
        if (!invertible && !extent.isBounded() && !extent.isEmpty()) {
            throw new Fields(source)
                    .refusal(
                            Reason.BAD_OPERANDS,
                            "operand",
                            "has a matrix that may be singular, so '" + node.operand() + "' needs bounds of its own");
        }
        return moving(node.parameters(), entries, motion.apply(farCorner(extent)), values -> {
            Matrix matrix = Matrix.affine(values, dimension);
            if (invertible) {
                return compiler.compile(node.operand(), matrix.preimage(at));
            }
            return compiler.hiding()
                    .atSomePoint(
                            source,
                            extent,
                            point -> Junction.all(
                                    compiler.compile(node.operand(), point), coincide(at, matrix.apply(point))));
        });
    }

    /** Hides the parameters, and hands the body the values of {@code expressions}. A typical point follows {@code path}. */
    private Formula moving(
            List<Parameter> parameters, List<Expr> expressions, List<Expr> path, Function<List<Expr>, Formula> body) {
        List<Hiding.Range> ranges = IntStream.range(0, parameters.size())
                .mapToObj(i -> new Hiding.Range(
                        parameters.get(i).min(), parameters.get(i).max(), speed(path, ranges(parameters), i)))
                .toList();
        return compiler.hiding().inRanges(source, ranges, variables -> {
            Implicits implicits = new Implicits(compiler.atoms(), source, variables);
            List<Formula> conditions = new ArrayList<>();
            List<Expr> values = expressions.stream()
                    .map(e -> implicits.value(e, conditions))
                    .toList();
            conditions.add(body.apply(values));
            return Junction.all(conditions);
        });
    }

    private Formula coincide(List<Expr> a, List<Expr> b) {
        return Junction.of(
                true, Primitives.difference(a, b), gap -> compiler.atoms().zero(gap, source));
    }

    private static Box ranges(List<Parameter> parameters) {
        return Box.of(
                parameters.size(),
                i -> Rational.of(parameters.get(i).min())
                        .enclosure()
                        .hull(Rational.of(parameters.get(i).max()).enclosure()));
    }

    private static boolean isNeverZero(Tape function, Box box, int splits) {
        if (!new Evaluator().enclose(function, box).contains(0)) {
            return true;
        }
        return splits > 0
                && box.halves(splits % box.dimension()).stream()
                        .allMatch(half -> isNeverZero(function, half, splits - 1));
    }

    private List<Expr> farCorner(Box extent) {
        return extent.sides().stream()
                .map(side -> Expr.of(side.isBounded() && !side.isEmpty() ? side.magnitude() : compiler.size() / 2))
                .toList();
    }

    /** The mean speed of a path along one parameter, sampled on the diagonal of their box. */
    private double speed(List<Expr> path, Box ranges, int parameter) {
        Evaluator evaluator = new Evaluator();
        List<Tape> velocity =
                path.stream().map(e -> Tape.of(e.derivative(parameter))).toList();
        return IntStream.range(0, SPEED_SAMPLES)
                .mapToObj(i -> ranges.sides().stream()
                        .mapToDouble(side -> side.lo() + side.width() * (i + 0.5) / SPEED_SAMPLES)
                        .toArray())
                .mapToDouble(sample -> velocity.stream()
                        .mapToDouble(tape -> evaluator.value(tape, sample))
                        .reduce(0, Math::hypot))
                .filter(speed -> speed > 0 && Double.isFinite(speed))
                .average()
                .orElse(compiler.size() / ranges.width(parameter));
    }
}
