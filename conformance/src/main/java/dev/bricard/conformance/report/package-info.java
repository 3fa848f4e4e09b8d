/** Writes results for a terminal, for a CI server and for a browser. What a daemon or a host said stays text. */
@NullMarked
package dev.bricard.conformance.report;

import org.jspecify.annotations.NullMarked;
