package dev.bricard.kernel.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Refusal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
    private static final String POINTS = "point a 0 0; point b 4 0; point c 4 3; point d 0 3; segment ab a b;";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 | point a 1 1                          | DUPLICATE_ID | a | id       | used twice
            2 | x: fixed a; x: fixed b               | DUPLICATE_ID | x | id       | used twice
            2 | segment x a z                        | UNKNOWN_ID   | x | end      | 'z'
            2 | x: fixed z                           | UNKNOWN_ID   | x | entities | 'z'
            2 | segment x a ab                       | BAD_OPERANDS | x | end      | not the segment 'ab'
            2 | segment x a a                        | BAD_OPERANDS | x | end      | as its start and its end
            2 | x: coincident a ab                   | BAD_OPERANDS | x | entities | takes two points
            2 | x: horizontal a b c                  | BAD_OPERANDS | x | entities | point 'c'
            2 | x: fixed                             | BAD_OPERANDS | x | entities | given nothing
            2 | x: radius a = 1 suppressed           | BAD_OPERANDS | x | entities | a circle
            2 | x: tangent ab ab                     | BAD_OPERANDS | x | entities | different
            2 | point x NaN 0                        | BAD_VALUE    | x | x        | NaN
            2 | point x 0 1e300                      | BAD_VALUE    | x | y        | 1e100
            2 | point x 0 0 1                        | BAD_VALUE    | x | z        | must be 0
            2 | point x 0 0 weight=-1                | BAD_VALUE    | x | weight   | 1e-6
            2 | circle x a 0                         | BAD_VALUE    | x | radius   | above 0
            2 | x: length ab = -1                    | BAD_VALUE    | x | value    | negative
            2 | x: length ab = Infinity              | BAD_VALUE    | x | value    | finite
            2 | x: horizontal ab reference           | BAD_VALUE    | x | reference | no value
            2 | x: distance c ab = 1 side=INSIDE     | BAD_VALUE    | x | side     | LEFT, RIGHT
            2 | x: length ab = 1 side=LEFT           | BAD_VALUE    | x | side     | no sides
            2 | sphere x a 1                         | BAD_OPERANDS | x | ""       | dimension 3
            2 | x: distanceZ a b = 1                 | BAD_OPERANDS | x | entities | in space
            2 | x: coplanar a b c d                  | BAD_OPERANDS | x | entities | in space
            2 | spline x a b c d knots=0,0,1,1       | BAD_VALUE    | x | knots    | need 8
            2 | spline x a b c d knots=0,0,0,2,1,3,3,3 | BAD_VALUE  | x | knots    | decrease
            2 | spline x a b c d knots=1,1,1,1,1,1,1,1 | BAD_VALUE  | x | knots    | no range
            2 | spline x a b c d degree=1 knots=0,0,1,1,2,2 | BAD_VALUE | x | knots | breaks the curve
            2 | spline x a b c d weights=1,0,1,1     | BAD_VALUE    | x | weights  | above 0
            2 | spline x a b c                       | BAD_VALUE    | x | controlPoints | needs 4
            2 | body one ab; body x b c              | BAD_OPERANDS | x | members  | body 'one' holds too
            2 | body one ab; body x one              | BAD_OPERANDS | x | members  | nest
            3 | arc x a b c                          | BAD_OPERANDS | x | ""       | workplane
            3 | circle x a 1                         | BAD_VALUE    | x | normal   | needs a normal
            3 | plane x 0 0 0 1                      | BAD_VALUE    | x | normal   | zero normal
            3 | workplane x 0 0 0 0 0 1 0 0 2        | BAD_VALUE    | x | xAxis    | along its normal
            3 | point x 0 0 on=ab                    | BAD_OPERANDS | x | drawnOn  | not a workplane
            3 | workplane w 0 0 0 0 0 1 1 0 0; segment x a b on=w | BAD_OPERANDS | x | start | 'a' is not
            3 | x: angle a b c = 200°                | BAD_VALUE    | x | value    | from 0 to π
            4 | fixed a                              | BAD_VALUE    | "" | dimension | 2 or 3
            """)
    void namesTheItemTheFieldAndTheCause(
            int dimension, String fault, Refusal.Reason reason, String id, String field, String cause) {
        assertThatThrownBy(() -> Answer.to(Sketches.parse(dimension, POINTS + fault)))
                .isInstanceOfSatisfying(Refusal.class, refusal -> {
                    assertThat(List.of(refusal.reason(), refusal.id(), refusal.field()))
                            .containsExactly(reason, id, field);
                    assertThat(refusal.getMessage()).contains(cause, id);
                });
    }
}
