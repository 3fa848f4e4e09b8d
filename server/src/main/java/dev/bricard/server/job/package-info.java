/**
 * Shares the cores, the heap and the clock between calls.
 *
 * <p>{@link dev.bricard.server.job.Jobs} is the way in. All of it acts when a kernel call checks its budget, so a new
 * service needs no code of its own for it. That check is where a job waits for a core, and where it learns that it was
 * cancelled, or is out of time or memory.
 *
 * <p>{@link dev.bricard.server.job.Memory} shrinks a daemon that has no calls.
 */
@NullMarked
package dev.bricard.server.job;

import org.jspecify.annotations.NullMarked;
