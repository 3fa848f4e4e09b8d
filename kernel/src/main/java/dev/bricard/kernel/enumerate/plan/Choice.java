package dev.bricard.kernel.enumerate.plan;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The ways in which a construction can go on. Every root is on at least one of them. */
public record Choice(List<Way> ways) {
    /** Linear equations that all hold. */
    public record Way(List<Polynomial> equations) {
        /** Some unknowns take the values of a complex vector. */
        public static Way to(List<Integer> unknowns, double[] values) {
            return new Way(IntStream.range(0, unknowns.size())
                    .mapToObj(i -> equating(unknowns.get(i), Complex.read(values, i)))
                    .toList());
        }

        public boolean isReal() {
            return equations.stream().allMatch(Polynomial::isReal);
        }
    }

    /** One unknown takes each of some values. */
    public static Choice of(int unknown, List<Complex> values) {
        return new Choice(values.stream()
                .map(value -> new Way(List.of(equating(unknown, value))))
                .toList());
    }

    private static Polynomial equating(int unknown, Complex value) {
        return Polynomial.variable(unknown).minus(Polynomial.of(value));
    }

    /** One of some linear factors is 0. Two that are conjugate have real points only where they meet. */
    static Choice ofFactors(List<Polynomial> factors, boolean isProductReal) {
        List<Way> ways = new ArrayList<>();
        factors.forEach(factor -> ways.add(new Way(List.of(factor))));
        Polynomial first = factors.get(0);
        if (isProductReal && !first.isReal()) {
            ways.add(new Way(
                    List.of(first.realPart(), first.times(new Complex(0, 1)).realPart())));
        }
        return new Choice(ways);
    }
}
