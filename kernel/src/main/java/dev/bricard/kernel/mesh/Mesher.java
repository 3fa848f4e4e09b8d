package dev.bricard.kernel.mesh;

import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.cell.Subdivision;
import dev.bricard.kernel.mesh.step.Steps;
import dev.bricard.kernel.mesh.surface.Inspection;
import dev.bricard.kernel.mesh.surface.Mesh;
import dev.bricard.kernel.mesh.surface.Snapping;
import dev.bricard.kernel.mesh.surface.Spacing;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.solid.Solid;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Patch;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.solid.topology.Topology;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;

/** Makes one mesh of a 3D node, within its model's bounds. A spent budget throws: there is no half a mesh. */
public final class Mesher {
    /** The tolerance of the first draft, as a share of the solid's size. */
    private static final double ROUGH = 1 / 200.0;

    /** The default tolerance, as a share of the volume over the curved area. About half of it is the error in volume. */
    private static final double DEPTH_SHARE = 0.004;

    /** Where hidden variables make each box dear. Their planes are loose, so the boxes come out finer than was asked. */
    private static final double DEPTH_SHARE_IF_HIDDEN = 0.008;

    private static final double LEAST_TOLERANCE = 1e-6;
    private static final double GRID_OF_DECIMALS = 1e-6;
    private static final double GRID_OF_FLOATS = 1e-9;

    /** About how many steps cover the surface when the grid is not given. */
    private static final double STEPS = 15_000;

    /** The proof of the topology gives up after so many runs of a tape. */
    private static final long TOPOLOGY_WORK = 4_000_000;

    /**
     * What to make.
     *
     * @param floats whether coordinates are rounded to single precision as well
     * @param preview whether to report a coarse mesh first
     * @param topology whether to try to prove the solid's Betti numbers, and to refine a default mesh that lacks them
     */
    public record Options(Fineness fineness, boolean floats, boolean preview, boolean topology) {}

    private final Solid solid;
    private final Patch patch;
    private final Options options;
    private final Effort effort;
    private final Progress<Optional<Mesh>> progress;
    private final double size;
    private final Subdivision cells;
    private double done;
    private boolean coarse;

    private Mesher(Solid solid, Patch patch, Options options, Effort effort, Progress<Optional<Mesh>> progress) {
        this.solid = solid;
        this.patch = patch;
        this.options = options;
        this.effort = effort;
        this.progress = progress;
        this.size = patch.box().longestSide();
        this.cells = new Subdivision(patch.formula(), new BoxLattice(patch), effort);
    }

    /** Meshes the node {@code id}, or the root if that is empty. The preview, if there is one, comes as progress. */
    public static Meshing mesh(
            Graph graph, String id, Options options, Effort effort, Progress<Optional<Mesh>> progress) {
        Solid solid = new Solid(graph, id);
        if (solid.dimension() != 3) {
            throw new Fields(solid.id())
                    .refusal(
                            Reason.BAD_OPERANDS,
                            "node",
                            "is " + solid.dimension() + "D, and only a 3D node has a mesh");
        }
        Patch whole = Subject.of(graph, id).patch(effort.budget());
        Patch patch = Framing.of(whole, effort).orElse(new Patch(whole.box(), Constant.FALSE));
        options.fineness.grid().ifPresent(grid -> grid.requireWithinLimit(2 * Framing.magnitude(patch.box())));
        Mesher mesher = new Mesher(solid, patch, options, effort, progress);
        return options.fineness.mode() == RoundingMode.NEAREST ? mesher.nearest() : mesher.stepped();
    }

    private Meshing nearest() {
        Spacing spacing = options.fineness
                .grid()
                .map(grid -> Spacing.of(grid, options.floats))
                .orElseGet(() -> fineSpacing(options.floats));
        OptionalDouble asked = options.fineness.tolerance();
        if (asked.isPresent() && options.preview) {
            rough(spacing);
        }
        Draft draft = asked.isPresent()
                ? draft(Math.min(asked.getAsDouble(), size), spacing, 0.6)
                : refined(rough(spacing), spacing, false);
        Mesh mesh = finished(draft, spacing);
        Meshing meshing = new Meshing(mesh, spacing, draft.tolerance(), OptionalDouble.empty(), certify(), coarse);
        if (asked.isEmpty() && meshing.differs()) {
            return finer(draft, draft.tolerance() / 4, spacing)
                    .map(finer -> new Meshing(
                            finished(finer, spacing),
                            spacing,
                            finer.tolerance(),
                            meshing.gap(),
                            meshing.certified(),
                            coarse))
                    .filter(finer -> !finer.differs())
                    .orElse(meshing);
        }
        return meshing;
    }

    private Meshing stepped() {
        Spacing fine = fineSpacing(false);
        Grid grid = options.fineness.grid().orElse(null);
        OptionalDouble resolution = options.fineness.resolution();
        if (grid == null && resolution.isEmpty()) {
            double area = refined(rough(fine), fine, true).surface().toMesh().area();
            grid = Fineness.roundGridWithin(area > 0 ? Math.sqrt(area / STEPS) : size / 64);
        } else if (options.preview) {
            rough(fine);
        }
        Spacing spacing =
                Spacing.of(grid != null ? grid : Fineness.roundGridWithin(resolution.orElseThrow()), options.floats);
        Steps steps = Steps.of(patch, options.fineness.mode() == RoundingMode.INNER, spacing, effort, stage(0.7));
        Mesh mesh = sound(new Snapping(steps.exactForm(), Inspection.faults(steps.exactForm(), effort)), spacing);
        return new Meshing(mesh, spacing, 0, OptionalDouble.of(steps.gap()), certify(), false);
    }

    private Draft rough(Spacing spacing) {
        Draft draft = draft(Math.max(ROUGH * size, gap(spacing) / 4), spacing, 0.1);
        if (options.preview) {
            Spacing fine = fineSpacing(options.floats);
            Snapping preview = new Finishing(draft, patch.box(), fine, effort).run();
            if (preview.faults().isEmpty()) {
                progress.report(done, Optional.of(fine.values(preview.exactForm())));
            }
        }
        return draft;
    }

    /** Drafts until one is as fine as its own measures ask for, or only until one shows anything. */
    private Draft refined(Draft rough, Spacing spacing, boolean anything) {
        double share = patch.formula().leaves().stream().anyMatch(Exists.class::isInstance)
                ? DEPTH_SHARE_IF_HIDDEN
                : DEPTH_SHARE;
        Draft draft = rough;
        while (draft.cells() > 0) {
            double volume = draft.surface().toMesh().volume();
            double wanted = volume > 0 ? share * volume / draft.surface().curvedArea() : draft.tolerance() / 4;
            wanted = Math.max(wanted, Math.max(LEAST_TOLERANCE * size, gap(spacing) / 4));
            if (wanted > 0.75 * draft.tolerance() || (anything && volume > 0)) {
                break;
            }
            Optional<Draft> finer = finer(draft, wanted, spacing);
            if (finer.isEmpty()) {
                coarse = wanted < draft.tolerance() / 2;
                break;
            }
            draft = finer.get();
        }
        return draft;
    }

    /** A draft that is as near to the wanted tolerance as the limits seem to allow, if that is much finer. */
    private Optional<Draft> finer(Draft draft, double wanted, Spacing spacing) {
        double affordable = draft.tolerance() * draft.cells() / (0.5 * Subdivision.MOST_UNDECIDED);
        if (affordable > 0.75 * draft.tolerance()) {
            return Optional.empty();
        }
        try {
            return Optional.of(draft(Math.max(wanted, affordable), spacing, (1 + done) / 2));
        } catch (Refusal tooFine) {
            return Optional.empty();
        }
    }

    private Draft draft(double tolerance, Spacing spacing, double doneAfter) {
        return Draft.of(cells, tolerance, gap(spacing), effort, stage(doneAfter));
    }

    private Mesh finished(Draft draft, Spacing spacing) {
        return sound(new Finishing(draft, patch.box(), spacing, effort).run(), spacing);
    }

    private Mesh sound(Snapping rounded, Spacing spacing) {
        Mesh mesh = spacing.values(rounded.exactForm());
        if (!rounded.faults().isEmpty()) {
            Vec3 place = mesh.point(rounded.faults().get(0).first(), 0);
            throw new Fields(solid.id())
                    .refusal(
                            Reason.LIMIT_EXCEEDED,
                            "decimalGrid",
                            "has no sound mesh with coordinates " + (float) gap(spacing)
                                    + " apart: triangles would cross near ("
                                    + (float) place.x() + ", " + (float) place.y() + ", " + (float) place.z()
                                    + "). Use a finer grid, another resolution, or the inner or outer mode");
        }
        stage(0.9).accept(1);
        return mesh;
    }

    private Optional<List<Integer>> certify() {
        if (!options.topology) {
            return Optional.empty();
        }
        Effort limited =
                new Effort(effort.budget().withWorkLimit(TOPOLOGY_WORK), effort.workers(), effort.memoryBytes());
        Topology topology = solid.topology(Precision.DEFAULT, limited, Progress.ignored());
        effort.budget().check();
        return topology.certified() ? Optional.of(topology.betti()) : Optional.empty();
    }

    private Spacing fineSpacing(boolean floats) {
        double step = (floats ? GRID_OF_FLOATS : GRID_OF_DECIMALS) * size;
        return Spacing.of(Grid.decimalWithin(Math.max(step, 1e-13 * Framing.magnitude(patch.box()))), floats);
    }

    private double gap(Spacing spacing) {
        return spacing.gap(Framing.magnitude(patch.box()));
    }

    /** Reports a stage's own share as progress from here to {@code end}. */
    private DoubleConsumer stage(double end) {
        double start = done;
        return share -> {
            done = Math.max(done, start + share * (end - start));
            progress.report(done, Optional.empty());
        };
    }
}
