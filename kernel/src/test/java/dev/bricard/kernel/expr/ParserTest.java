package dev.bricard.kernel.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private static final List<String> NAMES = List.of("x", "höhe");

    private static Expr parse(String text) {
        return Parser.parse(text, NAMES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2                         | -9
            2^x^2                        | 512
            2^-höhe                      | 0.25
            (-x)^3                       | -27
            1 - x - höhe                 | -4
            12 / x / höhe                | 2
            x - -höhe * +2               | 7
            1.5e1 + .5 + 2.              | 17.5
            min(5, x, 4) + max(x, höhe)  | 6
            atan2(x, -x) / pi            | 0.75
            log(exp(x)) + sqrt(abs(-16)) | 7
            8^(1/x)                      | 2
            """)
    void readsTheUsualNotation(String text, double expected) {
        assertThat(new Evaluator().value(Tape.of(parse(text)), 3, 2)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x + w        | 5 | unknown name 'w'
            x +          | 4 | found the end
            2 x          | 3 | expected an operator but found 'x'
            (x + 1       | 7 | expected ')'
            x ** 2       | 4 | found '*'
            1 + sin x    | 9 | expected '('
            atan2(x)     | 1 | atan2 takes two arguments
            x / (2 - 2)  | 5 | division by zero
            1e999        | 1 | out of range
            höhe ≤ 1     | 6 | found '≤'
            """)
    void saysWhatIsWrongAndWhere(String text, int position, String words) {
        assertThatExceptionOfType(SyntaxError.class)
                .isThrownBy(() -> parse(text))
                .withMessageContaining(words)
                .withMessageEndingWith("at position " + position)
                .matches(error -> error.position() == position);
    }

    @Test
    void refusesTextPastItsLimits() {
        for (String text : List.of("(".repeat(5_000) + "x", "x" + "+x".repeat(5_000), "1" + " ".repeat(200_000))) {
            assertThatExceptionOfType(SyntaxError.class)
                    .isThrownBy(() -> parse(text))
                    .withMessageContaining("more than");
        }
    }

    @Test
    void constantsAreExactDecimals() {
        assertThat(parse("0.1 + 0.2 - 0.3")).isEqualTo(Expr.ZERO);
        assertThat(parse("sqrt((x - 1)^2)")).isEqualTo(parse("abs(x - 1)"));
    }

    @Test
    void foldingKeepsTheDomain() {
        for (String text : List.of("0 * sqrt(x)", "log(x) - log(x)", "sqrt(x)^2", "sqrt(x)^0")) {
            assertThat(new Evaluator().value(Tape.of(parse(text)), -1)).as(text).isNaN();
        }
    }

    @Test
    void aNegativeConstantTooLongToFoldCanBeAddedAndSubtracted() {
        assertThat(parse("x - 1e308 / -1e-999")).isEqualTo(parse("x + 1e308 / 1e-999"));
        assertThat(parse("x + 1e308 / -1e-999")).isEqualTo(parse("x - 1e308 / 1e-999"));
    }

    @Test
    void twoWaysOfWritingAPolynomialAreEqual() {
        assertThat(Polynomial.of(parse("(x + höhe)^2 / 2 + x * (sin(x)^2 + cos(x)^2)")))
                .isEqualTo(Polynomial.of(parse("x + höhe*x + 0.5*(höhe^2 + x^2)")))
                .isNotEqualTo(Polynomial.of(parse("x + höhe*x + 0.5*(höhe^2 - x^2)")));
    }
}
