package dev.bricard.kernel.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds which of many boxes are near another. Each node holds a run of the boxes, which its two halves share. */
final class BoxTree {
    private final List<Extents> boxes;
    private final Integer[] order;

    /** The box round each run of two or more, kept at the index where the run is halved. */
    private final Extents[] nodes;

    BoxTree(List<Extents> boxes) {
        this.boxes = boxes;
        order = IntStream.range(0, boxes.size()).boxed().toArray(Integer[]::new);
        nodes = new Extents[boxes.size()];
        build(0, boxes.size());
    }

    /** The indices of the boxes that come within a gap of this one along both axes, in rising order. */
    List<Integer> near(Extents box, double gap) {
        List<Integer> found = new ArrayList<>();
        collect(0, boxes.size(), box, gap, found);
        found.sort(null);
        return found;
    }

    private void build(int start, int end) {
        if (end - start < 2) {
            return;
        }
        Extents all = IntStream.range(start, end)
                .mapToObj(i -> boxes.get(order[i]))
                .reduce(Extents::join)
                .orElseThrow();
        boolean isWide = all.maxX() - all.minX() > all.maxY() - all.minY();
        Comparator<Extents> byCentre =
                Comparator.comparingDouble(box -> isWide ? box.minX() + box.maxX() : box.minY() + box.maxY());
        Arrays.sort(order, start, end, Comparator.comparing(boxes::get, byCentre));
        int middle = (start + end) >>> 1;
        nodes[middle] = all;
        build(start, middle);
        build(middle, end);
    }

    private void collect(int start, int end, Extents box, double gap, List<Integer> found) {
        int middle = (start + end) >>> 1;
        if (end - start == 1 && boxes.get(order[start]).isNear(box, gap)) {
            found.add(order[start]);
        } else if (end - start > 1 && nodes[middle].isNear(box, gap)) {
            collect(start, middle, box, gap, found);
            collect(middle, end, box, gap, found);
        }
    }
}
