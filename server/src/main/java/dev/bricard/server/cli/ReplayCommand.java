package dev.bricard.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bricard.server.journal.Replay;
import dev.bricard.server.rpc.Daemon;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.wire.Quotas;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Make the calls in a journal again, on a new session, and report the answers that differ.",
        footer = {"", "Examples:", "  bricard serve --journal journals", "  bricard replay journals/SESSION.jsonl"})
final class ReplayCommand implements Callable<Integer> {
    private static final int SHOWN_CHARACTERS = 200;

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A journal that `serve --journal` wrote, or - for standard input.")
    private String file = "";

    @Mixin
    private ServerOption server = new ServerOption();

    ReplayCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Replay.Outcome outcome = Terminal.naming(file, this::replay);
        for (Replay.Difference difference : outcome.differences()) {
            int from = Math.max(
                    0,
                    Arrays.mismatch(
                                    difference.recorded().toCharArray(),
                                    difference.replayed().toCharArray())
                            - SHOWN_CHARACTERS / 2);
            terminal.say("Line " + difference.line() + ", " + difference.method() + ":");
            terminal.say("  recorded: " + excerpt(difference.recorded(), from));
            terminal.say("  replayed: " + excerpt(difference.replayed(), from));
        }
        int count = outcome.differences().size();
        terminal.say(
                "Replayed " + Words.count(outcome.calls(), "call", "calls") + " on session " + outcome.session() + ": "
                        + (count == 0
                                ? "every answer is as recorded."
                                : Words.count(count, "answer differs.", "answers differ.")));
        return (count == 0 ? Exit.DONE : Exit.UNFINISHED).status();
    }

    private Replay.Outcome replay() {
        try (Link link = server.open(terminal);
                Daemon api = new Daemon(SqliteDatabase.temporary(), Quotas.ALONE);
                BufferedReader journal = new BufferedReader(new InputStreamReader(terminal.open(file), UTF_8))) {
            Replay.Outcome outcome = Replay.run(journal, link.channel(), api.methods());
            if (outcome.session().isEmpty() && outcome.differences().isEmpty()) {
                throw new Complaint("The journal holds no session.");
            }
            return outcome;
        } catch (IOException failure) {
            throw Complaint.about("read it", failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Complaint("The replay was interrupted.");
        }
    }

    private static String excerpt(String text, int from) {
        int to = Math.min(text.length(), from + SHOWN_CHARACTERS);
        return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    }
}
