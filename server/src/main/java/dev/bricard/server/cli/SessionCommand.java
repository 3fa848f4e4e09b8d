package dev.bricard.server.cli;

import dev.bricard.server.json.JsonWriter;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.CreateSessionResponse;
import dev.bricard.v1.DeleteSessionRequest;
import dev.bricard.v1.DeleteSessionResponse;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.GetSessionRequest;
import dev.bricard.v1.ListSessionsRequest;
import dev.bricard.v1.ListSessionsResponse;
import dev.bricard.v1.Session;
import dev.bricard.v1.SessionServiceGrpc;
import dev.bricard.v1.SessionServiceGrpc.SessionServiceBlockingStub;
import dev.bricard.v1.SessionSummary;
import dev.bricard.v1.SketchChange;
import dev.bricard.v1.SolveStatus;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "session",
        description = "Import, export, list and delete sessions, in a data folder or on a running daemon.",
        footer = {
            "",
            "Examples:",
            "  bricard session import examples/bracket.json",
            "  bricard session list --server 127.0.0.1:7411",
            "  bricard session export ID --output saved.json"
        })
final class SessionCommand {
    private SessionCommand() {}

    static CommandLine create(Terminal terminal) {
        return new CommandLine(new SessionCommand())
                .addSubcommand(new Import(terminal))
                .addSubcommand(new Export(terminal))
                .addSubcommand(new Listing(terminal))
                .addSubcommand(new Delete(terminal));
    }

    private abstract static class Action implements Callable<Integer> {
        final Terminal terminal;

        @Option(names = "--json", description = "Print JSON, and nothing else.")
        boolean json;

        @Mixin
        private ServerOption server = new ServerOption();

        @Mixin
        private DataOption data = new DataOption();

        Action(Terminal terminal) {
            this.terminal = terminal;
        }

        abstract Exit run();

        @Override
        public Integer call() {
            if (server.given() && data.given()) {
                throw new Complaint("Give --server or --data, not both.");
            }
            try {
                return run().status();
            } catch (RuntimeException failure) {
                if (!json) {
                    throw failure;
                }
                terminal.say(JsonWriter.error(Complaint.sentence(failure)));
                return Exit.REFUSED.status();
            }
        }

        <T> T ask(Function<SessionServiceBlockingStub, T> question) {
            Optional<Link> remote = data.given() ? Optional.empty() : server.remote(terminal);
            try (Link link = remote.orElseGet(this::local)) {
                return question.apply(SessionServiceGrpc.newBlockingStub(link.channel()));
            }
        }

        /** Only an import makes a data folder: to the others, one that is missing is empty. */
        private Link local() {
            Path folder = data.folder(terminal);
            return Link.inProcess(
                    this instanceof Import || SqliteDatabase.existsIn(folder)
                            ? SqliteDatabase.in(folder)
                            : SqliteDatabase.temporary());
        }
    }

    @Command(name = "import", description = "Make a session from a document or an exported session.")
    private static final class Import extends Action {
        @Parameters(paramLabel = "FILE", description = "A JSON file, or - for standard input.")
        private String file = "";

        Import(Terminal terminal) {
            super(terminal);
        }

        @Override
        Exit run() {
            CreateSessionResponse created = Terminal.naming(file, () -> {
                var request = CreateSessionRequest.newBuilder().addAllDocuments(DocumentFile.read(terminal, file));
                return ask(daemon -> daemon.createSession(request.build()));
            });
            terminal.say(
                    json
                            ? JsonWriter.line(Map.of("session", created.getSession()))
                            : "Made session " + created.getSession() + ".");
            Exit exit = Exit.DONE;
            for (DocumentChange document : created.getChange().getDocumentsList()) {
                SketchChange sketch = document.getSketch();
                if (document.hasSketch() && sketch.getStatus() != SolveStatus.SOLVE_STATUS_SOLVED) {
                    terminal.warn(document.getName() + " is kept as drawn: "
                            + SolveSummary.verdict(sketch.getStatus(), sketch.getDiagnosis()) + ".");
                    exit = Exit.UNFINISHED;
                }
            }
            return exit;
        }
    }

    @Command(name = "export", description = "Print a session's documents as JSON, which import reads back.")
    private static final class Export extends Action {
        @Parameters(paramLabel = "ID", description = "The session.")
        private String id = "";

        @Option(
                names = {"-o", "--output"},
                paramLabel = "OUT",
                description = "Write to this file instead.")
        private String output = Terminal.STANDARD;

        Export(Terminal terminal) {
            super(terminal);
        }

        @Override
        Exit run() {
            Session.Builder saved = ask(daemon -> {
                Map<String, Document.Builder> documents = new LinkedHashMap<>();
                daemon.getSession(GetSessionRequest.newBuilder().setSession(id).build())
                        .forEachRemaining(piece -> {
                            for (Document part : piece.getSession().getDocumentsList()) {
                                documents
                                        .computeIfAbsent(part.getName(), name -> Document.newBuilder())
                                        .mergeFrom(part);
                            }
                        });
                Session.Builder session = Session.newBuilder().setId(id);
                documents
                        .values()
                        .forEach(document ->
                                session.addDocuments(document.clearStatus().clearDiagnosis()));
                return session;
            });
            OutputFile.write(terminal, output, json ? JsonWriter.line(saved) + "\n" : JsonWriter.file(saved));
            return Exit.DONE;
        }
    }

    @Command(name = "list", description = "List the sessions.")
    private static final class Listing extends Action {
        Listing(Terminal terminal) {
            super(terminal);
        }

        @Override
        Exit run() {
            ListSessionsResponse all = ask(daemon -> {
                ListSessionsResponse.Builder pages = ListSessionsResponse.newBuilder();
                do {
                    var next = ListSessionsRequest.newBuilder().setPageToken(pages.getNextPageToken());
                    pages.clearNextPageToken().mergeFrom(daemon.listSessions(next.build()));
                } while (!pages.getNextPageToken().isEmpty());
                return pages.build();
            });
            if (json) {
                terminal.say(JsonWriter.line(all));
            } else if (all.getSessionsCount() == 0) {
                terminal.say("There are no sessions.");
            } else {
                row("SESSION", "REVISION", "CHANGED", "DOCUMENTS");
                for (SessionSummary session : all.getSessionsList()) {
                    Instant changed =
                            Instant.ofEpochSecond(session.getUpdateTime().getSeconds());
                    row(session.getId(), session.getRevision(), changed, Words.list(session.getDocumentsList()));
                }
            }
            return Exit.DONE;
        }

        private void row(Object id, Object revision, Object changed, Object documents) {
            terminal.say(String.format(Locale.ROOT, "%-36s  %8s  %-20s  %s", id, revision, changed, documents));
        }
    }

    @Command(name = "delete", description = "Remove a session and its history for good.")
    private static final class Delete extends Action {
        @Parameters(paramLabel = "ID", description = "The session.")
        private String id = "";

        Delete(Terminal terminal) {
            super(terminal);
        }

        @Override
        Exit run() {
            DeleteSessionResponse deleted = ask(daemon -> daemon.deleteSession(
                    DeleteSessionRequest.newBuilder().setSession(id).build()));
            terminal.say(json ? JsonWriter.line(deleted) : "Deleted session " + id + ".");
            return Exit.DONE;
        }
    }
}
