package dev.bricard.conformance.wire;

import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;

/** What was said during one case, for the report of a failure. Nothing is printed until it is asked for. */
public final class Transcript {
    private static final int LINE_CHARACTERS = 2000;

    private record Line(String heading, Object content) {}

    private final List<Line> lines = new ArrayList<>();

    public synchronized void add(String heading, Object content) {
        lines.add(new Line(heading, content));
    }

    public synchronized List<String> lines() {
        return lines.stream()
                .map(line -> line.heading() + " " + Json.excerpt(readable(line.content()), LINE_CHARACTERS))
                .toList();
    }

    private static Object readable(Object content) {
        if (content instanceof Message message) {
            return Json.brief(message);
        }
        return content instanceof Ending ending ? ending.json() : content;
    }
}
