package dev.bricard.server.wire;

import dev.bricard.kernel.expr.Parser;
import dev.bricard.kernel.solid.model.Graph;
import java.util.Locale;

/** Every limit of the daemon. GetLimits reports this table, and a test holds docs/daemon.md to it. */
public enum Quota {
    MESSAGE_BYTES(Limits.MESSAGE_BYTES, false, "Bytes in a request, or in a file that the command line reads"),
    MESSAGE_VALUES(Runtime.getRuntime().maxMemory() / 256, true, "Messages and strings in a request"),
    ITEMS(Limits.ITEMS, false, "Entities or constraints in a sketch, and elements of a request's list"),
    ID_CHARACTERS(Limits.ID_CHARACTERS, false, "Characters in an id or a name"),
    DOCUMENTS(Limits.DOCUMENTS, false, "Documents in a session"),
    NODES(Limits.NODES, false, "Nodes or requirements in a model"),
    NODE_USES(Graph.MOST_USES, false, "Nodes below one node, counting a shared one at each use"),
    MODEL_NESTING(Graph.DEEPEST_NESTING, false, "Levels of nodes in a model"),
    MODEL_DIMENSIONS(Graph.MOST_DIMENSIONS, false, "Dimensions of a node"),
    EXPRESSION_CHARACTERS(Parser.LONGEST_TEXT, false, "Characters in an expression"),
    EXPRESSION_NESTING(Parser.DEEPEST_BRACKETS, false, "Levels of brackets in an expression"),
    EXPRESSION_DEPTH(Parser.LONGEST_CHAIN, false, "Operations in an expression that each need the one before"),
    UNDO_DEPTH(Limits.UNDO_DEPTH, false, "Changes that can be undone in a row"),
    SESSIONS_PER_OWNER(100_000, true, "Stored sessions of one owner"),
    LOADED_SESSIONS(1_000, true, "Sessions in memory, past which the least recently used leave it"),
    IDLE_SECONDS(300, true, "Time without use after which a session leaves memory"),
    CALLS(10_000, true, "Open calls, watches and drags included"),
    CALLS_PER_OWNER(2_500, true, "Open calls of one owner"),
    JOBS(256, true, "Jobs under way"),
    JOBS_PER_OWNER(64, true, "Jobs of one owner"),
    JOB_SECONDS(1_800, true, "Time for a job"),
    EDIT_SECONDS(60, true, "Time for an edit, an undo or one frame of a drag"),
    MEMORY_BYTES(
            Runtime.getRuntime().maxMemory() / 5 * 3,
            true,
            "Heap in use, past which the call that has allocated most is stopped"),
    JOURNAL_BYTES(256 << 20, true, "Size of a session's journal, past which recording stops");

    private final long usual;
    private final boolean adjustable;
    private final String description;

    Quota(long usual, boolean adjustable, String description) {
        this.usual = usual;
        this.adjustable = adjustable;
        this.description = description;
    }

    /** The name in settings, errors and answers. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public long usual() {
        return usual;
    }

    public boolean adjustable() {
        return adjustable;
    }

    public String description() {
        return description;
    }
}
