package dev.bricard.kernel.exact;

/** The oracles' point or direction in the plane. */
public record Spot(Fraction x, Fraction y) implements Comparable<Spot> {
    public static Spot of(Point2 point) {
        return new Spot(Fraction.of(point.x()), Fraction.of(point.y()));
    }

    public static Spot of(GridPoint point) {
        return of(new Point2((double) point.x(), (double) point.y()));
    }

    public Spot plus(Spot other) {
        return new Spot(x.plus(other.x), y.plus(other.y));
    }

    public Spot minus(Spot other) {
        return new Spot(x.minus(other.x), y.minus(other.y));
    }

    public Spot times(Fraction factor) {
        return new Spot(x.times(factor), y.times(factor));
    }

    public Fraction cross(Spot other) {
        return x.times(other.y).minus(y.times(other.x));
    }

    public Fraction dot(Spot other) {
        return x.times(other.x).plus(y.times(other.y));
    }

    public GridPoint round(Rounding rounding) {
        return new GridPoint(
                x.round(rounding).longValueExact(), y.round(rounding).longValueExact());
    }

    public boolean isOnGrid() {
        return x.isWhole() && y.isWhole();
    }

    @Override
    public int compareTo(Spot other) {
        return x.equals(other.x) ? y.compareTo(other.y) : x.compareTo(other.x);
    }
}
