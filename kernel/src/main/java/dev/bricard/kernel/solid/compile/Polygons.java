package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Junction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A simple polygon as ANDs and ORs of the half-planes of its edges, each used once, so that it has no seam inside. The
 * method is that of Dobkin, Guibas, Hershberger and Snoeyink: a chain whose end edges run on for ever is cut at a
 * vertex of its convex hull, where the two halves cannot run into each other.
 */
record Polygons(Primitives shapes) {
    /** The inside of a simple polygon that runs counter-clockwise. */
    Formula inside(List<Corner> corners) {
        int n = corners.size();
        List<Corner> ring = new ArrayList<>(IntStream.range(0, n)
                .filter(i -> Corner.turn(corners.get((i + n - 1) % n), corners.get(i), corners.get((i + 1) % n)) != 0)
                .mapToObj(corners::get)
                .toList());
        Comparator<Corner> order = Comparator.comparing(Corner::x).thenComparing(Corner::y);
        Collections.rotate(ring, -ring.indexOf(Collections.min(ring, order)));
        int opposite = ring.indexOf(Collections.max(ring, order));
        ring.add(ring.get(0));
        return Junction.all(leftOf(ring.subList(0, opposite + 1)), leftOf(ring.subList(opposite, ring.size())));
    }

    Formula leftOf(Corner from, Corner to) {
        Corner outward = from.minus(to).left();
        return shapes.halfSpace(outward.coordinates(), Expr.of(outward.dot(from)));
    }

    private Formula leftOf(List<Corner> chain) {
        if (chain.size() == 2) {
            return leftOf(chain.get(0), chain.get(1));
        }
        int cut = hullVertex(chain);
        boolean convex = Corner.turn(chain.get(cut - 1), chain.get(cut), chain.get(cut + 1)) > 0;
        return Junction.of(convex, List.of(chain.subList(0, cut + 1), chain.subList(cut, chain.size())), this::leftOf);
    }

    /** The inner vertex that is farthest in a direction which both end rays lead away from. */
    private static int hullVertex(List<Corner> chain) {
        int last = chain.size() - 1;
        Corner back = chain.get(0).minus(chain.get(1));
        Corner ahead = chain.get(last).minus(chain.get(last - 1));
        Rational spread = back.cross(ahead);
        if (spread.signum() != 0) {
            Corner away = ahead.minus(back).left().times(Rational.of(spread.signum()));
            return farthest(chain, away, away.left());
        }
        if (back.dot(ahead).signum() > 0) {
            return farthest(chain, back.times(Rational.of(-1)), back.left());
        }
        // The rays are opposite, so the hull is a strip. Take a side of it that does not hold both.
        Corner side = back.left();
        int level = side.dot(chain.get(1).minus(chain.get(last - 1))).signum();
        if (level != 0) {
            return farthest(chain, side, (level > 0 ? back : ahead).times(Rational.of(-1)));
        }
        int cut = farthest(chain, side, back);
        boolean beyond = side.dot(chain.get(cut).minus(chain.get(1))).signum() > 0;
        return beyond ? cut : farthest(chain, ahead.left(), back);
    }

    private static int farthest(List<Corner> chain, Corner direction, Corner tieBreak) {
        return IntStream.range(1, chain.size() - 1)
                .boxed()
                .max(Comparator.comparing((Integer i) -> direction.dot(chain.get(i)))
                        .thenComparing(i -> tieBreak.dot(chain.get(i))))
                .orElseThrow();
    }
}
