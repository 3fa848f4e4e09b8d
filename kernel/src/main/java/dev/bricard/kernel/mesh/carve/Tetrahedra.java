package dev.bricard.kernel.mesh.carve;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.linalg.IntList;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.cell.Cell;
import dev.bricard.kernel.mesh.cell.Facet;
import dev.bricard.kernel.mesh.cell.Lattice;
import dev.bricard.kernel.mesh.cell.Subdivision;
import dev.bricard.kernel.mesh.cell.Wireframe;
import dev.bricard.kernel.mesh.surface.Simplices;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A triangulation of the leaves that are not outside. Each tetrahedron has what is left of the formula within it. */
final class Tetrahedra {
    /** The corners of each side, counter-clockwise as seen from outside. */
    private static final int[][] SIDES = {{0, 1, 2}, {1, 0, 3}, {2, 1, 3}, {0, 2, 3}};

    private static final int TRIANGLES_OF_THREE_BARE_SIDES = 6;

    /** A leaf, with the tetrahedra that have ever been in it. */
    record Room(Box box, Formula formula, IntList tetrahedra) {}

    private final Simplices mesh = new Simplices(4);
    private final List<Room> rooms = new ArrayList<>();
    private final List<Room> homes = new ArrayList<>();
    private final List<Formula> formulas = new ArrayList<>();

    private final Wireframe wireframe;

    /** The vertices that may be on the boundary. */
    private final BitSet exposed = new BitSet();

    Tetrahedra(Subdivision subdivision, Budget budget) {
        Lattice lattice = subdivision.lattice();
        List<Facet> facets = Facet.of(subdivision.root(), (a, b) -> !a.isOutside() || !b.isOutside());
        wireframe = new Wireframe(facets);
        for (int vertex = 0; vertex < wireframe.size(); vertex++) {
            int[] planes = wireframe.planes(vertex);
            mesh.addPoint(point(axis -> lattice.plane(axis, planes[axis])));
        }
        Map<Cell, List<int[]>> floors = new HashMap<>();
        Map<Cell, List<int[]>> ceilings = new HashMap<>();
        for (Facet facet : facets) {
            budget.check();
            int[] triangles = wireframe.triangles(facet);
            floors.computeIfAbsent(facet.above(), cell -> new ArrayList<>()).add(triangles);
            ceilings.computeIfAbsent(facet.below(), cell -> new ArrayList<>()).add(triangles);
            if (facet.below().isOutside() || facet.above().isOutside()) {
                Arrays.stream(triangles).forEach(exposed::set);
            }
        }
        for (Cell leaf : subdivision.root().leaves()) {
            if (!leaf.isOutside()) {
                budget.check();
                fill(
                        new Room(lattice.box(leaf.block()), leaf.formula(), new IntList()),
                        wireframe.leastCorner(leaf.block()),
                        floors.getOrDefault(leaf, List.of()),
                        ceilings.getOrDefault(leaf, List.of()));
            }
        }
    }

    Simplices mesh() {
        return mesh;
    }

    /** The corners of the boxes, which are the first vertices. */
    Wireframe wireframe() {
        return wireframe;
    }

    List<Room> rooms() {
        return rooms;
    }

    Formula formula(int tetrahedron) {
        return formulas.get(tetrahedron);
    }

    /** Drops the tetrahedron if the formula is false. */
    void set(int tetrahedron, Formula formula) {
        formulas.set(tetrahedron, formula);
        if (formula == Constant.FALSE) {
            for (int i = 0; i < 4; i++) {
                exposed.set(mesh.corner(tetrahedron, i));
            }
            mesh.remove(tetrahedron);
        }
    }

    /** Cuts in two each tetrahedron round an edge, at a new vertex so far along it. */
    int split(int from, int to, double share) {
        Vec3 start = mesh.point(from);
        int vertex = mesh.addPoint(start.plus(mesh.point(to).minus(start).times(share)));
        exposed.set(vertex, exposed.get(from) && exposed.get(to));
        int end = mesh.degree(from) <= mesh.degree(to) ? from : to;
        for (int tetrahedron : mesh.around(end)) {
            if (mesh.has(tetrahedron, from + to - end)) {
                register(mesh.copy(tetrahedron, from, vertex), homes.get(tetrahedron), formula(tetrahedron));
                mesh.replace(tetrahedron, to, vertex);
            }
        }
        return vertex;
    }

    /** Three vertices for each side that only one tetrahedron has. */
    int[] boundary(Budget budget) {
        IntList corners = new IntList();
        for (int tetrahedron = 0; tetrahedron < mesh.count(); tetrahedron++) {
            budget.check();
            for (int i = 0; i < SIDES.length && mesh.exists(tetrahedron); i++) {
                int a = mesh.corner(tetrahedron, SIDES[i][0]);
                int b = mesh.corner(tetrahedron, SIDES[i][1]);
                int c = mesh.corner(tetrahedron, SIDES[i][2]);
                if (exposed.get(a) && exposed.get(b) && exposed.get(c) && !isShared(tetrahedron, a, b, c)) {
                    corners.add(a);
                    corners.add(b);
                    corners.add(c);
                }
            }
        }
        return corners.toArray();
    }

    private boolean isShared(int tetrahedron, int a, int b, int c) {
        if (mesh.degree(b) < mesh.degree(a) || mesh.degree(c) < mesh.degree(a)) {
            return isShared(tetrahedron, b, c, a);
        }
        for (int i = 0; i < mesh.degree(a); i++) {
            int other = mesh.around(a, i);
            if (other != tetrahedron && mesh.has(other, b) && mesh.has(other, c)) {
                return true;
            }
        }
        return false;
    }

    /** Joins the sides of a box to its least corner if those at that corner are bare, and otherwise to its centre. */
    private void fill(Room room, int leastCorner, List<int[]> floors, List<int[]> ceilings) {
        rooms.add(room);
        int apex = leastCorner;
        if (floors.stream().mapToInt(corners -> corners.length / 3).sum() > TRIANGLES_OF_THREE_BARE_SIDES) {
            apex = mesh.addPoint(point(room.box::side));
            for (int[] corners : floors) {
                for (int i = 0; i < corners.length; i += 3) {
                    register(mesh.add(corners[i + 1], corners[i], corners[i + 2], apex), room, room.formula);
                }
            }
        }
        for (int[] corners : ceilings) {
            for (int i = 0; i < corners.length; i += 3) {
                register(mesh.add(corners[i], corners[i + 1], corners[i + 2], apex), room, room.formula);
            }
        }
    }

    private void register(int tetrahedron, Room room, Formula formula) {
        room.tetrahedra.add(tetrahedron);
        homes.add(room);
        formulas.add(formula);
    }

    private static Vec3 point(IntFunction<Interval> sides) {
        return new Vec3(
                sides.apply(0).mid(), sides.apply(1).mid(), sides.apply(2).mid());
    }
}
