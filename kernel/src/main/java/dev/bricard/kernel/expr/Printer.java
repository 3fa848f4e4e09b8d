package dev.bricard.kernel.expr;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;

/** Writes an expression with no more brackets than it needs. */
final class Printer {
    /** How tightly a piece of text holds together, loosest first. */
    private enum Binding {
        SUM,
        PRODUCT,
        POWER,
        ATOM
    }

    private record Text(String characters, Binding binding) {
        String atLeast(Binding needed) {
            return binding.compareTo(needed) >= 0 ? characters : "(" + characters + ")";
        }
    }

    private Printer() {}

    static String print(Expr expression, IntFunction<String> names) {
        return expression.<Text>reduce((part, operands) -> text(part, operands, names)).characters;
    }

    private static Text text(Expr e, List<Text> operands, IntFunction<String> names) {
        return switch (e.op()) {
            case CONSTANT -> number(e.constant().orElseThrow());
            case PI -> new Text("pi", Binding.ATOM);
            case VARIABLE -> new Text(names.apply(e.index()), Binding.ATOM);
            case NEGATE -> new Text("-" + operands.get(0).atLeast(Binding.PRODUCT), Binding.SUM);
            case SQUARE -> new Text(operands.get(0).atLeast(Binding.ATOM) + "^2", Binding.POWER);
            case ADD -> infix(operands, " + ", Binding.SUM, Binding.PRODUCT);
            case SUBTRACT -> infix(operands, " - ", Binding.SUM, Binding.PRODUCT);
            case MULTIPLY -> infix(operands, "*", Binding.PRODUCT, Binding.PRODUCT);
            case DIVIDE -> infix(operands, "/", Binding.PRODUCT, Binding.POWER);
            case WHOLE_POWER, POWER ->
                new Text(infix(operands, "^", Binding.ATOM, Binding.ATOM).characters, Binding.POWER);
            default ->
                new Text(
                        operands.stream().map(Text::characters).collect(joining(", ", e.op().spelling() + "(", ")")),
                        Binding.ATOM);
        };
    }

    private static Text infix(List<Text> operands, String sign, Binding left, Binding right) {
        return new Text(operands.get(0).atLeast(left) + sign + operands.get(1).atLeast(right), left);
    }

    private static Text number(Rational value) {
        String digits = value.toString();
        Binding unsigned = digits.contains("/") ? Binding.PRODUCT : Binding.ATOM;
        return new Text(digits, value.signum() < 0 ? Binding.SUM : unsigned);
    }
}
