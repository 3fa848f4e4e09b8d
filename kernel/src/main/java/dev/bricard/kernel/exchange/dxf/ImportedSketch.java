package dev.bricard.kernel.exchange.dxf;

import dev.bricard.kernel.sketch.Sketch;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What came of a file.
 *
 * @param unit that of the sketch, if the file names one
 * @param layers for each layer in use, the ids of its curves and lone points
 * @param projected how many of the file's entities were not in the plane z = 0, and are drawn as seen from above
 */
public record ImportedSketch(
        Sketch sketch,
        Optional<DxfUnit> unit,
        Map<String, List<String>> layers,
        List<Omission> omissions,
        int projected) {}
