package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Smooth;
import dev.bricard.kernel.tape.Vector;
import java.util.List;

/** The corners of the chain that keeps one distance to the left of a chain of segments and arcs in the plane. */
public final class ChainOffset {
    /** Where one curve's copy starts and ends. Neighbours share the very same formula. */
    public record Ends(Vector start, Vector end) {}

    private ChainOffset() {}

    /** The ends of each curve's copy, in the order in which the curves were given. */
    public static List<Ends> of(Chain chain, Scalar distance) {
        List<Chain.Link> links = chain.links();
        int count = links.size();
        Vector[] corners = new Vector[count + 1];
        for (int i = 1; i < count; i++) {
            corners[i] = corner(links.get(i - 1), links.get(i), distance);
        }
        Chain.Link first = links.get(0);
        Chain.Link last = links.get(count - 1);
        corners[0] = chain.closed() ? corner(last, first, distance) : beside(first, first.from(), distance);
        corners[count] = chain.closed() ? corners[0] : beside(last, last.to(), distance);
        Ends[] ends = new Ends[count];
        for (int i = 0; i < count; i++) {
            Chain.Link link = links.get(i);
            ends[link.index()] =
                    link.forward() ? new Ends(corners[i], corners[i + 1]) : new Ends(corners[i + 1], corners[i]);
        }
        return List.of(ends);
    }

    private static Vector beside(Chain.Link link, Point end, Scalar distance) {
        return end.at().plus(left(link, end).times(distance));
    }

    private static Vector left(Chain.Link link, Point end) {
        return ((Cyclic) link.edge()).normalAt(end).unit().times(link.sense());
    }

    private static Scalar curvature(Chain.Link link) {
        return ((Cyclic) link.edge()).lie().curvature().times(link.sense());
    }

    /**
     * Where the two copies cross. At a smooth joint that is a double root, so the root is written out with the angle of
     * the corner divided away, and is as smooth there as anywhere.
     *
     * <p>From the joint, the corner x has n·x = d + k w for each curve's normal n and curvature k, with 2 w = |x|² - d².
     * With s the sine of half the angle between the normals and w = s² v, that is a quadratic A v² - 2 B v + d² = 0.
     */
    private static Vector corner(Chain.Link before, Chain.Link after, Scalar distance) {
        Vector normal = left(before, before.to());
        Vector bisector = normal.plus(left(after, after.from())).unit();
        Scalar cosine = bisector.dot(normal);
        Scalar sine = bisector.wedge(normal);
        Scalar mean = curvature(before).plus(curvature(after)).times(0.5);
        Scalar jump = curvature(before).minus(curvature(after)).times(0.5);
        Scalar a = mean.times(sine).squared().plus(jump.times(cosine).squared());
        Scalar b = cosine.squared().minus(distance.times(mean));
        Scalar square = distance.squared();
        Scalar sineV = sine.times(square)
                .over(b.plus(b.squared().minus(a.times(square)).through(Smooth.SQRT)));
        Scalar out = distance.plus(mean.times(sine).times(sineV)).over(cosine);
        return before.to().at().plus(bisector.times(out)).plus(bisector.left().times(jump.times(sineV)));
    }
}
