package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** Figures for tests, and a measure of them. */
final class Figures {
    static final String PAPPUS = """
            point a 0 0; point b 3 0; point c 9 0; point d 1 6; point e 5 7; point f 9 8
            point g 2 2.9; point h 4.1 3.7; point i 7 5.2
            abc: collinear a b c; def: collinear d e f; aeg: collinear a e g; bdg: collinear b d g
            afh: collinear a f h; cdh: collinear c d h; bfi: collinear b f i; cei: collinear c e i
            """;

    /** Three pages on a, b and c, which do not line up as drawn. */
    static final String BOOK = """
            point a 0 0 0; point b 4 2 0; point c 9 0 0; point p 2 6 0; point q 5 -5 0; point r 8 7 0
            one: coplanar a b c p; two: coplanar a b c q; three: coplanar a b c r
            """;

    private Figures() {}

    /** A prism with planar faces and a length on every edge. With four sides it is a hexahedron. */
    static String prism(String name, int sides, double height) {
        Map<String, Vec3> corners = new LinkedHashMap<>();
        List<List<String>> faces = new ArrayList<>(List.of(new ArrayList<>(), new ArrayList<>()));
        for (int i = 0; i < 2 * sides; i++) {
            int level = i < sides ? 0 : 1;
            double angle = 2 * Math.PI * (i % sides + 0.2 * Math.sin(i % sides)) / sides;
            double radius = 10 - 4 * level;
            corners.put(name + i, new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), height * level));
            faces.get(level).add(name + i);
        }
        for (int i = 0; i < sides; i++) {
            int next = (i + 1) % sides;
            faces.add(List.of(name + i, name + next, name + (sides + next), name + (sides + i)));
        }
        return polyhedron(corners, faces);
    }

    /** Twenty corners in four rings, and twelve planar pentagons. */
    static String dodecahedron() {
        double golden = (1 + Math.sqrt(5)) / 2;
        double[] radii = {1, golden, golden, 1};
        double[] heights = {-golden - 1, 1 - golden, golden - 1, golden + 1};
        Map<String, Vec3> corners = new LinkedHashMap<>();
        List<List<String>> faces = new ArrayList<>(List.of(new ArrayList<>(), new ArrayList<>()));
        for (int i = 0; i < 5; i++) {
            for (int ring = 0; ring < 4; ring++) {
                double angle = Math.PI * (2 * i + (ring < 2 ? 0 : 1)) / 5;
                corners.put(
                        "" + "abcd".charAt(ring) + i,
                        new Vec3(radii[ring] * Math.cos(angle), radii[ring] * Math.sin(angle), heights[ring] / 2));
            }
            int next = (i + 1) % 5;
            faces.get(0).add("a" + i);
            faces.get(1).add("d" + i);
            faces.add(List.of("a" + i, "a" + next, "b" + next, "c" + i, "b" + i));
            faces.add(List.of("d" + i, "d" + next, "c" + next, "b" + next, "c" + i));
        }
        return polyhedron(corners, faces);
    }

    private static String polyhedron(Map<String, Vec3> corners, List<List<String>> faces) {
        Set<String> statements = new LinkedHashSet<>();
        corners.forEach((id, at) -> statements.add("point " + id + " " + at.x() + " " + at.y() + " " + at.z()));
        for (List<String> face : faces) {
            if (face.size() > 3) {
                statements.add("coplanar " + String.join(" ", face));
            }
            for (int i = 0; i < face.size(); i++) {
                List<String> ends = Stream.of(face.get(i), face.get((i + 1) % face.size()))
                        .sorted()
                        .toList();
                double length = Objects.requireNonNull(corners.get(ends.get(0)))
                        .distanceTo(Objects.requireNonNull(corners.get(ends.get(1))));
                statements.add(String.join("", ends) + ": distance " + String.join(" ", ends) + " = " + length);
            }
        }
        return String.join("\n", statements) + "\n";
    }

    /** The sketch with its points elsewhere. */
    static Sketch drawnAt(Sketch sketch, Map<String, Vec3> figure) {
        List<Entity> moved = sketch.entities().stream()
                .map(entity -> figure.containsKey(entity.id())
                        ? entity.withShape(new Shape.Point(figure.get(entity.id())))
                        : entity)
                .toList();
        return new Sketch(sketch.dimension(), moved, sketch.constraints());
    }

    /** The affine dimension of some points of a figure whose size is about 1 to 100. */
    static int rank(Map<String, Vec3> figure, List<String> ids) {
        Vec3 origin = Objects.requireNonNull(figure.get(ids.get(0)));
        DMatrixRMaj arms = new DMatrixRMaj(ids.size(), 3);
        for (int i = 0; i < ids.size(); i++) {
            Objects.requireNonNull(figure.get(ids.get(i))).minus(origin).write(arms.data, 3 * i);
        }
        return SingularOps_DDRM.rank(arms, 1e-8);
    }
}
