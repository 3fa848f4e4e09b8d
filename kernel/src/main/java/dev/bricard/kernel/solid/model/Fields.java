package dev.bricard.kernel.solid.model;

import dev.bricard.kernel.expr.Evaluator;
import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Parser;
import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.expr.SyntaxError;
import dev.bricard.kernel.expr.Tape;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.model.Node.Parameter;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the fields of the node {@code id}, and words every refusal of it. */
public record Fields(String id, Constants constants) {
    /** Squares and volumes of larger numbers would overflow. */
    public static final double LARGEST = 1e15;

    public Fields(String id) {
        this(id, Constants.NONE);
    }

    public Refusal refusal(Reason reason, String field, String problem) {
        return new Refusal(reason, id, field, "Node '" + id + "' " + problem + ".");
    }

    void require(boolean holds, String field, String problem) {
        if (!holds) {
            throw refusal(Reason.BAD_VALUE, field, problem);
        }
    }

    /** Encloses the decimal that the number stands for. */
    Interval number(String field, double value) {
        require(Math.abs(value) <= LARGEST, field, "has " + value + " in " + field + ", not a number within ±1e15");
        return Rational.of(value).enclosure();
    }

    Interval positive(String field, double value) {
        require(value > 0, field, "needs a " + field + " above 0, not " + value);
        return number(field, value);
    }

    Interval range(String field, double min, double max) {
        Interval range = number(field, min).hull(number(field, max));
        require(min <= max, field, "has a min of " + min + " above its max of " + max);
        return range;
    }

    List<Interval> vector(String field, List<Double> values) {
        require(!values.isEmpty(), field, "has no " + field);
        return values.stream().map(value -> number(field, value)).toList();
    }

    List<Interval> vector(String field, List<Double> values, int length) {
        count(field, values, length);
        return vector(field, values);
    }

    void count(String field, List<?> values, int length) {
        require(values.size() == length, field, "needs " + length + " entries in " + field + ", not " + values.size());
    }

    List<String> names(String field, List<String> names) {
        require(!names.isEmpty(), field, "has no " + field);
        if (names.size() > Graph.MOST_DIMENSIONS) {
            throw refusal(Reason.LIMIT_EXCEEDED, field, "has more than " + Graph.MOST_DIMENSIONS + " " + field);
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            require(Parser.isName(name), field, "has '" + name + "' among its " + field + ", which cannot be a name");
            require(seen.add(name), field, "has '" + name + "' twice among its " + field);
        }
        return names;
    }

    public Expr expression(String field, String text, List<String> variables) {
        try {
            return Parser.parse(
                    text,
                    name -> variables.contains(name)
                            ? Optional.of(Expr.variable(variables.indexOf(name)))
                            : constants.value(id, name).map(Expr::of));
        } catch (SyntaxError error) {
            throw refusal(error.reason(), field, "has a fault in its " + field + ": " + error.getMessage());
        }
    }

    /** The value of an expression in constants alone. Sums and products are exact until the end, so 0.1 + 0.2 is 0.3. */
    public double value(String field, String text) {
        Expr expression = expression(field, text, List.of());
        double value = expression
                .constant()
                .map(Rational::doubleValue)
                .orElseGet(() -> new Evaluator().value(Tape.of(expression)));
        require(Double.isFinite(value), field, "has no finite value for its " + field + ", which is " + text);
        return value;
    }

    /** Expressions whose variable i is parameter i. */
    public List<Expr> expressions(String field, List<String> texts, List<Parameter> parameters) {
        List<String> names =
                names("parameters", parameters.stream().map(Parameter::name).toList());
        return IntStream.range(0, texts.size())
                .mapToObj(i -> expression(field + "[" + i + "]", texts.get(i), names))
                .toList();
    }
}
