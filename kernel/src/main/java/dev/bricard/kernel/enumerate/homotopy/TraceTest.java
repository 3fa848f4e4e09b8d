package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Tells whether some roots of a system are all of them.
 *
 * <p>Let the constants move along a random line, with coordinate u. The roots then sweep an irreducible curve. Cut it
 * with u · l(x) = s, for a random affine function l. The sum of all the points of that cut is affine in s, and the sum
 * of only some of them is not. At s = 0 the cut falls into the roots (u = 0) and the points where l = 0, which a second
 * monodromy gathers. So the second derivatives in s of the two sets must cancel. This is the multiprojective trace test
 * of Leykin, Rodriguez and Sottile, with derivatives in place of further paths.
 */
final class TraceTest {
    /** What rounding may leave of a sum, as a share of the sizes of its terms. */
    private static final double ROUNDING = 1e-10;

    /** What may be left of it at most, as a share of a typical term: far less than a missing root would leave. */
    private static final double UNMISSABLE = 1e-5;

    private final int size;
    private final Mirrors mirrors;
    private final Homotopy cut;
    private final Monodromy section;

    TraceTest(Family family, Family.Member home, Mirrors mirrors, SplittableRandom random, Crew crew) {
        this.size = family.size();
        this.mirrors = mirrors;
        Family sections = sections(family, mirrors);
        Family.Member drawn = sections.randomMember(random);
        Family.Member member = new Family.Member(
                continued(home.parameters(), drawn.parameters()), continued(home.constants(), drawn.constants()));
        section = new Monodromy(sections, member, mirrors, random, crew);
        List<Polynomial> equations = new ArrayList<>(sections.at(member));
        equations.set(size, equations.get(size).times(Polynomial.variable(size)).minus(Polynomial.variable(size + 1)));
        cut = new Homotopy(equations);
    }

    /** The curve and l = 0, with u as one more unknown. The line's heading and l's weights are further parameters. */
    private static Family sections(Family family, Mirrors mirrors) {
        int size = family.size();
        int next = size + 1 + family.parameters();
        List<Polynomial> shapes = new ArrayList<>();
        Polynomial level = Polynomial.ZERO;
        for (int i = 0; i < size; i++) {
            Polynomial shape = family.shapes().get(i).substitute(j -> Polynomial.variable(j < size ? j : j + 1));
            shapes.add(
                    family.definitions().contains(i)
                            ? shape
                            : shape.plus(Polynomial.variable(next++).times(Polynomial.variable(size))));
            if (mirrors.keeps(i)) {
                level = level.plus(
                        Complex.of(1 / Math.sqrt(size)),
                        Polynomial.variable(next++).times(Polynomial.variable(i)));
            }
        }
        shapes.add(level);
        return new Family(shapes, next - size - 1, Collections.nCopies(size + 1, 0), family.definitions());
    }

    /** One list, and then whatever a longer one has beyond it. */
    private static List<Complex> continued(List<Complex> first, List<Complex> longer) {
        return Stream.concat(first.stream(), longer.stream().skip(first.size())).toList();
    }

    Monodromy section() {
        return section;
    }

    boolean passes(List<double[]> roots) {
        List<double[]> points = new ArrayList<>(section.roots());
        roots.forEach(root -> points.add(Arrays.copyOf(root, root.length + 2)));
        Jet jet = new Jet(cut);
        double[] sum = new double[2 * size];
        double[] sizes = new double[points.size()];
        for (int k = 0; k < sizes.length; k++) {
            double[] point = points.get(k).clone();
            jet.correct(point, 0, true);
            jet.correct(point, 0, true);
            jet.expand(point, 0);
            double[] bend = new double[sum.length];
            Arrays.setAll(bend, i -> mirrors.keeps(i / 2) ? jet.coefficient(2)[i] : 0);
            Vectors.add(sum, 1, bend);
            sizes[k] = Vectors.norm(bend);
        }
        Arrays.sort(sizes);
        return !roots.isEmpty()
                && Vectors.norm(sum)
                        <= Math.min(ROUNDING * Arrays.stream(sizes).sum(), UNMISSABLE * sizes[sizes.length / 2]);
    }
}
