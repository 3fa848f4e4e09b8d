package dev.bricard.kernel.figure;

/**
 * One end of a range. Its row's formula is the room that is left, which may be anything from 0 up.
 *
 * @param upper whether it is the high end
 * @param entity the id of the curve whose own end it is, or empty
 */
public record Stop(Row row, boolean upper, String entity) {}
