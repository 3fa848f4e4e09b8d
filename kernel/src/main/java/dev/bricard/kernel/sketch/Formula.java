package dev.bricard.kernel.sketch;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Parser;
import dev.bricard.kernel.expr.SyntaxError;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An expression of a sketch, read. Its variables are numbered by their places among its names. */
public record Formula(Expr expression, List<String> names) {
    /** @throws SyntaxError if the text is malformed */
    static Formula parse(String text) {
        Map<String, Expr> variables = new LinkedHashMap<>();
        Expr expression = Parser.parse(
                text, name -> Optional.of(variables.computeIfAbsent(name, unused -> Expr.variable(variables.size()))));
        return new Formula(expression, List.copyOf(variables.keySet()));
    }

    /** The names in a text. One that is empty or malformed has none, and is left for {@link Validation} to judge. */
    public static List<String> namesIn(String text) {
        try {
            return text.isEmpty() ? List.of() : parse(text).names;
        } catch (SyntaxError malformed) {
            return List.of();
        }
    }
}
