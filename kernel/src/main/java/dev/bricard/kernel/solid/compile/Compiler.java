package dev.bricard.kernel.solid.compile;

import static dev.bricard.kernel.solid.compile.Primitives.exact;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Polynomial;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.model.Matrix;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Compiles nodes of one graph. The formulas of one compiler share their atoms, and so may be combined. */
public final class Compiler {
    private final Graph graph;
    private final double size;
    private final Budget budget;
    private final Atoms atoms = new Atoms();
    private final Hiding hiding;

    /**
     * Makes a compiler for formulas in the first {@code visible} variables.
     *
     * @param size about how large the space of interest is
     */
    public Compiler(Graph graph, int visible, double size, Budget budget) {
        this.graph = graph;
        this.size = size;
        this.budget = budget;
        this.hiding = new Hiding(atoms, visible);
    }

    /** The point whose coordinates are the visible variables. */
    public static List<Expr> point(int dimension) {
        return IntStream.range(0, dimension).mapToObj(Expr::variable).toList();
    }

    /** The formula that holds where the point {@code at} is in the node. */
    public Formula compile(String id, List<Expr> at) {
        budget.check();
        Node node = graph.node(id);
        if (node instanceof Node.Unary unary) {
            return unary(id, unary, at);
        } else if (node instanceof Node.MinkowskiSum sum) {
            return new Sums(this, id).sum(sum.operands(), at);
        } else if (node.operands().isEmpty()) {
            return primitive(id, node, at);
        }
        List<Formula> operands = new ArrayList<>();
        for (String operand : node.operands()) {
            Formula formula = compile(operand, at);
            operands.add(node instanceof Node.Difference && !operands.isEmpty() ? formula.negate() : formula);
        }
        return node instanceof Node.Union ? Junction.any(operands) : Junction.all(operands);
    }

    /** The formula that holds where the point {@code at} is in the box. */
    public Formula within(Box box, List<Expr> at) {
        return primitives("", at)
                .box(
                        box.sides().stream().map(side -> Expr.of(side.lo())).toList(),
                        box.sides().stream().map(side -> Expr.of(side.hi())).toList());
    }

    /**
     * The formula "some point p of the first node and some step v no longer than {@code reach} lead into the second", all
     * within the bounds. Its hidden variables start with p and v. The compiler must have no visible ones.
     */
    public Exists pairWithin(String first, String second, Box bounds, double reach) {
        int d = bounds.dimension();
        Box starts = bounds.intersect(graph.extent(first));
        Box domain = Box.of(2 * d, i -> i < d ? starts.side(i) : Interval.around(0, reach));
        return hiding.keepingOrder(first, domain, variables -> {
            List<Expr> start = variables.subList(0, d);
            List<Expr> step = variables.subList(d, 2 * d);
            List<Expr> end = IntStream.range(0, d)
                    .mapToObj(i -> start.get(i).plus(step.get(i)))
                    .toList();
            return Junction.all(
                    primitives(first, step)
                            .ball(
                                    Collections.nCopies(d, Expr.ZERO),
                                    Expr.of(reach).square()),
                    within(bounds, start),
                    within(bounds, end),
                    compile(first, start),
                    compile(second, end));
        });
    }

    private Formula primitive(String id, Node node, List<Expr> at) {
        Primitives shapes = primitives(id, at);
        if (node instanceof Node.Implicit implicit) {
            Expr expression = graph.fields(id).expression("expression", implicit.expression(), implicit.variables());
            return new Implicits(atoms, id, at).below(expression);
        } else if (node instanceof Node.Ball ball) {
            return shapes.ball(exact(ball.center()), Expr.of(ball.radius()).square());
        } else if (node instanceof Node.Cuboid box) {
            return shapes.box(exact(box.min()), exact(box.max()));
        } else if (node instanceof Node.HalfSpace half) {
            return shapes.halfSpace(exact(half.normal()), Expr.of(half.offset()));
        } else if (node instanceof Node.Cylinder cylinder) {
            return shapes.cone(new Node.Cone(cylinder.start(), cylinder.end(), cylinder.radius(), cylinder.radius()));
        } else if (node instanceof Node.Cone cone) {
            return shapes.cone(cone);
        } else if (node instanceof Node.Torus torus) {
            return shapes.torus(torus, Expr.ZERO);
        } else if (node instanceof Node.Profile profile) {
            return new Profiles(shapes, hiding, budget).region(profile.faces());
        }
        return new Motions(this, id).parametric((Node.Parametric) node, at);
    }

    private Formula unary(String id, Node.Unary node, List<Expr> at) {
        String operand = node.operand();
        if (node instanceof Node.Transform transform) {
            return compile(operand, preimage(transform, at));
        } else if (node instanceof Node.Projection projection) {
            return projection(id, projection, at);
        } else if (node instanceof Node.Offset offset) {
            return new Sums(this, id).offset(operand, offset.distance(), at);
        } else if (node instanceof Node.Sweep sweep) {
            return new Motions(this, id).sweep(sweep, at);
        } else if (node instanceof Node.Extrusion extrusion) {
            return Junction.all(
                    primitives(id, at).between(Expr.of(extrusion.min()), at.get(2), Expr.of(extrusion.max()), 1),
                    compile(operand, at.subList(0, 2)));
        } else if (node instanceof Node.Revolution) {
            return compile(operand, List.of(primitives(id, at).distanceFromZAxis(), at.get(2)));
        }
        return compile(operand, at).negate();
    }

    private Formula projection(String id, Node.Projection node, List<Expr> at) {
        List<Node.Drop> drops = node.drop().stream()
                .sorted(Comparator.comparingInt(Node.Drop::axis))
                .toList();
        Box extent = graph.extent(node.operand());
        List<Hiding.Range> ranges = drops.stream()
                .map(drop -> trimmed(drop, extent.side(drop.axis())))
                .toList();
        return hiding.inRanges(id, ranges, values -> {
            List<Expr> point = new ArrayList<>(at);
            for (int i = 0; i < drops.size(); i++) {
                point.add(drops.get(i).axis(), values.get(i));
            }
            return compile(node.operand(), point);
        });
    }

    /** A range far wider than the operand would only cost time. */
    private static Hiding.Range trimmed(Node.Drop drop, Interval extent) {
        Interval asked = new Interval(drop.min(), drop.max());
        Interval useful = asked.intersect(extent.plus(Interval.around(0, 2 * extent.width())));
        return useful.width() > 0
                ? new Hiding.Range(useful.lo(), useful.hi(), 1)
                : new Hiding.Range(drop.min(), drop.max(), 1);
    }

    static List<Expr> preimage(Node.Transform transform, List<Expr> at) {
        return Matrix.of(transform, at.size()).inverse().orElseThrow().apply(at).stream()
                .map(Compiler::collected)
                .toList();
    }

    /** Collects like terms, so that a chain of transforms costs no more than one. */
    private static Expr collected(Expr coordinate) {
        Polynomial expanded = Polynomial.of(coordinate);
        return expanded.degree() <= 1 ? expanded.toExpr() : coordinate;
    }

    Primitives primitives(String source, List<Expr> at) {
        return new Primitives(atoms, source, at);
    }

    Graph graph() {
        return graph;
    }

    Atoms atoms() {
        return atoms;
    }

    Hiding hiding() {
        return hiding;
    }

    double size() {
        return size;
    }
}
