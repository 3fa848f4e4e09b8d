package dev.bricard.kernel.region.arrangement;

/** Which places are inside, given how often each layer winds round them. Never a place that neither winds round. */
@FunctionalInterface
public interface WindingRule {
    boolean contains(int first, int second);
}
