package dev.bricard.kernel.mesh;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.Solid;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.model.Model;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.solid.query.Patch;
import dev.bricard.kernel.work.Budget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A node cut to its model's bounds, or a set made from that. The model is copied, with nodes added. */
record Subject(Graph graph, String id) {
    /** The node {@code id}, or the root if that is empty. */
    static Subject of(Graph graph, String id) {
        Subject node = new Subject(graph, new Solid(graph, id).id());
        Box bounds = graph.bounds(node.id, graph.extent(node.id));
        Subject box = node.with(new Node.Cuboid(
                bounds.sides().stream().map(Interval::lo).toList(),
                bounds.sides().stream().map(Interval::hi).toList()));
        return box.with(new Node.Intersection(List.of(box.id, node.id)));
    }

    Subject with(Node node) {
        Map<String, Node> nodes = new LinkedHashMap<>(graph.model().nodes());
        String fresh = id;
        while (nodes.containsKey(fresh)) {
            fresh += "′";
        }
        nodes.put(fresh, node);
        return new Subject(new Graph(new Model(nodes, fresh, Optional.empty(), List.of())), fresh);
    }

    /** The shadow along z of its part between two heights. */
    Subject projected(double bottom, double top) {
        return with(new Node.Projection(id, List.of(new Node.Drop(2, bottom, top))));
    }

    Box extent() {
        return graph.extent(id);
    }

    /** Its formula, and a box with room all round it. A bare equation has no interior, and is left out. */
    Patch patch(Budget budget) {
        Patch whole = new Solid(graph, id).patch(budget);
        return new Patch(
                whole.box(), whole.formula().map(leaf -> leaf instanceof Formula.Equality ? Constant.FALSE : leaf));
    }
}
