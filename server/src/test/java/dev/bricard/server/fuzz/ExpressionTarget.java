package dev.bricard.server.fuzz;

import dev.bricard.kernel.expr.Evaluator;
import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Parser;
import dev.bricard.kernel.expr.SyntaxError;
import dev.bricard.kernel.expr.Tape;
import java.util.List;

/** For Jazzer: any text is a syntax error, or an expression that can be differentiated and evaluated. */
public final class ExpressionTarget {
    /** Bytes past ASCII stand for these, so that whole words are one mutation away. */
    private static final List<String> WORDS = List.of(
            "x",
            "y",
            "pi",
            "+",
            "-",
            "*",
            "/",
            "^",
            "(",
            ")",
            ",",
            "0",
            "2",
            "0.5",
            "1e308",
            "1e-999",
            "99999999999",
            "sqrt(",
            "abs(",
            "min(",
            "max(",
            "sin(",
            "cos(",
            "tan(",
            "atan2(",
            "exp(",
            "log(",
            "é",
            "𝑥",
            "\ud800");

    private ExpressionTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        parses(input);
    }

    static boolean parses(byte[] input) {
        StringBuilder text = new StringBuilder();
        for (byte each : input) {
            text.append(each < 0 ? WORDS.get(Math.floorMod(each, WORDS.size())) : String.valueOf((char) each));
        }
        Expr expression;
        try {
            expression = Parser.parse(text.toString(), List.of("x", "y"));
        } catch (SyntaxError refused) {
            return false;
        }
        for (Expr each : List.of(expression, expression.derivative(0))) {
            new Evaluator().value(Tape.of(each), 0.5, -2);
        }
        return true;
    }
}
