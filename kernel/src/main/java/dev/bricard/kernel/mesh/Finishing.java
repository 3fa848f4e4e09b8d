package dev.bricard.kernel.mesh;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.surface.Inspection;
import dev.bricard.kernel.mesh.surface.Mesh;
import dev.bricard.kernel.mesh.surface.Sharpener;
import dev.bricard.kernel.mesh.surface.Shells;
import dev.bricard.kernel.mesh.surface.Simplifier;
import dev.bricard.kernel.mesh.surface.Snapping;
import dev.bricard.kernel.mesh.surface.Spacing;
import dev.bricard.kernel.mesh.surface.Surface;
import dev.bricard.kernel.solid.query.Effort;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Sharpens, simplifies and rounds a draft. Where that makes triangles cross, it starts again and changes less there. */
final class Finishing {
    private static final int MOST_ATTEMPTS = 8;

    /** Caution is kept for cubes of this share of the solid's size. */
    private static final double DISTRICT = 1 / 24.0;

    private static final double MORE_CAUTION = 4;

    private final Draft draft;
    private final Spacing spacing;
    private final double gap;
    private final double district;
    private final Effort effort;

    /** The tolerance in the districts where it has had to be lowered. */
    private final Map<Vec3, Double> tolerances = new HashMap<>();

    /** Edges shorter than this are collapsed at any price. */
    private double speck;

    Finishing(Draft draft, Box frame, Spacing spacing, Effort effort) {
        this.draft = draft;
        this.spacing = spacing;
        this.gap = spacing.gap(Framing.magnitude(frame));
        this.district = DISTRICT * frame.longestSide();
        this.effort = effort;
        this.speck = Math.max(0.9 * gap, Math.min(4 * gap, draft.tolerance() / 8));
    }

    /** The mesh in exact form, with its faults if no attempt was sound. */
    Snapping run() {
        for (int attempt = 1; ; attempt++) {
            Mesh mesh = simplified();
            Snapping rounded = Snapping.nearest(mesh, spacing, effort);
            if (rounded.faults().isEmpty()) {
                return rounded;
            }
            List<Inspection.Fault> own = Inspection.faults(mesh, effort);
            rounded = rounded.mended(mesh, spacing, gap, effort);
            if (rounded.faults().isEmpty() || attempt == MOST_ATTEMPTS) {
                return rounded;
            }
            beCautious(mesh, own);
            if (own.isEmpty() || attempt % 3 == 0) {
                speck = Math.min(1.5 * speck, Math.max(4 * gap, draft.tolerance()));
            }
        }
    }

    private Mesh simplified() {
        Surface surface = draft.surface().copy();
        draft.normals().forEach((face, normals) -> {
            Map<Integer, Vec3> trusted = new HashMap<>(normals);
            trusted.keySet().removeIf(vertex -> tolerance(surface.point(vertex)) < draft.tolerance() / MORE_CAUTION);
            new Sharpener(surface, face, trusted, 4 * draft.tolerance()).run(effort.budget());
        });
        new Simplifier(surface, this::tolerance, speck).run(effort.budget(), effort.workers());
        return new Shells(surface.toMesh()).withoutThinnerThan(speck / 4);
    }

    private double tolerance(Vec3 point) {
        return tolerances.isEmpty() ? draft.tolerance() : tolerances.getOrDefault(district(point), draft.tolerance());
    }

    /** Lowers the tolerance in the districts that both triangles of a fault reach into. */
    private void beCautious(Mesh mesh, List<Inspection.Fault> faults) {
        Set<Vec3> districts = new HashSet<>();
        for (Inspection.Fault fault : faults) {
            Box box = reach(mesh, fault.first()).intersect(reach(mesh, fault.second()));
            for (int x = (int) box.lo(0); x <= box.hi(0); x++) {
                for (int y = (int) box.lo(1); y <= box.hi(1); y++) {
                    for (int z = (int) box.lo(2); z <= box.hi(2); z++) {
                        districts.add(new Vec3(x, y, z));
                    }
                }
            }
        }
        districts.forEach(
                each -> tolerances.put(each, tolerances.getOrDefault(each, draft.tolerance()) / MORE_CAUTION));
    }

    private Box reach(Mesh mesh, int triangle) {
        return IntStream.range(0, 3)
                .mapToObj(place -> district(mesh.point(triangle, place)))
                .map(corner -> Box.point(corner.x(), corner.y(), corner.z()))
                .reduce(Box::hull)
                .orElseThrow();
    }

    private Vec3 district(Vec3 point) {
        Vec3 place = point.minus(draft.surface().point(0)).times(1 / district);
        return new Vec3((int) Math.floor(place.x()), (int) Math.floor(place.y()), (int) Math.floor(place.z()));
    }
}
