package dev.bricard.kernel.solid.model;

import dev.bricard.kernel.interval.Box;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Nodes by id, with what is asked of them.
 *
 * @param root the node that a query is about unless it names another, or empty
 * @param bounds the part of space that queries look at; without them, a node is looked at whole if it is bounded
 */
public record Model(
        Map<String, Node> nodes,
        String root,
        Optional<Box> bounds,
        List<Requirement> requirements,
        Constants constants) {
    /** A demand that a node be empty, or that it not be. */
    public record Requirement(String id, String node, boolean empty) {}

    public Model(Map<String, Node> nodes, String root, Optional<Box> bounds, List<Requirement> requirements) {
        this(nodes, root, bounds, requirements, Constants.NONE);
    }

    public Model {
        nodes = Collections.unmodifiableMap(new LinkedHashMap<>(nodes));
        requirements = List.copyOf(requirements);
    }
}
