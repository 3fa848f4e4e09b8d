package dev.bricard.kernel.solid.model;

import java.util.Optional;

/** The numbers that names stand for in a model's expressions. A node's own variables hide them. */
@FunctionalInterface
public interface Constants {
    Constants NONE = (node, name) -> Optional.empty();

    /** A finite number, or nothing if the node knows no such name. */
    Optional<Double> value(String node, String name);
}
