package dev.bricard.server.store;

/**
 * Where a session stands after a change.
 *
 * @param undo the revision that an undo would take back, or 0
 * @param redo the revision that a redo would take back, or 0
 */
public record Head(long revision, long undo, long redo) {}
