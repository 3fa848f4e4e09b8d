package dev.bricard.kernel.incidence;

/** Some points span at most this affine dimension: 0 for one place, 1 for a line, 2 for a plane. */
record Flat(PointSet points, int rank) implements Comparable<Flat> {
    /** The same bound on other points. */
    Flat on(PointSet others) {
        return new Flat(others, rank);
    }

    /** The points of both, bounded by a rank. */
    Flat join(Flat other, int joinedRank) {
        return new Flat(points.union(other.points), joinedRank);
    }

    /** Lower ranks come first. */
    @Override
    public int compareTo(Flat other) {
        return rank != other.rank ? Integer.compare(rank, other.rank) : points.compareTo(other.points);
    }
}
