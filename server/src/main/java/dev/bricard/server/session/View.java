package dev.bricard.server.session;

import dev.bricard.server.wire.Form;
import java.util.Locale;

/** The document that a query is about, and the others in its session, at one revision. Valid only inside the query. */
public final class View {
    private final Documents documents;
    private final String name;
    private final long revision;

    View(Documents documents, String name, long revision) {
        this.documents = documents;
        this.name = name;
        this.revision = revision;
    }

    public String name() {
        return name;
    }

    /** 0 for a document that came with the request. */
    public long revision() {
        return revision;
    }

    /** The document asked about, which is refused if it is of another kind. */
    public <D extends LiveDocument> D document(Class<D> kind) {
        return document(name, kind);
    }

    /** Any document of the same session. */
    public <D extends LiveDocument> D document(String named, Class<D> kind) {
        LiveDocument document = documents.get(named);
        if (!kind.isInstance(document)) {
            throw Form.bad(
                    named,
                    "document",
                    "The document \"" + named + "\" is a " + noun(document.getClass()) + ", not a " + noun(kind) + ".");
        }
        return kind.cast(document);
    }

    SessionParameters parameters() {
        return documents.parameters();
    }

    private static String noun(Class<?> kind) {
        return kind.getSimpleName().replace("Document", "").toLowerCase(Locale.ROOT);
    }
}
