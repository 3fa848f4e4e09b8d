package dev.bricard.kernel.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class OpTest {
    @Test
    void theArctangentAgreesWithTheLibrarys() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            double y = Math.scalb(random.nextGaussian(), random.nextInt(-8, 8) * (i % 3));
            double x = i % 100 == 0 ? y * random.nextInt(-1, 2) : random.nextGaussian();
            double exact = Math.atan2(y, x);
            assertThat(Math.abs(Op.atan2(y, x) - exact)).isLessThanOrEqualTo(4 * Math.ulp(exact));
        }
        assertThat(Op.atan2(0, -1)).isEqualTo(Math.PI);
        assertThat(Op.atan2(0, 0)).isNaN();
        assertThat(Op.atan2(Double.NaN, 1)).isNaN();
    }
}
