/** The daemon's log: one JSON object a line, on standard error. No caller passes it a token or a password. */
@NullMarked
package dev.bricard.server.log;

import org.jspecify.annotations.NullMarked;
