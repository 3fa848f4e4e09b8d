package dev.bricard.conformance.proxy;

import com.google.protobuf.Message;
import dev.bricard.conformance.wire.Ending;
import java.util.List;
import java.util.function.Function;

/** Meddles with one call. What it does not pass on to the line is lost. */
public interface Tamper {
    /** The rest of the way, in both directions. */
    interface Line {
        void request(Message request);

        void answer(Message answer);

        void end(Ending ending);
    }

    default void request(Message request, Line line) {
        line.request(request);
    }

    default void answer(Message answer, Line line) {
        line.answer(answer);
    }

    default void end(Ending ending, Line line) {
        line.end(ending);
    }

    /** Puts any number of answers in place of each. */
    static Tamper answering(Function<Message, List<? extends Message>> rewrite) {
        return new Tamper() {
            @Override
            public void answer(Message answer, Line line) {
                rewrite.apply(answer).forEach(line::answer);
            }
        };
    }
}
