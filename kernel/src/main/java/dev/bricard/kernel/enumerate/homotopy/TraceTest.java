package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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

    TraceTest(
            List<Polynomial> equations, Set<Integer> definitions, Mirrors mirrors, SplittableRandom random, Crew crew) {
        this.size = equations.size();
        this.mirrors = mirrors;
        Polynomial along = Polynomial.variable(size);
        List<Complex> heading = Monodromy.randomValues(equations, definitions, random);
        List<Polynomial> curve = IntStream.range(0, size)
                .mapToObj(i -> equations.get(i).plus(heading.get(i), along))
                .toList();
        double[] weights = Vectors.random(2 * size + 2, 1 / Math.sqrt(size), random);
        Polynomial level = Polynomial.of(Complex.read(weights, size));
        for (int i = 0; i < size; i++) {
            level = mirrors.keeps(i) ? level.plus(Complex.read(weights, i), Polynomial.variable(i)) : level;
        }
        section = new Monodromy(with(curve, level), definitions, mirrors, random, crew);
        cut = new Homotopy(with(curve, along.times(level).minus(Polynomial.variable(size + 1))));
    }

    private static List<Polynomial> with(List<Polynomial> equations, Polynomial last) {
        return Stream.concat(equations.stream(), Stream.of(last)).toList();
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
