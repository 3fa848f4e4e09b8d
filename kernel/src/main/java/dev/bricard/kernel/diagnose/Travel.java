package dev.bricard.kernel.diagnose;

import java.util.List;

/** How far a number can go each way from its value, if it is followed there and every other stays. */
public record Travel(double value, End lower, End upper) {
    /**
     * Where it stops, one way.
     *
     * @param value the farthest that was found to work
     * @param open whether nothing stopped it, and the search ended there
     * @param constraints those that conflict just beyond it, if some can be blamed
     */
    public record End(double value, boolean open, List<String> constraints, String explanation) {}
}
