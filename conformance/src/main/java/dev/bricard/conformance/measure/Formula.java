package dev.bricard.conformance.measure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Evaluates one of the API's expressions as it reads it. */
public final class Formula {
    private static final Pattern TOKEN =
            Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[\\p{L}_][\\p{L}\\w]*|\\S");

    private final Deque<String> tokens;
    private final ToDoubleFunction<String> names;

    private Formula(String text, ToDoubleFunction<String> names) {
        tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
        this.names = names;
    }

    /** Not a number if the text is no expression. */
    public static double evaluate(String text, ToDoubleFunction<String> names) {
        Formula formula = new Formula(text, names);
        double value = formula.sum();
        return formula.tokens.isEmpty() ? value : Double.NaN;
    }

    private double sum() {
        double value = product();
        while (true) {
            if (take("+")) {
                value += product();
            } else if (take("-")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = power();
        while (true) {
            if (take("*")) {
                value *= power();
            } else if (take("/")) {
                value /= power();
            } else {
                return value;
            }
        }
    }

    private double power() {
        if (take("-")) {
            return -power();
        }
        double base = atom();
        return take("^") ? Math.pow(base, power()) : base;
    }

    private double atom() {
        if (take("(")) {
            return closed(sum());
        }
        String token = Objects.requireNonNullElse(tokens.poll(), ")");
        if (token.matches("\\.?\\d.*")) {
            return Double.parseDouble(token);
        }
        if (!token.matches("[\\p{L}_].*")) {
            return Double.NaN;
        }
        if (take("(")) {
            return closed(call(token));
        }
        return token.equals("pi") ? Math.PI : names.applyAsDouble(token);
    }

    private double call(String function) {
        double value = sum();
        while (take(",")) {
            value = switch (function) {
                case "min" -> Math.min(value, sum());
                case "max" -> Math.max(value, sum());
                case "atan2" -> Math.atan2(value, sum());
                default -> Double.NaN;
            };
        }
        return switch (function) {
            case "min", "max", "atan2" -> value;
            case "sqrt" -> Math.sqrt(value);
            case "abs" -> Math.abs(value);
            case "sin" -> Math.sin(value);
            case "cos" -> Math.cos(value);
            case "tan" -> Math.tan(value);
            case "exp" -> Math.exp(value);
            case "log" -> Math.log(value);
            default -> Double.NaN;
        };
    }

    private double closed(double value) {
        return take(")") ? value : Double.NaN;
    }

    private boolean take(String token) {
        boolean next = token.equals(tokens.peek());
        if (next) {
            tokens.remove();
        }
        return next;
    }
}
