package dev.bricard.client;

import dev.bricard.v1.Change;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.Session;
import io.grpc.Status;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The local copy of a session at one revision. It never changes: a change makes a new one. */
public record SessionView(
        String id, long revision, boolean canUndo, boolean canRedo, Map<String, DocumentView> documents) {
    static SessionView empty(String id) {
        return new SessionView(id, 0, false, false, Map.of());
    }

    static SessionView of(Session session) {
        Map<String, DocumentView> documents = new TreeMap<>();
        session.getDocumentsList().forEach(document -> documents.put(document.getName(), DocumentView.of(document)));
        return new SessionView(
                session.getId(),
                session.getRevision(),
                session.getCanUndo(),
                session.getCanRedo(),
                Collections.unmodifiableMap(documents));
    }

    /** The name may be empty if the session has only one document. */
    public DocumentView document(String name) {
        DocumentView found = name.isEmpty() && documents.size() == 1
                ? documents.values().iterator().next()
                : documents.get(name);
        if (found == null) {
            throw missing("document", name);
        }
        return found;
    }

    /** The session's only document, which is a sketch. */
    public SketchView sketch() {
        return sketch("");
    }

    public SketchView sketch(String name) {
        if (document(name) instanceof DocumentView.OfSketch found) {
            return found.sketch();
        }
        throw missing("sketch", name);
    }

    public ModelView model(String name) {
        if (document(name) instanceof DocumentView.OfModel found) {
            return found.model();
        }
        throw missing("model", name);
    }

    private static BricardException missing(String kind, String name) {
        return BricardException.of(
                Status.NOT_FOUND, "The session has no " + kind + " \"" + name + "\".", "DOCUMENT_NOT_FOUND", name);
    }

    public Session toMessage() {
        Session.Builder session = Session.newBuilder()
                .setId(id)
                .setRevision(revision)
                .setCanUndo(canUndo)
                .setCanRedo(canRedo);
        documents.forEach((name, document) -> session.addDocuments(document.toMessage(name)));
        return session.build();
    }

    SessionView after(Change change) {
        Map<String, DocumentView> now = new TreeMap<>(documents);
        for (DocumentChange part : change.getDocumentsList()) {
            if (part.getAdded() || part.getRemoved()) {
                now.remove(part.getName());
            }
            if (!part.getRemoved()) {
                now.put(
                        part.getName(),
                        now.getOrDefault(part.getName(), new DocumentView.Unknown())
                                .after(part));
            }
        }
        return new SessionView(
                id, change.getRevision(), change.getCanUndo(), change.getCanRedo(), Collections.unmodifiableMap(now));
    }
}
