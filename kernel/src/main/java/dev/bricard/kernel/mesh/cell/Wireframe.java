package dev.bricard.kernel.mesh.cell;

import dev.bricard.kernel.linalg.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers the corners of some facets, and cuts each facet into triangles that meet those of the others edge to edge. */
public final class Wireframe {
    private static final int BITS = 21;

    /** Three plane numbers must fit in a long. */
    public static final int LAST_PLANE = (1 << BITS) - 1;

    /** For each axis, all corners in an order in which those of a line along that axis follow each other. */
    private final long[][] lines = new long[3][];

    /** The number of each of those corners. */
    private final int[][] numbers = new int[3][];

    public Wireframe(List<Facet> facets) {
        long[] corners = new long[4 * facets.size()];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = key(0, corner(facets.get(i / 4), i % 4));
        }
        Arrays.sort(corners);
        lines[0] = IntStream.range(0, corners.length)
                .filter(i -> i == 0 || corners[i] != corners[i - 1])
                .mapToLong(i -> corners[i])
                .toArray();
        for (int axis = 0; axis < 3; axis++) {
            index(axis);
        }
    }

    public int size() {
        return lines[0].length;
    }

    /** The three planes through a corner. */
    public int[] planes(int vertex) {
        long key = lines[0][vertex];
        return new int[] {(int) (key & LAST_PLANE), (int) (key >> (2 * BITS)), (int) ((key >> BITS) & LAST_PLANE)};
    }

    public int leastCorner(Block block) {
        return Arrays.binarySearch(lines[0], key(0, new int[] {block.x0(), block.y0(), block.z0()}));
    }

    /**
     * Three corners for each triangle, counter-clockwise as seen from above. No triangle is flat, and a bare rectangle
     * is cut from its least corner to its greatest.
     */
    public int[] triangles(Facet facet) {
        // Two paths lead round the rim between the other two corners, and each triangle has a foot on both.
        int[] upper = path(facet, 1, 3, 2);
        int[] lower = path(facet, 1, 0, 2);
        IntList triangles = new IntList();
        add(triangles, upper[0], upper[1], lower[1]);
        int i = 1;
        int j = 1;
        while (i + 2 < upper.length || j + 2 < lower.length) {
            if (j + 2 == lower.length
                    || (i + 2 < upper.length && progress(facet, upper[i + 1]) < progress(facet, lower[j + 1]))) {
                add(triangles, upper[i], upper[i + 1], lower[j]);
                i++;
            } else {
                add(triangles, lower[j + 1], lower[j], upper[i]);
                j++;
            }
        }
        add(triangles, upper[i], upper[i + 1], lower[j]);
        return triangles.toArray();
    }

    private void index(int axis) {
        long[] line = new long[size()];
        Arrays.setAll(line, vertex -> key(axis, planes(vertex)));
        Arrays.sort(line);
        lines[axis] = line;
        numbers[axis] = new int[size()];
        for (int vertex = 0; vertex < size(); vertex++) {
            numbers[axis][Arrays.binarySearch(line, key(axis, planes(vertex)))] = vertex;
        }
    }

    private int[] path(Facet facet, int... corners) {
        IntList path = new IntList();
        for (int leg = 0; leg + 1 < corners.length; leg++) {
            int axis = (facet.axis() + (corners[leg] ^ corners[leg + 1])) % 3;
            int at = Arrays.binarySearch(lines[axis], key(axis, corner(facet, corners[leg])));
            long end = key(axis, corner(facet, corners[leg + 1]));
            if (leg == 0) {
                path.add(numbers[axis][at]);
            }
            while (lines[axis][at] != end) {
                at += Long.signum(end - lines[axis][at]);
                path.add(numbers[axis][at]);
            }
        }
        return path.toArray();
    }

    private double progress(Facet facet, int vertex) {
        int u = (facet.axis() + 1) % 3;
        int v = (facet.axis() + 2) % 3;
        int[] planes = planes(vertex);
        return (double) planes[v] / facet.rectangle().length(v)
                - (double) planes[u] / facet.rectangle().length(u);
    }

    /** Bit 0 of {@code which} picks the far side along the axis after the facet's, and bit 1 along the next. */
    private static int[] corner(Facet facet, int which) {
        Block rectangle = facet.rectangle();
        int[] planes = {rectangle.x0(), rectangle.y0(), rectangle.z0()};
        for (int bit = 1; bit <= 2; bit++) {
            int axis = (facet.axis() + bit) % 3;
            planes[axis] += (which & bit) == 0 ? 0 : rectangle.length(axis);
        }
        return planes;
    }

    private static long key(int axis, int[] planes) {
        return ((long) planes[(axis + 1) % 3] << (2 * BITS)) | ((long) planes[(axis + 2) % 3] << BITS) | planes[axis];
    }

    private static void add(IntList triangles, int a, int b, int c) {
        triangles.add(a);
        triangles.add(b);
        triangles.add(c);
    }
}
