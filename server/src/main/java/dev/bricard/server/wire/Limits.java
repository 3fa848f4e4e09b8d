package dev.bricard.server.wire;

import dev.bricard.kernel.work.Refusal;

/** The sizes past which a request is refused. {@link Quota} lists them. */
public final class Limits {
    /** The largest request, and the largest file that the command line reads. */
    public static final int MESSAGE_BYTES = 64 << 20;

    /** The size of the pieces of a streamed answer, well below the 4 MiB that gRPC clients accept by default. */
    public static final int CHUNK_BYTES = 1 << 20;

    /** Entities or constraints in one sketch, and edits in one batch. */
    public static final int ITEMS = 1_000_000;

    /** Nodes, or requirements, in one model. */
    public static final int NODES = 100_000;

    public static final int DOCUMENTS = 10_000;
    public static final int ID_CHARACTERS = 1_000;
    public static final int UNDO_DEPTH = 500;

    private Limits() {}

    public static void checkCount(int count, int limit, String field) {
        if (count > limit) {
            throw new Refusal(
                    Refusal.Reason.LIMIT_EXCEEDED,
                    "",
                    field,
                    "There are " + count + " " + field + ", and the limit is " + limit + ".");
        }
    }

    /** Returns an id or a name, unless it is too long. */
    public static String checkId(String id, String field) {
        if (id.length() > ID_CHARACTERS) {
            throw new Refusal(
                    Refusal.Reason.LIMIT_EXCEEDED,
                    "",
                    field,
                    "The " + field + " that begins \"" + id.substring(0, id.offsetByCodePoints(0, 20)) + "\" has "
                            + id.length() + " characters, and the limit is " + ID_CHARACTERS + ".");
        }
        return id;
    }
}
