package dev.bricard.server.rpc;

import static java.lang.Math.abs;

import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.exact.Grid;
import dev.bricard.kernel.exchange.planar.RoundingPicture;
import dev.bricard.kernel.profile.Drawing;
import dev.bricard.kernel.profile.Fault;
import dev.bricard.kernel.profile.Precision;
import dev.bricard.kernel.profile.Profile;
import dev.bricard.kernel.region.GridRegion;
import dev.bricard.kernel.region.RoundingMode;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.wire.Form;
import dev.bricard.server.wire.RegionCodec;
import dev.bricard.v1.ExportFormat;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.ExportResponse;
import dev.bricard.v1.PlanarOptions;
import dev.bricard.v1.RoundRequest;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One export of a sketch or a region as SVG, DXF or GeoJSON. */
final class PlanarExport {
    /** The step for a region that names no grid, as a share of its largest coordinate. */
    private static final double FINE_STEP = 1e-12;

    private final ExportRequest request;
    private final PlanarOptions options;
    private final Budget budget;
    private final OutgoingFile file;

    private PlanarExport(ExportRequest request, Budget budget, Consumer<ExportResponse> send) {
        this.request = request;
        this.options = request.getPlanar();
        this.budget = budget;
        this.file = new OutgoingFile(request, send);
    }

    /** Whether a request for a flat format wants bare geometry, and not the picture of a sketch's constraints. */
    static boolean isAskedFor(ExportRequest request) {
        return request.getFormat() != ExportFormat.EXPORT_FORMAT_SVG
                || request.hasPlanar()
                || request.hasRegion()
                || request.getCompareRoundings()
                || request.getUnitValue() != 0;
    }

    static void run(Sessions sessions, ExportRequest request, Budget budget, Consumer<ExportResponse> send) {
        PlanarExport export = new PlanarExport(request, budget, send);
        if (request.hasRegion() && request.hasSource()) {
            throw Form.bad("", "region", "An export takes a source or a region, not both.");
        }
        if (request.getCompareRoundings()
                && !(request.hasRegion() && request.getFormat() == ExportFormat.EXPORT_FORMAT_SVG)) {
            throw Form.bad("", "compareRoundings", "Roundings can be compared only for a region, and only as SVG.");
        }
        if (request.hasRegion()) {
            export.region(request.getRegion());
        } else {
            export.sketch(SolvedDrawing.read(
                    sessions, request.getSource(), request.getPlanar().getWorkplane(), budget));
        }
        export.file.close();
    }

    private void region(RoundRequest region) {
        RegionCodec.Operands operands = RegionCodec.decode(region);
        if (request.getCompareRoundings()) {
            Grid grid = askedGrid().orElseGet(() -> RegionCodec.grid(region));
            RoundingPicture.write(operands.on(grid, budget), budget, file::print);
            return;
        }
        Grid grid = askedGrid()
                .orElseGet(() -> region.hasGrid() || region.hasDecimalGrid()
                        ? Grid.decimal(RegionCodec.grid(region).step())
                        : fineGrid(operands));
        RoundingMode mode = RegionCodec.mode(options.getMode())
                .or(() -> RegionCodec.mode(region.getMode()))
                .orElse(RoundingMode.NEAREST);
        file.planarWriter().write(operands.on(grid, budget).round(mode, budget));
    }

    private static Grid fineGrid(RegionCodec.Operands operands) {
        double largest = operands.points()
                .mapToDouble(point -> Math.max(abs(point.x()), abs(point.y())))
                .max()
                .orElse(0);
        return Grid.decimalWithin(Math.max(FINE_STEP * largest, Double.MIN_NORMAL));
    }

    private void sketch(SolvedDrawing solved) {
        Drawing drawing = solved.drawing();
        Optional<RoundingMode> mode = RegionCodec.mode(options.getMode());
        if (mode.isEmpty() && options.hasDecimalGrid()) {
            throw Form.bad(
                    "", "mode", "A grid turns curves into polygons, so it needs a mode: inner, outer or nearest.");
        }
        Precision precision = Precision.of(options.getTolerance(), askedGrid().orElse(null), drawing);
        if (solved.status() != Status.SOLVED) {
            file.warn("The sketch is not solved, so some of it is written as it was drawn.");
        }
        if (drawing.curves().isEmpty()) {
            file.warn("The sketch has no curves but construction geometry, so the file is empty.");
        }
        if (mode.isEmpty() && request.getFormat() != ExportFormat.EXPORT_FORMAT_GEOJSON) {
            file.planarWriter().write(drawing, precision.tolerance());
            return;
        }
        Profile profile = Profile.of(drawing, budget);
        if (profile.faults().isEmpty()) {
            GridRegion polygons = profile.polygons(mode.orElse(RoundingMode.NEAREST), precision, budget);
            if (polygons.polygons().isEmpty() && !profile.faces().isEmpty()) {
                file.warn("Nothing is left of the sketch on so coarse a grid, so the file is empty.");
            }
            file.planarWriter().write(polygons);
        } else if (mode.isEmpty()) {
            file.warn("The curves are written as lines, not polygons. " + account(profile.faults()));
            file.planarWriter().write(drawing, precision.tolerance());
        } else {
            String id = profile.faults().get(0).curves().get(0);
            throw new Refusal(Refusal.Reason.BAD_OPERANDS, id, "source", account(profile.faults()));
        }
    }

    /** The first few faults. */
    private static String account(List<Fault> faults) {
        int told = Math.min(faults.size(), 4);
        return faults.stream().limit(told).map(Fault::describe).collect(Collectors.joining(" "))
                + (told < faults.size() ? " There are " + faults.size() + " such places in all." : "");
    }

    private Optional<Grid> askedGrid() {
        return options.hasDecimalGrid() ? Optional.of(Grid.decimal(options.getDecimalGrid())) : Optional.empty();
    }
}
