package dev.bricard.kernel.exchange.dxf;

import dev.bricard.kernel.exchange.dxf.Contents.Block;
import dev.bricard.kernel.exchange.dxf.Contents.Drawn;
import dev.bricard.kernel.exchange.dxf.Contents.Layer;
import dev.bricard.kernel.exchange.dxf.Omission.Reason;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Validation;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a DXF file as a 2D sketch. */
public final class DxfImport {
    private static final int MOST_LAYERS_NAMED = 12;

    /**
     * What to read, and how.
     *
     * @param unit what to convert lengths into, if the file names its own unit
     * @param layers the only ones to read, even if they are hidden. With none, all that are shown are read.
     * @param mostEntities the limit for the sketch, and for the file with its blocks expanded
     */
    public record Options(Optional<DxfUnit> unit, List<String> layers, int mostEntities) {}

    private record Cause(String type, Reason reason, String name) {}

    private final Contents contents;
    private final Set<Layer> chosen;
    private final int mostEntities;
    private final Budget budget;
    private final List<Entity> entities = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, List<String>> layers = new LinkedHashMap<>();
    private final Map<Cause, Omission> omissions = new LinkedHashMap<>();
    private int projected;

    private DxfImport(Contents contents, Options options, Budget budget) {
        this.contents = contents;
        this.chosen = options.layers.stream().map(name -> layer(contents, name)).collect(Collectors.toSet());
        this.mostEntities = options.mostEntities;
        this.budget = budget;
    }

    /** Refuses a file that is not a whole DXF, or is past the limit. */
    public static ImportedSketch read(byte[] file, Options options, Budget budget) {
        Contents contents = new Contents(Tags.of(file, budget), budget);
        DxfImport reader = new DxfImport(contents, options, budget);
        reader.requireFewEnough(Census.entitiesIn(contents));
        Optional<DxfUnit> unit = contents.unit().map(options.unit::orElse);
        double scale = contents.unit().map(own -> own.in(unit.orElseThrow())).orElse(1.0);
        reader.draw(contents.entities(), Placement.scaling(scale, scale, scale), null);
        contents.otherSheets().forEach(drawn -> reader.omit(drawn, Reason.PAPER_SPACE, "", ""));
        return new ImportedSketch(
                new Sketch(2, reader.entities, List.of()),
                unit,
                reader.layers,
                List.copyOf(reader.omissions.values()),
                reader.projected);
    }

    static Refusal tooMuch(String sentence) {
        return new Refusal(Refusal.Reason.LIMIT_EXCEEDED, "", "data", sentence);
    }

    private static Layer layer(Contents contents, String name) {
        Layer layer = contents.layer(name);
        if (layer == null) {
            String known = contents.layers().stream()
                    .limit(MOST_LAYERS_NAMED)
                    .map(other -> "'" + other.name() + "'")
                    .collect(Collectors.joining(
                            ", ", "", contents.layers().size() > MOST_LAYERS_NAMED ? " and more" : ""));
            throw new Refusal(
                    Refusal.Reason.UNKNOWN_ID,
                    name,
                    "layers",
                    "The file has no layer '" + name + "'. It has " + known + ".");
        }
        return layer;
    }

    /** Inside a block, what is on layer 0 takes the layer on which the block is inserted. */
    private void draw(List<Drawn> all, Placement placement, @Nullable Layer inherited) {
        budget.check();
        for (Drawn drawn : all) {
            Layer layer = inherited != null && drawn.layer().name().equals("0") ? inherited : drawn.layer();
            try {
                draw(drawn, placement, layer);
            } catch (Unusable unusable) {
                omit(drawn, unusable.reason, "", unusable.detail);
            }
            budget.check();
        }
    }

    private void draw(Drawn drawn, Placement placement, Layer layer) {
        boolean isInsert = drawn.type().equals("INSERT");
        if (drawn.item().whole(67, 0) != 0) {
            omit(drawn, Reason.PAPER_SPACE, "", "");
        } else if (drawn.item().whole(60, 0) != 0) {
            omit(drawn, Reason.INVISIBLE, "", "");
        } else if (!isInsert && !chosen.isEmpty() && !chosen.contains(layer)) {
            omit(drawn, Reason.OTHER_LAYER, layer.name(), "");
        } else if ((layer.isFrozen() || (layer.isOff() && !isInsert)) && !chosen.contains(layer)) {
            omit(drawn, Reason.HIDDEN_LAYER, layer.name(), "");
        } else if (isInsert) {
            insert(drawn, placement, layer);
        } else {
            trace(drawn, placement, layer);
        }
    }

    private void insert(Drawn insert, Placement placement, Layer layer) {
        Block block = contents.block(insert);
        if (block == null) {
            omit(insert, Reason.MISSING_BLOCK, contents.blockName(insert), "");
        } else {
            new BlockReference(insert.item(), block)
                    .placements(placement)
                    .forEach(copy -> draw(block.entities(), copy, layer));
        }
    }

    private void trace(Drawn drawn, Placement placement, Layer layer) {
        String noun = drawn.type().toLowerCase(Locale.ROOT).replace("lwpolyline", "polyline");
        int number = counts.getOrDefault(noun, 0) + 1;
        Tracing tracing = Figures.trace(drawn, noun + number, placement);
        requireFewEnough(entities.size() + tracing.entities().size());
        try {
            Validation.check(new Sketch(2, tracing.entities(), List.of()));
        } catch (Refusal invalid) {
            // The id in the sentence will go to the next entity of this type.
            throw Unusable.broken(String.valueOf(invalid.getMessage()).replace(" '" + invalid.id() + "'", ""));
        }
        counts.put(noun, number);
        entities.addAll(tracing.entities());
        layers.computeIfAbsent(layer.name(), name -> new ArrayList<>()).addAll(tracing.figures());
        projected += tracing.isProjected() ? 1 : 0;
    }

    private void omit(Drawn drawn, Reason reason, String name, String detail) {
        omissions.compute(
                new Cause(drawn.type(), reason, name),
                (cause, known) -> known != null
                        ? known.andAnother()
                        : new Omission(
                                drawn.type(), reason, name, 1, (drawn.item().place() + ". " + detail).strip()));
    }

    private void requireFewEnough(double count) {
        if (count > mostEntities) {
            throw tooMuch("With its blocks expanded, the drawing makes more than " + mostEntities
                    + " entities, which is the limit.");
        }
    }
}
