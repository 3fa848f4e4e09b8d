package dev.bricard.kernel.solid.topology;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Cuts the facets of some cells of one dimension into pieces, so that each piece lies wholly in each facet it meets. */
final class Overlay {
    private record Facet(Box box, int owner) {}

    private Overlay() {}

    /**
     * Gives each piece that two or more cells share, with the places of those cells in the list. The cells must come
     * from halving {@code root}, so that two sides along one axis are nested or do not overlap.
     */
    static void forEachPiece(List<Box> cells, Box root, BiConsumer<Box, int[]> piece) {
        Map<Box, List<Facet>> byFlat = new LinkedHashMap<>();
        for (int owner = 0; owner < cells.size(); owner++) {
            Box cell = cells.get(owner);
            for (int axis = 0; axis < cell.dimension(); axis++) {
                for (int end = 0; end < 2 && cell.width(axis) > 0; end++) {
                    Box facet = cell.with(axis, Interval.of(end == 0 ? cell.lo(axis) : cell.hi(axis)));
                    Box flat = Box.of(root.dimension(), i -> facet.width(i) > 0 ? root.side(i) : facet.side(i));
                    byFlat.computeIfAbsent(flat, unused -> new ArrayList<>()).add(new Facet(facet, owner));
                }
            }
        }
        byFlat.forEach((flat, facets) -> cut(flat, facets, piece));
    }

    private static void cut(Box region, List<Facet> facets, BiConsumer<Box, int[]> piece) {
        if (facets.size() < 2) {
            return;
        }
        // Halve the axis along which the most facets are narrower than the region, and so cut the fewest.
        int best = -1;
        int most = 0;
        for (int axis = 0; axis < region.dimension(); axis++) {
            int narrower = 0;
            for (Facet facet : facets) {
                narrower += facet.box.lo(axis) > region.lo(axis) || facet.box.hi(axis) < region.hi(axis) ? 1 : 0;
            }
            if (narrower > most) {
                most = narrower;
                best = axis;
            }
        }
        if (best < 0) {
            piece.accept(region, facets.stream().mapToInt(Facet::owner).toArray());
            return;
        }
        int axis = best;
        for (Box half : region.halves(axis)) {
            cut(
                    half,
                    facets.stream()
                            .filter(f -> f.box.lo(axis) < half.hi(axis) && f.box.hi(axis) > half.lo(axis))
                            .toList(),
                    piece);
        }
    }
}
