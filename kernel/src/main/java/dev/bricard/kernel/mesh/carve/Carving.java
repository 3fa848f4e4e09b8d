package dev.bricard.kernel.mesh.carve;

import dev.bricard.kernel.linalg.IntList;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.cell.Subdivision;
import dev.bricard.kernel.mesh.cell.Wall;
import dev.bricard.kernel.mesh.cell.Walls;
import dev.bricard.kernel.mesh.surface.Face;
import dev.bricard.kernel.mesh.surface.Simplices;
import dev.bricard.kernel.mesh.surface.Surface;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The boundary of the solid in a subdivision, with many more triangles than it needs. */
public final class Carving {
    private static final int[] NO_FACES = {};

    /** Triangles that lie in no one surface, and those that part a solid from itself. */
    private static final Face ROUGH = new Face(Integer.MAX_VALUE, false);

    /** A vertex this share of the snapping distance away is as good as on the surface. */
    private static final double PRECISION = 1 / 64.0;

    private final Tetrahedra tetrahedra;
    private final Simplices mesh;
    private final List<Face> faces = new ArrayList<>();

    /** For each vertex, the numbers of the faces that it lies in, rising. */
    private final List<int[]> facesAt = new ArrayList<>();

    /** For each face that may have sharp edges of its own, the normals at its vertices. */
    private final Map<Face, Map<Integer, Vec3>> normals = new LinkedHashMap<>();

    private final Surface surface;

    /** The number that each vertex of a tetrahedron has in the surface, or -1. */
    private int[] numbers = {};

    /**
     * Carves, and reports the share that is done.
     *
     * @param tolerance how far the result may stray from a curved surface
     * @param snap a vertex that is nearer than this to a surface is taken to be on it
     * @param parting how much to take away where the solid touches itself
     */
    public Carving(
            Subdivision subdivision,
            double tolerance,
            double snap,
            double parting,
            Effort effort,
            DoubleConsumer progress) {
        tetrahedra = new Tetrahedra(subdivision, effort.budget());
        mesh = tetrahedra.mesh();
        facesAt.addAll(Collections.nCopies(mesh.pointCount(), NO_FACES));
        placeOnWalls(subdivision.lattice().walls());
        List<Blade> blades = Blade.of(tetrahedra.rooms(), tolerance, PRECISION * snap);
        for (int i = 0; i < blades.size(); i++) {
            Blade blade = blades.get(i);
            Face face = newFace(blade.kind() == Blade.Kind.FLAT);
            new Cut(tetrahedra, blade, effort).run(snap, (vertex, from, to, normal) -> {
                place(vertex, from, to, face.number());
                if (normal.norm() > 0) {
                    normals.computeIfAbsent(face, unused -> new HashMap<>()).put(vertex, normal.unit());
                }
            });
            progress.accept((i + 1.0) / blades.size());
        }
        Surface whole = boundary(effort.budget());
        BitSet pinched = new BitSet();
        for (int vertex = 0; vertex < numbers.length; vertex++) {
            pinched.set(vertex, numbers[vertex] >= 0 && whole.isPinched(numbers[vertex]));
        }
        if (!pinched.isEmpty()) {
            carveAway(pinched, parting);
            whole = boundary(effort.budget());
        }
        surface = whole;
    }

    public Surface surface() {
        return surface;
    }

    /** The true normals at the vertices of each face that may have sharp edges within it. */
    public Map<Face, Map<Integer, Vec3>> normals() {
        Map<Face, Map<Integer, Vec3>> renumbered = new LinkedHashMap<>();
        normals.forEach((face, known) -> renumbered.put(
                face,
                known.entrySet().stream()
                        .filter(entry -> numbers[entry.getKey()] >= 0)
                        .collect(Collectors.toMap(entry -> numbers[entry.getKey()], Map.Entry::getValue))));
        return renumbered;
    }

    private void placeOnWalls(Walls walls) {
        Map<List<Integer>, Face> byPlane = new HashMap<>();
        for (Wall wall : walls.all()) {
            byPlane.computeIfAbsent(List.of(wall.axis(), wall.last()), plane -> newFace(true));
        }
        for (int vertex = 0; vertex < tetrahedra.wireframe().size(); vertex++) {
            int[] planes = tetrahedra.wireframe().planes(vertex);
            IntList held = new IntList();
            for (int axis = 0; axis < 3; axis++) {
                Face face = byPlane.get(List.of(axis, planes[axis]));
                if (face != null) {
                    held.add(face.number());
                }
            }
            int[] sorted = held.toArray();
            Arrays.sort(sorted);
            facesAt.set(vertex, sorted);
        }
    }

    private Face newFace(boolean flat) {
        Face face = new Face(faces.size(), flat);
        faces.add(face);
        return face;
    }

    /** A vertex lies in its own face, and in those that hold the whole edge on which it was made. */
    private void place(int vertex, int from, int to, int face) {
        int[] common = common(facesAt.get(from), facesAt.get(to));
        int[] all = Arrays.copyOf(common, common.length + 1);
        all[common.length] = face;
        if (vertex == facesAt.size()) {
            facesAt.add(all);
        } else {
            facesAt.set(vertex, all);
        }
    }

    private void carveAway(BitSet pinched, double parting) {
        pinched.stream().forEach(vertex -> {
            int[] neighbours = Arrays.stream(mesh.around(vertex))
                    .flatMap(tetrahedron -> IntStream.range(0, 4).map(i -> mesh.corner(tetrahedron, i)))
                    .filter(other -> !pinched.get(other) && other < numbers.length)
                    .distinct()
                    .toArray();
            for (int other : neighbours) {
                double share = Math.min(1 / 3.0, parting / mesh.point(vertex).distanceTo(mesh.point(other)));
                place(tetrahedra.split(vertex, other, share), vertex, other, ROUGH.number());
            }
        });
        pinched.stream().forEach(vertex -> {
            for (int tetrahedron : mesh.around(vertex)) {
                tetrahedra.set(tetrahedron, Constant.FALSE);
            }
        });
    }

    private Surface boundary(Budget budget) {
        Surface boundary = new Surface();
        numbers = new int[mesh.pointCount()];
        Arrays.fill(numbers, -1);
        int[] corners = tetrahedra.boundary(budget);
        for (int vertex : corners) {
            if (numbers[vertex] < 0) {
                numbers[vertex] = boundary.addPoint(mesh.point(vertex));
            }
        }
        for (int i = 0; i < corners.length; i += 3) {
            int[] shared =
                    common(common(facesAt.get(corners[i]), facesAt.get(corners[i + 1])), facesAt.get(corners[i + 2]));
            Face face = shared.length == 0 || shared[0] == ROUGH.number() ? ROUGH : faces.get(shared[0]);
            boundary.add(numbers[corners[i]], numbers[corners[i + 1]], numbers[corners[i + 2]], face);
        }
        return boundary;
    }

    private static int[] common(int[] first, int[] second) {
        int[] both = new int[first.length];
        int count = 0;
        for (int face : first) {
            if (Arrays.binarySearch(second, face) >= 0) {
                both[count++] = face;
            }
        }
        return count == first.length ? first : Arrays.copyOf(both, count);
    }
}
