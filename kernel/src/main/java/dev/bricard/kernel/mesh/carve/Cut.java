package dev.bricard.kernel.mesh.carve;

import dev.bricard.kernel.linalg.IntList;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.carve.Level.Crossing;
import dev.bricard.kernel.mesh.cell.Sides;
import dev.bricard.kernel.mesh.surface.Simplices;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.solid.query.Effort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** One surface's pass through the tetrahedra in which it still matters, after which each lies on one side of it. */
final class Cut {
    /** Hears of each vertex on the surface. It lies on the edge between two others, which for an old vertex are itself. */
    @FunctionalInterface
    interface Listener {
        void found(int vertex, int from, int to, Vec3 normal);
    }

    private record Corner(int vertex, Level level) {}

    private record Edge(int within, int beyond, Level level) {}

    /** What is left of a formula on each side. */
    private record Fork(Formula within, Formula beyond) {}

    private final Tetrahedra tetrahedra;
    private final Simplices mesh;
    private final Blade blade;
    private final Effort effort;
    private final IdentityHashMap<Formula, Optional<Fork>> forks = new IdentityHashMap<>();
    private final BitSet within = new BitSet();
    private final BitSet beyond = new BitSet();

    Cut(Tetrahedra tetrahedra, Blade blade, Effort effort) {
        this.tetrahedra = tetrahedra;
        this.mesh = tetrahedra.mesh();
        this.blade = blade;
        this.effort = effort;
    }

    /** A vertex nearer than {@code snap} to a crossing is taken to be on the surface. */
    void run(double snap, Listener listener) {
        findSides();
        List<Edge> edges = crossedEdges();
        List<Crossing> crossings = effort.map(
                edges,
                (narrowing, edge) -> edge.level.crossing(mesh.point(edge.within), mesh.point(edge.beyond), narrowing));
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            double share = crossings.get(i).share();
            int nearer = share < 0.5 ? edge.within : edge.beyond;
            double length = mesh.point(edge.within).distanceTo(mesh.point(edge.beyond));
            if (Math.min(share, 1 - share) * length < snap && !isOn(nearer)) {
                within.clear(nearer);
                beyond.clear(nearer);
                listener.found(nearer, nearer, nearer, crossings.get(i).normal());
            }
        }
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            if (!isOn(edge.within) && !isOn(edge.beyond)) {
                effort.budget().check();
                int vertex = tetrahedra.split(
                        edge.within, edge.beyond, crossings.get(i).share());
                listener.found(
                        vertex, edge.within, edge.beyond, crossings.get(i).normal());
            }
        }
        visit((tetrahedron, level, fork) ->
                tetrahedra.set(tetrahedron, isWithin(tetrahedron, level) ? fork.within : fork.beyond));
    }

    private void findSides() {
        List<Corner> corners = new ArrayList<>();
        BitSet seen = new BitSet();
        visit((tetrahedron, level, fork) -> {
            for (int i = 0; i < 4; i++) {
                int vertex = mesh.corner(tetrahedron, i);
                if (!seen.get(vertex)) {
                    seen.set(vertex);
                    corners.add(new Corner(vertex, level));
                }
            }
        });
        List<Boolean> holds =
                effort.map(corners, (narrowing, corner) -> corner.level.holds(mesh.point(corner.vertex), narrowing));
        for (int i = 0; i < corners.size(); i++) {
            (holds.get(i) ? within : beyond).set(corners.get(i).vertex);
        }
    }

    private List<Edge> crossedEdges() {
        List<Edge> edges = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        visit((tetrahedron, level, fork) -> {
            for (int i = 0; i < 4; i++) {
                int from = mesh.corner(tetrahedron, i);
                for (int j = 0; j < 4 && within.get(from); j++) {
                    int to = mesh.corner(tetrahedron, j);
                    if (beyond.get(to) && seen.add((long) from * mesh.pointCount() + to)) {
                        edges.add(new Edge(from, to, level));
                    }
                }
            }
        });
        return edges;
    }

    private boolean isWithin(int tetrahedron, Level level) {
        for (int i = 0; i < 4; i++) {
            int vertex = mesh.corner(tetrahedron, i);
            if (!isOn(vertex)) {
                return within.get(vertex);
            }
        }
        List<Vec3> corners = IntStream.range(0, 4)
                .mapToObj(i -> mesh.point(mesh.corner(tetrahedron, i)))
                .toList();
        return level.holds(Vec3.mean(corners), new Narrowing(effort.budget()));
    }

    private boolean isOn(int vertex) {
        return !within.get(vertex) && !beyond.get(vertex);
    }

    @FunctionalInterface
    private interface Visitor {
        void visit(int tetrahedron, Level level, Fork fork);
    }

    private void visit(Visitor visitor) {
        for (Blade.Stroke stroke : blade.strokes()) {
            effort.budget().check();
            IntList held = stroke.room().tetrahedra();
            for (int i = 0; i < held.size(); i++) {
                Formula formula = tetrahedra.formula(held.get(i));
                Optional<Fork> fork =
                        formula instanceof Constant ? Optional.empty() : forks.computeIfAbsent(formula, this::fork);
                if (fork.isPresent()) {
                    visitor.visit(held.get(i), stroke.level(), fork.get());
                }
            }
        }
    }

    private Optional<Fork> fork(Formula formula) {
        Object surface = blade.surface();
        return formula.leaves().stream().anyMatch(leaf -> Sides.surface(leaf) == surface)
                ? Optional.of(new Fork(Sides.restrict(formula, surface, true), Sides.restrict(formula, surface, false)))
                : Optional.empty();
    }
}
