package dev.bricard.kernel.region.arrangement;

/** The segments of an arrangement lie on two layers, each with winding numbers of its own. */
public enum Layer {
    FIRST,
    SECOND
}
