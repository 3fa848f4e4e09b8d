package dev.bricard.kernel.expr;

import static java.util.stream.Collectors.toUnmodifiableMap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads an expression by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | function "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
public final class Parser {
    public static final int LONGEST_TEXT = 100_000;
    public static final int DEEPEST_BRACKETS = 200;
    public static final int LONGEST_CHAIN = 1_000;
    private static final int MOST_DIGITS = 2_000;

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?(\\d+))?");
    private static final Map<String, Op> FUNCTIONS = Stream.of(
                    Op.SQRT, Op.ABS, Op.MIN, Op.MAX, Op.SIN, Op.COS, Op.TAN, Op.ATAN2, Op.EXP, Op.LOG)
            .collect(toUnmodifiableMap(Op::spelling, op -> op));

    private final String text;
    private final Function<String, Optional<Expr>> names;
    private int next;
    private int nesting;

    private Parser(String text, Function<String, Optional<Expr>> names) {
        this.text = text;
        this.names = names;
    }

    /**
     * Reads {@code text}, in which each of {@code variables} stands for the variable with its place in that list.
     *
     * @throws SyntaxError if it is malformed, too large, or uses another name
     */
    public static Expr parse(String text, List<String> variables) {
        return parse(
                text,
                name -> Optional.of(variables.indexOf(name))
                        .filter(index -> index >= 0)
                        .map(Expr::variable));
    }

    /** The same, where {@code names} gives what each name stands for, or nothing if it is unknown. */
    public static Expr parse(String text, Function<String, Optional<Expr>> names) {
        Parser parser = new Parser(text, names);
        if (text.length() > LONGEST_TEXT) {
            throw parser.pastLimit("more than " + LONGEST_TEXT + " characters", LONGEST_TEXT);
        }
        Expr expression = parser.sum();
        if (parser.skipSpace() < text.length()) {
            throw parser.expected("an operator");
        }
        return expression;
    }

    /** Whether a variable may be called this: a word that is neither a function nor {@code pi}. */
    public static boolean isName(String name) {
        return NAME.matcher(name).matches() && !FUNCTIONS.containsKey(name) && !name.equals("pi");
    }

    private Expr sum() {
        Expr sum = product();
        while (true) {
            if (take('+')) {
                sum = limited(sum.plus(product()));
            } else if (take('-')) {
                sum = limited(sum.minus(product()));
            } else {
                return sum;
            }
        }
    }

    private Expr product() {
        Expr product = signed();
        while (true) {
            if (take('*')) {
                product = limited(product.times(signed()));
            } else if (take('/')) {
                int start = skipSpace();
                Expr divisor = signed();
                if (divisor.equals(Expr.ZERO)) {
                    throw error("division by zero", start);
                }
                product = limited(product.over(divisor));
            } else {
                return product;
            }
        }
    }

    private Expr signed() {
        if (++nesting > DEEPEST_BRACKETS) {
            throw pastLimit("nested more than " + DEEPEST_BRACKETS + " deep", next);
        }
        Expr result;
        if (take('-')) {
            result = signed().negate();
        } else if (take('+')) {
            result = signed();
        } else {
            Expr base = atom();
            result = take('^') ? base.pow(signed()) : base;
        }
        nesting--;
        return result;
    }

    private Expr atom() {
        if (take('(')) {
            Expr inner = sum();
            require(')');
            return inner;
        }
        Matcher number = NUMBER.matcher(text).region(next, text.length());
        if (number.lookingAt()) {
            return number(number);
        }
        Matcher name = NAME.matcher(text).region(next, text.length());
        if (!name.lookingAt()) {
            throw expected("a number, a name or '('");
        }
        next = name.end();
        Op function = FUNCTIONS.get(name.group());
        if (function != null) {
            return call(function, name.start());
        }
        if (name.group().equals("pi")) {
            return Expr.PI;
        }
        return names.apply(name.group()).orElseThrow(() -> error("unknown name '" + name.group() + "'", name.start()));
    }

    private Expr number(Matcher match) {
        String exponent = match.group(3);
        if (match.group().length() > MOST_DIGITS
                || (exponent != null && exponent.length() > 3)
                || Double.isInfinite(Double.parseDouble(match.group()))) {
            throw error("a number out of range", next);
        }
        next = match.end();
        return Expr.of(Rational.of(new BigDecimal(match.group())));
    }

    private Expr call(Op function, int start) {
        require('(');
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (take(','));
        require(')');
        if ((function == Op.MIN || function == Op.MAX) && arguments.size() > 2) {
            return arguments.stream()
                    .reduce((a, b) -> limited(Expr.apply(function, a, b)))
                    .orElseThrow();
        }
        if (arguments.size() != function.arity()) {
            String wanted = function.arity() == 1 ? "one argument" : "two arguments";
            throw error(function.spelling() + " takes " + wanted + ", not " + arguments.size() + ",", start);
        }
        return Expr.apply(function, arguments.toArray(Expr[]::new));
    }

    private Expr limited(Expr expression) {
        if (expression.depth() > LONGEST_CHAIN) {
            throw pastLimit("more than " + LONGEST_CHAIN + " operations in a chain", next);
        }
        return expression;
    }

    private int skipSpace() {
        while (next < text.length()
                && (Character.isWhitespace(text.charAt(next)) || Character.isSpaceChar(text.charAt(next)))) {
            next++;
        }
        return next;
    }

    private boolean take(char wanted) {
        boolean found = skipSpace() < text.length() && text.charAt(next) == wanted;
        next += found ? 1 : 0;
        return found;
    }

    private void require(char wanted) {
        if (!take(wanted)) {
            throw expected("'" + wanted + "'");
        }
    }

    private SyntaxError expected(String what) {
        String found = next < text.length() ? "'" + Character.toString(text.codePointAt(next)) + "'" : "the end";
        return error("expected " + what + " but found " + found, next);
    }

    private SyntaxError error(String problem, int offset) {
        return new SyntaxError(problem, positionOf(offset), false);
    }

    private SyntaxError pastLimit(String problem, int offset) {
        return new SyntaxError(problem, positionOf(offset), true);
    }

    private int positionOf(int offset) {
        return text.codePointCount(0, offset) + 1;
    }
}
