package dev.bricard.conformance.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bricard.conformance.judge.Mismatch;
import dev.bricard.conformance.play.Patience;
import dev.bricard.conformance.wire.Stop;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A child process that talks in lines. Nothing that it does or fails to do can block the runner. */
public final class LineProcess implements AutoCloseable {
    private static final int LONGEST_LINE = 16 << 20;
    private static final int KEPT_LOG_CHARACTERS = 1500;
    private static final Duration GRACE = Duration.ofSeconds(3);

    private final Process process;
    private final BlockingQueue<String> toWrite = new LinkedBlockingQueue<>();
    private final BlockingQueue<Optional<String>> printed = new ArrayBlockingQueue<>(4);
    private final StringBuilder log = new StringBuilder();
    private final Thread writer;
    private final Thread reader;
    private final Thread logger;

    private LineProcess(Process process) {
        this.process = process;
        writer = inBackground(this::writeLines);
        reader = inBackground(this::readLines);
        logger = inBackground(this::readLog);
    }

    /** Stops the run if there is no such program. */
    public static LineProcess start(String what, Callable<Process> launcher) {
        try {
            return new LineProcess(launcher.call());
        } catch (Exception failure) {
            throw new Stop("Cannot start the " + what + ": " + failure.getMessage() + ".");
        }
    }

    void write(String line) {
        toWrite.add(line);
    }

    /** The next line, or a mismatch that says what the process did instead. */
    public String read(Duration limit) {
        Patience patience = new Patience(limit);
        return patience.take(printed)
                .orElseThrow(() -> new Mismatch("printed no line within " + patience))
                .orElseThrow(() -> new Mismatch(
                        hasEnded() ? "ended with status " + process.exitValue() : "closed its standard output"));
    }

    /** The end of its standard error, to follow a sentence. */
    public String lastWords() {
        synchronized (log) {
            return log.isEmpty()
                    ? "."
                    : ". Its standard error ends:\n" + log.toString().strip();
        }
    }

    /** Closes its standard input, and kills it if that does not end it. */
    @Override
    public void close() {
        writer.interrupt();
        if (!hasEnded()) {
            kill();
        }
    }

    void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        List.of(writer, reader).forEach(Thread::interrupt);
    }

    private boolean hasEnded() {
        try {
            if (!process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS)) {
                return false;
            }
            logger.join(GRACE.toMillis());
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void writeLines() throws IOException, InterruptedException {
        try (Writer in = process.outputWriter(UTF_8)) {
            while (true) {
                in.write(toWrite.take() + "\n");
                in.flush();
            }
        }
    }

    private void readLines() throws IOException, InterruptedException {
        try (Reader out = process.inputReader(UTF_8)) {
            StringBuilder line = new StringBuilder();
            for (int next = out.read(); next >= 0; next = out.read()) {
                if (next == '\n' || line.length() == LONGEST_LINE) {
                    printed.put(Optional.of(line.toString()));
                    line.setLength(0);
                } else {
                    line.append((char) next);
                }
            }
        }
        printed.put(Optional.empty());
    }

    private void readLog() throws IOException {
        try (Reader errors = process.errorReader(UTF_8)) {
            char[] buffer = new char[KEPT_LOG_CHARACTERS];
            for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer)) {
                synchronized (log) {
                    log.append(buffer, 0, count).delete(0, Math.max(0, log.length() - KEPT_LOG_CHARACTERS));
                }
            }
        }
    }

    private interface PipeWork {
        void run() throws IOException, InterruptedException;
    }

    private static Thread inBackground(PipeWork work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (IOException | InterruptedException over) {
                        // The process has ended or is being ended, which whoever reads it next will find.
                    }
                },
                "pipe");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
