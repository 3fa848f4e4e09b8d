package dev.bricard.kernel.mesh.carve;

import dev.bricard.kernel.expr.Op;
import dev.bricard.kernel.mesh.carve.Tetrahedra.Room;
import dev.bricard.kernel.mesh.cell.Planes;
import dev.bricard.kernel.mesh.cell.Sides;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * One surface, with the boxes that it crosses.
 *
 * @param surface as from {@link Sides#surface}
 */
record Blade(Object surface, Kind kind, List<Stroke> strokes) {
    /** In the order of cutting. Planes go first, so that the edges of a flat face lie exactly in it. */
    enum Kind {
        FLAT,
        SMOOTH,
        KINKED,
        HIDDEN
    }

    record Stroke(Room room, Level level) {}

    private static final Set<Op> KINKS = Set.of(Op.MIN, Op.MAX, Op.ABS, Op.SQRT);

    /** A search for hidden variables is dear, so it stops at this share of the tolerance. */
    private static final double HIDDEN_PRECISION = 0.25;

    static List<Blade> of(List<Room> rooms, double tolerance, double precision) {
        Planes planes = new Planes();
        IdentityHashMap<Object, Blade> known = new IdentityHashMap<>();
        List<Blade> blades = new ArrayList<>();
        for (Room room : rooms) {
            for (Leaf leaf : room.formula().leaves()) {
                Blade blade = known.computeIfAbsent(
                        Sides.surface(leaf), surface -> new Blade(surface, kind(leaf, planes), new ArrayList<>()));
                if (blade.strokes.isEmpty()) {
                    blades.add(blade);
                } else if (blade.strokes.get(blade.strokes.size() - 1).room.equals(room)) {
                    continue;
                }
                Level level = leaf instanceof Exists exists
                        ? new HiddenLevel(
                                exists.negated() ? exists.negate() : exists, room.box(), HIDDEN_PRECISION * tolerance)
                        : new AtomLevel((Literal) leaf, blade.kind == Kind.KINKED, precision);
                blade.strokes.add(new Stroke(room, level));
            }
        }
        blades.sort(Comparator.comparing(Blade::kind));
        return blades;
    }

    private static Kind kind(Leaf leaf, Planes planes) {
        if (!(leaf instanceof Literal literal)) {
            return Kind.HIDDEN;
        }
        if (planes.of(leaf).isPresent()) {
            return Kind.FLAT;
        }
        return literal.atom().expression().parts().stream().anyMatch(part -> KINKS.contains(part.op()))
                ? Kind.KINKED
                : Kind.SMOOTH;
    }
}
