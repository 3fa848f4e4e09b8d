package dev.bricard.client;

import dev.bricard.v1.Box;
import dev.bricard.v1.Model;
import dev.bricard.v1.ModelChange;
import dev.bricard.v1.Node;
import dev.bricard.v1.Requirement;
import java.util.Map;
import java.util.Optional;

/** A model whose parts can be looked up by id. */
public record ModelView(
        Map<String, Node> nodes, Map<String, Requirement> requirements, String root, Optional<Box> bounds) {
    static final ModelView EMPTY = of(Model.getDefaultInstance());

    public static ModelView of(Model model) {
        return new ModelView(
                Items.byId(model.getNodesList(), Node::getId),
                Items.byId(model.getRequirementsList(), Requirement::getId),
                model.getRoot(),
                model.hasBounds() ? Optional.of(model.getBounds()) : Optional.empty());
    }

    public Model toMessage() {
        Model.Builder model = Model.newBuilder()
                .addAllNodes(nodes.values())
                .addAllRequirements(requirements.values())
                .setRoot(root);
        bounds.ifPresent(model::setBounds);
        return model.build();
    }

    ModelView after(ModelChange change) {
        return new ModelView(
                Items.updated(nodes, change.getRemovedNodesList(), change.getNodesList(), Node::getId),
                Items.updated(
                        requirements,
                        change.getRemovedRequirementsList(),
                        change.getRequirementsList(),
                        Requirement::getId),
                change.getRoot(),
                change.hasBounds() ? Optional.of(change.getBounds()) : Optional.empty());
    }
}
