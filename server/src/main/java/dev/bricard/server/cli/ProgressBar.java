package dev.bricard.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.Locale;

/** One line on standard error that is drawn over and over, and rubbed out at the end. */
final class ProgressBar implements AutoCloseable {
    private static final int MARKS = 24;
    private static final int WIDEST = 79;

    private final PrintStream err;
    private final boolean visible;
    private int width;

    ProgressBar(Terminal terminal, boolean visible) {
        this.err = new PrintStream(terminal.err(), true, UTF_8);
        this.visible = visible;
    }

    /** @param note what is known so far, in the program's own words */
    void show(double fraction, String note) {
        int marks = (int) (fraction * MARKS);
        draw(String.format(
                Locale.ROOT,
                "[%s%s] %3d%% %s",
                "#".repeat(marks),
                "-".repeat(MARKS - marks),
                (int) (100 * fraction),
                note));
    }

    @Override
    public void close() {
        if (width > 0) {
            draw("");
        }
    }

    private void draw(String text) {
        if (visible) {
            String line = text.substring(0, Math.min(WIDEST, text.length()));
            err.print(line + " ".repeat(Math.max(0, width - line.length())) + "\r");
            err.flush();
            width = line.length();
        }
    }
}
