package dev.bricard.server.session;

import dev.bricard.kernel.work.Budget;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.Edit;
import java.util.List;

/** A document in memory. Its session's lock is held for every call. */
public interface LiveDocument {
    /** The whole of it, without its name. */
    Document.Builder snapshot();

    /**
     * Works out a batch, and alters nothing.
     *
     * @param edits the steps that concern this document; for a new one, the first is its {@code add_document}
     */
    Draft propose(List<Edit> edits, Budget budget);

    /** Works out exactly this difference, which an earlier draft gave, and alters nothing. */
    Draft restore(DocumentChange difference, Budget budget);

    /** A change that has been worked out and not yet made. The session fills in the names. */
    interface Draft {
        /** Only what changes, with the verdict on the result. */
        DocumentChange.Builder change();

        /** The difference that takes it back. */
        DocumentChange.Builder inverse();

        /** False if the change should be refused unless the host insists. */
        boolean sound();

        /** Makes the change. It cannot fail. */
        void commit();
    }
}
