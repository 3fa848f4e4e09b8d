package dev.bricard.kernel.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Refusal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
    private static final String PLATE = """
            point a 0 0; point b 41 1; point c 39 26; point d 1 24; segment ab a b; segment bc b c; segment cd c d
            segment da d a; fixed a; horizontal ab; vertical bc; horizontal cd; vertical da
            """;

    private static double parameter(Answer answer, String name) {
        return answer.sketch().parameters().stream()
                .filter(p -> p.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @Test
    void expressionsReadParametersAndDimensionsInAnyOrder() {
        Answer answer = Answer.sound(
                Sketches.flat(PLATE
                        + "tall: length bc = half+5; parameter half wide/2; wide: length ab = w^2; parameter w 6"),
                0);
        answer.assertAt("c", 36, 23);
        assertThat(answer.constraint("tall").value()).isEqualTo(23);
        assertThat(parameter(answer, "half")).isEqualTo(18);
    }

    @Test
    void aParameterHidesTheDimensionOfItsName() {
        Answer.sound(Sketches.flat(PLATE + "width: length ab = width; length bc = width/2; parameter width 50"), 0)
                .assertAt("c", 50, 25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sqrt(x);3",
                "abs(1-x);8",
                "min(x,4)+max(x,20);24",
                "-x^2+100;19",
                "2^x/16;32",
                "exp(log(x));9",
                "x^1.5;27",
                "10*(sin(x)^2+cos(x)^2);10",
                "tan(atan2(x,3));3",
                "x^(9/x);9"
            })
    void everyFunctionHoldsOfAMeasuredDimension(String expression, double height) {
        Answer.sound(Sketches.flat(PLATE + "x: length ab reference; length cd = 9; length bc = " + expression), 0)
                .assertAt("c", 9, height);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void aFreeParameterIsSolvedInAnyUnit(double unit) {
        Answer answer = Answer.sound(
                Sketches.flat(PLATE
                        + "parameter k 0 free; length ab = k*%s; length bc = k*%1$s/2; distance a c = 50"
                                .formatted(unit)),
                0);
        assertThat(parameter(answer, "k") * unit).isCloseTo(Math.sqrt(2000), within(1e-8));
        assertThat(Answer.to(answer.sketch()).sketch().entities())
                .isEqualTo(answer.sketch().entities());
    }

    @Test
    void aFreeParameterIsAFreedomEvenIfNothingReadsIt() {
        Answer.sound(
                Sketches.flat(PLATE + "parameter k 20 free; parameter idle 1 free; length ab = 2*k; length bc = k"), 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1e-15", "1e12"})
    void theFactorOfAnEquationDoesNotMatter(String factor) {
        Answer.sound(
                        Sketches.flat(PLATE
                                + "w: length ab reference; h: length bc reference; equation = (w*h-960)*%s; equation = w+h-64"
                                        .formatted(factor)),
                        0)
                .assertAt("c", 40, 24);
    }

    @Test
    void anAngleReadsFromNothingToAWholeTurn() {
        String arms =
                "point o 0 0; point p 4 -3; point q 1 5; segment op o p; segment oq o q; fixed o; length op = 5; length oq = 2";
        for (String turn : List.of("; turn: angle op = -90°", "; turn: angle op reference; distanceX p = 0")) {
            Answer.sound(Sketches.flat(arms + turn + "; angle oq = turn/3"), 0).assertAt("q", 0, 2);
        }
    }

    @Test
    void anExpressionThatComesToZeroIsACoincidence() {
        Answer.sound(Sketches.flat("point a 0 0; point b 1 1; fixed a; parameter gap 2; distance a b = gap-2"), 0)
                .assertAt("b", 0, 0);
    }

    @Test
    void aConflictNamesTheDimensionThatAnExpressionReads() {
        Answer answer = Answer.to(
                Sketches.flat(PLATE + "wide: length ab = 40; half: length bc = wide/2; tall: distance b c = 25"));
        assertThat(answer.conflicting())
                .singleElement()
                .satisfies(set -> assertThat(set).containsExactlyInAnyOrder("wide", "half", "tall"));
    }

    @Test
    void anEquationOfConstantsIsIdleOrInConflict() {
        String constants = "parameter a 0.1; parameter b 0.2; sum: equation = a+b-";
        assertThat(Answer.to(Sketches.flat(constants + "0.3")).redundant()).containsExactly(List.of("sum"));
        assertThat(Answer.to(Sketches.flat(constants + "0.31")).conflicting()).containsExactly(List.of("sum"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "parameter x y+1; parameter y 2*x|'x' → 'y' → 'x'",
                "one: length ab = two; two: length bc = one|'one' → 'two' → 'one'",
                "wide: length ab = wdth|'wide' (length) names 'wdth'",
                "level: horizontal a c; length ab = level|neither a parameter nor a dimension",
                "parameter n 0; wide: length ab = 10/n|'wide' (length) has an expression that divides by zero",
                "parameter n 0; parameter m 0/n|Parameter 'm' has an expression that divides by zero",
                "parameter n -1; length ab = sqrt(n)|takes the sqrt",
                "parameter n -1; length ab = n|cannot be negative",
                "wide: length ab = 2*(3|expected ')'",
                "parameter pi 3|neither pi nor a function",
                "parameter w 1; parameter w 2|name 'w' is used twice",
                "parameter w 1; parameter v w free|is free",
                "wide: length ab min=5 max=4|'wide' (length) has its min, 5.0, above its max, 4.0",
                "length ab min=NaN|finite",
                "length ab min=1 reference|is a range",
                "angle ab min=-1 max=1|from 0 to 2π"
            })
    void whatHasNoMeaningIsRefusedByName(String addition, String complaint) {
        assertThatThrownBy(() -> Answer.to(Sketches.flat(PLATE + addition)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void aLongChainOfUnknownsIsSolvedOrRefusedButNeverOverflows() {
        IntFunction<Sketch> chain = length -> Sketches.flat(
                PLATE + "parameter p0 1 free; length bc = 20; length cd = 40; length ab = p" + length + ";"
                        + IntStream.range(0, length)
                                .mapToObj(i -> "parameter p" + (i + 1) + " p" + i + "+1")
                                .collect(Collectors.joining(";")));
        assertThat(parameter(Answer.sound(chain.apply(900), 0), "p0")).isCloseTo(-860, within(1e-6));
        assertThatThrownBy(() -> Answer.to(chain.apply(20_000))).hasMessageContaining("2000 operations");
    }
}
