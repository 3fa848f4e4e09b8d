package dev.bricard.conformance.host;

import com.google.protobuf.Message;
import dev.bricard.conformance.proxy.Tamper;
import dev.bricard.conformance.wire.Ending;
import java.util.function.Consumer;

/** Lets some answers through, and breaks the call where the next one, or its end, would have come. */
final class Break implements Tamper {
    private final Consumer<Line> how;
    private int answersLeft;

    Break(int answers, Consumer<Line> how) {
        this.answersLeft = answers;
        this.how = how;
    }

    @Override
    public void answer(Message answer, Line line) {
        if (answersLeft > 0) {
            line.answer(answer);
        } else if (answersLeft == 0) {
            how.accept(line);
        }
        answersLeft--;
    }

    @Override
    public void end(Ending ending, Line line) {
        if (answersLeft >= 0) {
            how.accept(line);
        }
    }
}
