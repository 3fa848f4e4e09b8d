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
 * The square systems f(x, p) + c = 0, for all parameters p and constants c.
 *
 * @param shapes the polynomials f, without constant terms; the unknowns come first, and then the parameters
 * @param groups for each unknown, a number that it shares with the other coordinates of its point
 * @param definitions the equations that only name a product, whose constants stay at 0
 */
public record Family(List<Polynomial> shapes, int parameters, List<Integer> groups, Set<Integer> definitions) {
    /** The deviation of the real and imaginary parts of random coordinates, in a sketch scaled to about 1. */
    private static final double SPREAD = 0.5;

    /** One system of a family. */
    public record Member(List<Complex> parameters, List<Complex> constants) {}

    int size() {
        return shapes.size();
    }

    boolean resembles(Family other) {
        return size() == other.size()
                && parameters == other.parameters
                && definitions.equals(other.definitions)
                && IntStream.range(0, size()).allMatch(i -> shapes.get(i).resembles(other.shapes.get(i)));
    }

    /** A complex vector of the unknowns. */
    double[] randomPoint(SplittableRandom random) {
        // Without parameters to move, only constants of many sizes stir the far roots.
        return Vectors.random(
                2 * size(), parameters > 0 ? SPREAD : SPREAD * Math.exp(random.nextGaussian(0.3, 0.7)), random);
    }

    /** Its constants are the values at a random point, which is the scale on which they matter. */
    Member randomMember(SplittableRandom random) {
        List<Complex> values =
                Stream.generate(() -> randomParameter(random)).limit(parameters).toList();
        List<Complex> constants = new ArrayList<>(through(randomPoint(random), values).constants);
        definitions.forEach(i -> constants.set(i, Complex.ZERO));
        return new Member(values, constants);
    }

    /** Never near 0, which would make a member nearly special, and its roots of very different sizes. */
    private static Complex randomParameter(SplittableRandom random) {
        double angle = random.nextDouble(2 * Math.PI);
        return new Complex(Math.cos(angle), Math.sin(angle)).times(random.nextDouble(0.5, 1));
    }

    /** The member with some parameters that has a root at a point. */
    Member through(double[] root, List<Complex> values) {
        double[] point = Arrays.copyOf(root, 2 * (size() + parameters));
        IntStream.range(0, parameters).forEach(i -> values.get(i).write(point, size() + i));
        return new Member(
                values, shapes.stream().map(shape -> shape.at(point).times(-1)).toList());
    }

    /** The equations of one member. */
    public List<Polynomial> at(Member member) {
        return between(member, member);
    }

    /** The straight homotopy that is one member at time 0 and another at time 1. */
    List<Polynomial> between(Member end, Member start) {
        List<Polynomial> variables = new ArrayList<>();
        IntStream.range(0, size()).forEach(i -> variables.add(Polynomial.variable(i)));
        IntStream.range(0, parameters)
                .forEach(i -> variables.add(line(end.parameters.get(i), start.parameters.get(i))));
        return IntStream.range(0, size())
                .mapToObj(i -> shapes.get(i)
                        .substitute(variables::get)
                        .plus(line(end.constants.get(i), start.constants.get(i))))
                .toList();
    }

    private Polynomial line(Complex end, Complex start) {
        return Polynomial.of(end).plus(start.minus(end), Polynomial.variable(size()));
    }
}
