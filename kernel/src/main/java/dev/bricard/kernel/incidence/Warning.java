package dev.bricard.kernel.incidence;

import java.util.List;

/**
 * A figure is in or near a degenerate position.
 *
 * @param flats what holds in that position
 * @param extraFreedom 0 for a position that is special only in that an incidence theorem fails there
 * @param gap how far the figure is from it, as a share of the size of the part concerned; 0 if it is in it
 */
public record Warning(List<Incidence> flats, int extraFreedom, double gap, String explanation) {}
