package dev.bricard.kernel.mesh.cell;

import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.solid.formula.Atom;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The walls of one formula on one lattice. */
public final class Walls {
    public static final Walls NONE = new Walls();

    /** Makes the wall at a coordinate of an axis. */
    @FunctionalInterface
    public interface Placing {
        Wall place(int axis, Rational coordinate, boolean rising);
    }

    private final Map<Atom, Wall> walls = new LinkedHashMap<>();

    private Walls() {}

    public Walls(Formula formula, Placing placing) {
        Planes planes = new Planes();
        for (Leaf leaf : formula.leaves()) {
            if (leaf instanceof Literal literal && Long.bitCount(literal.variables()) == 1) {
                int axis = Long.numberOfTrailingZeros(literal.variables());
                planes.of(leaf).ifPresent(plane -> {
                    Rational slope = plane.normal().get(axis);
                    walls.computeIfAbsent(
                            literal.atom(),
                            atom -> placing.place(
                                    axis, plane.constant().negate().over(slope), slope.signum() > 0));
                });
            }
        }
    }

    public List<Wall> all() {
        return List.copyOf(walls.values());
    }

    /** The formula within a block, without the walls that do not cross its interior. */
    Formula decide(Formula formula, Block block) {
        return walls.isEmpty()
                ? formula
                : formula.map(
                        leaf -> of(leaf).map(wall -> wall.decide(leaf, block)).orElse(leaf));
    }

    Optional<Wall> of(Leaf leaf) {
        return Optional.ofNullable(leaf instanceof Literal literal ? walls.get(literal.atom()) : null);
    }
}
