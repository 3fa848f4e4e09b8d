package dev.bricard.server.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.server.log.Log;
import io.grpc.Status.Code;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Jazzer's targets on seeded inputs. {@code bench/run soak} runs Jazzer itself. */
@Timeout(240)
class FuzzTest {
    private final Random random = new Random(1);

    private byte[] input(int longest) {
        byte[] bytes = new byte[1 + random.nextInt(longest)];
        random.nextBytes(bytes);
        return bytes;
    }

    @Test
    void anyTextIsAnExpressionOrASyntaxError() {
        assertThat(Stream.generate(() -> ExpressionTarget.parses(input(5)))
                        .limit(20_000)
                        .toList())
                .contains(true, false);
    }

    @Test
    void aSpoiltRequestIsAnsweredOrRefused() throws InterruptedException {
        Log.ERROR.enable();
        Set<Code> endings = new HashSet<>();
        for (int i = 0; i < 150; i++) {
            endings.add(RequestTarget.ending(input(30)));
        }
        assertThat(endings).contains(Code.OK, Code.INVALID_ARGUMENT).doesNotContain(Code.UNKNOWN, Code.INTERNAL);
    }
}
