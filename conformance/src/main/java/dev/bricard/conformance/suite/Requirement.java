package dev.bricard.conformance.suite;

import dev.bricard.conformance.wire.Bundle;
import java.util.List;
import java.util.regex.Pattern;

/** A numbered rule of docs/protocol.md. */
public record Requirement(String id, String text, String reason) {
    private static final Pattern ROW = Pattern.compile("^\\| ([SH]\\d+) \\| (.+) \\| (.+) \\|$", Pattern.MULTILINE);

    public static List<Requirement> all() {
        return ROW.matcher(Bundle.read("protocol.md"))
                .results()
                .map(row -> new Requirement(row.group(1), row.group(2), row.group(3)))
                .toList();
    }

    public Role role() {
        return id.startsWith("S") ? Role.SERVER : Role.HOST;
    }
}
