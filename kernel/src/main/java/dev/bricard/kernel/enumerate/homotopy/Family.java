package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The square systems f(x, p) + c = 0, for all parameters p and constants c.
 *
 * @param shapes the polynomials f, without constant terms; the unknowns come first, and then the parameters
 * @param groups for each unknown, a number that it shares with the other coordinates of its point
 * @param definitions the equations that only name a product, whose constants stay at 0
 */
public record Family(List<Polynomial> shapes, int parameters, List<Integer> groups, Set<Integer> definitions) {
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
