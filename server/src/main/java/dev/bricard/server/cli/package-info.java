/**
 * The command line.
 *
 * <p>{@link dev.bricard.server.cli.Main} is the way in, and lists the commands. Each is a client of the API, through a
 * channel to a daemon in this process or elsewhere, so it can do nothing that a host cannot. A command that takes a list
 * of files extends {@code BatchCommand}. What goes wrong is a {@code Complaint}: one sentence, and no stack trace.
 */
@NullMarked
package dev.bricard.server.cli;

import org.jspecify.annotations.NullMarked;
