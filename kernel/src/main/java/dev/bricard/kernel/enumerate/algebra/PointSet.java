package dev.bricard.kernel.enumerate.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Vectors in the order in which they were added, where two that nearly agree count as one. */
public final class PointSet {
    private final double tolerance;
    private final List<double[]> points = new ArrayList<>();

    /** Positions in {@link #points}, by a projection under which near points stay near. */
    private final NavigableMap<Double, List<Integer>> shadows = new TreeMap<>();

    /** The tolerance is for each entry, relative to the vector's largest, or to 1 if that is more */
    public PointSet(double tolerance) {
        this.tolerance = tolerance;
    }

    public int size() {
        return points.size();
    }

    public double[] get(int index) {
        return points.get(index);
    }

    public List<double[]> points() {
        return Collections.unmodifiableList(points);
    }

    /** The position of a vector that agrees with this one, or -1. */
    public int indexOf(double[] point) {
        double reach = tolerance * Math.max(1, Vectors.largest(point));
        double shadow = shadow(point);
        for (List<Integer> near :
                shadows.subMap(shadow - reach, true, shadow + reach, true).values()) {
            for (int index : near) {
                if (Vectors.gap(points.get(index), point) <= reach) {
                    return index;
                }
            }
        }
        return -1;
    }

    /** The position of a vector, which is added at the end if it is new. */
    public int place(double[] point) {
        int index = indexOf(point);
        if (index >= 0) {
            return index;
        }
        shadows.computeIfAbsent(shadow(point), unused -> new ArrayList<>(1)).add(points.size());
        points.add(point);
        return points.size() - 1;
    }

    /** Adds a vector, and says whether it was new. */
    public boolean add(double[] point) {
        int before = size();
        return place(point) == before;
    }

    private static double shadow(double[] point) {
        double sum = 0;
        for (int i = 0; i < point.length; i++) {
            sum += point[i] * Math.sin(1.0 + i * (i + 1.0));
        }
        return sum / Math.max(1, point.length);
    }
}
