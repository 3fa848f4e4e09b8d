package dev.bricard.kernel.mesh.contour;

import dev.bricard.kernel.exact.ExactPoint;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exact.Line;
import dev.bricard.kernel.exact.Rational;
import dev.bricard.kernel.exact.Vector2;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.mesh.cell.Block;
import dev.bricard.kernel.mesh.cell.Cell;
import dev.bricard.kernel.mesh.cell.Planes;
import dev.bricard.kernel.mesh.cell.Sides;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cuts the rectangle of a leaf into the convex pieces that stand for the set there, counted in steps. Thread safe. */
final class Clipping {
    private final StepLattice lattice;
    private final Rational step;
    private final RoundingMode mode;
    private final Planes planes = new Planes();

    Clipping(StepLattice lattice, Grid grid, RoundingMode mode) {
        this.lattice = lattice;
        this.step = grid.read(grid.step());
        this.mode = mode;
    }

    List<List<ExactPoint>> rings(Cell leaf, Budget budget) {
        Block block = leaf.block();
        Piece rectangle = Piece.rectangle(
                lattice.inSteps(0, block.x0()),
                lattice.inSteps(1, block.y0()),
                lattice.inSteps(0, block.x1()),
                lattice.inSteps(1, block.y1()));
        List<List<ExactPoint>> rings = new ArrayList<>();
        clip(rectangle, leaf.formula(), block, rings, budget);
        return rings;
    }

    private void clip(Piece piece, Formula formula, Block block, List<List<ExactPoint>> rings, Budget budget) {
        budget.check();
        if (formula instanceof Constant) {
            if (formula == Constant.TRUE) {
                rings.add(piece.corners());
            }
            return;
        }
        Leaf leaf = formula.leaves().get(0);
        Optional<Planes.Plane> straight = planes.of(leaf);
        HalfPlane half = straight.map(this::exactly).orElseGet(() -> bound(leaf.linear(), block));
        for (boolean within : new boolean[] {true, false}) {
            // A formula only grows with each leaf, so leaves that all err to one side make it err to that side.
            Formula rest = straight.isPresent()
                    ? Sides.restrict(formula, Sides.surface(leaf), within)
                    : formula.map(each -> isSame(each, leaf) ? Constant.of(within) : each);
            if (rest != Constant.FALSE) {
                half.part(piece, within).ifPresent(part -> clip(part, rest, block, rings, budget));
            }
        }
    }

    private static boolean isSame(Leaf a, Leaf b) {
        return Sides.surface(a) == Sides.surface(b) && Sides.isNegated(a) == Sides.isNegated(b);
    }

    private HalfPlane exactly(Planes.Plane plane) {
        return new HalfPlane(
                exactly(plane.normal().get(0)).times(step),
                exactly(plane.normal().get(1)).times(step),
                exactly(plane.constant()));
    }

    private static Rational exactly(dev.bricard.kernel.expr.Rational number) {
        return Rational.of(number.numerator()).over(Rational.of(number.denominator()));
    }

    /** The line of the promised side, with slopes rounded to doubles and an offset that pays for that. */
    private HalfPlane bound(Linear bounds, Block block) {
        double offset = switch (mode) {
            case INNER -> bounds.ceiling();
            case OUTER -> bounds.floor();
            case NEAREST -> Double.isFinite(bounds.middle()) ? bounds.middle() : bounds.floor();
        };
        if (!Double.isFinite(offset)) {
            return new HalfPlane(Rational.ZERO, Rational.ZERO, Rational.of(Math.signum(offset)));
        }
        Box box = lattice.box(block);
        Interval constant = Interval.of(offset);
        Rational[] slopes = new Rational[2];
        Rational atOrigin = Rational.ZERO;
        for (int axis = 0; axis < 2; axis++) {
            double start = lattice.inSteps(axis, block.lo(axis));
            Interval perLength = Interval.of(bounds.slope(axis)).over(box.radius(axis));
            Interval perStep = perLength.times(lattice.step());
            double slope = perStep.mid();
            constant = constant.plus(perLength.times(lattice.plane(axis, block.lo(axis))
                            .minus(box.centre().side(axis))))
                    .plus(perStep.minus(Interval.of(slope))
                            .times(new Interval(0, lattice.unit() * block.length(axis))));
            slopes[axis] = Rational.of(slope);
            atOrigin = atOrigin.minus(slopes[axis].times(Rational.of(start)));
        }
        double safe = mode == RoundingMode.INNER ? constant.hi() : constant.lo();
        return new HalfPlane(slopes[0], slopes[1], atOrigin.plus(Rational.of(safe)));
    }

    /** The points where a x + b y + c ≤ 0. */
    private record HalfPlane(Rational a, Rational b, Rational c) {
        Optional<Piece> part(Piece piece, boolean within) {
            if (a.signum() == 0 && b.signum() == 0) {
                return within == (c.signum() <= 0) ? Optional.of(piece) : Optional.empty();
            }
            Vector2<Rational> start = Math.abs(a.toDouble()) > Math.abs(b.toDouble())
                    ? new Vector2<>(c.negate().over(a), Rational.ZERO)
                    : new Vector2<>(Rational.ZERO, c.negate().over(b));
            Rational scale =
                    Rational.of(Math.scalb(1.0, 16 - Math.getExponent(Math.hypot(a.toDouble(), b.toDouble()))));
            Line line = new Line(
                    ExactPoint.of(start), ExactPoint.of(start.plus(new Vector2<>(b.negate(), a).times(scale))));
            return piece.leftOf(within ? line : line.reversed());
        }
    }
}
