package dev.bricard.server.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import org.jspecify.annotations.Nullable;

/** Writes events. Values go in fields, so that a host's text can neither forge a line nor change a message. */
public enum Log {
    DEBUG,
    INFO,
    WARNING,
    ERROR;

    private static volatile Log threshold = WARNING;

    /** Writes this level and those above it from now on, and takes over the warnings of the libraries. */
    public void enable() {
        threshold = this;
        LogManager.getLogManager().reset();
        java.util.logging.Logger root = java.util.logging.Logger.getLogger("");
        root.setLevel(Level.WARNING);
        root.addHandler(new Libraries());
    }

    public boolean isEnabled() {
        return compareTo(threshold) >= 0;
    }

    public void write(String message, Map<String, ?> fields) {
        write(message, fields, null);
    }

    public void write(String message, Map<String, ?> fields, @Nullable Throwable cause) {
        if (!isEnabled()) {
            return;
        }
        JsonObject line = new JsonObject();
        line.addProperty("time", Instant.now().toString());
        line.addProperty("level", name().toLowerCase(Locale.ROOT));
        line.addProperty("message", message);
        new TreeMap<String, Object>(fields).forEach((name, value) -> {
            if (value instanceof Number number) {
                line.addProperty(name, number);
            } else {
                line.addProperty(name, value.toString());
            }
        });
        if (cause != null) {
            StringWriter trace = new StringWriter();
            cause.printStackTrace(new PrintWriter(trace));
            line.addProperty("error", trace.toString());
        }
        System.err.writeBytes((line + "\n").getBytes(UTF_8));
        System.err.flush();
    }

    private static final class Libraries extends Handler {
        private final SimpleFormatter formatter = new SimpleFormatter();

        @Override
        public void publish(LogRecord event) {
            Log level = Level.SEVERE.equals(event.getLevel()) ? ERROR : WARNING;
            level.write(
                    formatter.formatMessage(event),
                    Map.of("library", String.valueOf(event.getLoggerName())),
                    event.getThrown());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
