package dev.bricard.server.session;

import dev.bricard.kernel.work.Budget;
import dev.bricard.server.wire.Form;
import dev.bricard.v1.Box;
import dev.bricard.v1.Document;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.Edit;
import dev.bricard.v1.Model;
import dev.bricard.v1.ModelChange;
import dev.bricard.v1.Node;
import dev.bricard.v1.Requirement;
import java.util.List;

/** A model in a session. It is kept as its host wrote it; {@link Links} checks it against the session's sketches. */
public final class ModelDocument implements LiveDocument {
    /** The change that makes the model from nothing. */
    private ModelChange whole = ModelChange.getDefaultInstance();

    Model model() {
        return model(whole);
    }

    private static Model model(ModelChange whole) {
        Model.Builder model = Model.newBuilder()
                .addAllNodes(whole.getNodesList())
                .addAllRequirements(whole.getRequirementsList())
                .setRoot(whole.getRoot());
        return (whole.hasBounds() ? model.setBounds(whole.getBounds()) : model).build();
    }

    @Override
    public Document.Builder snapshot() {
        return Document.newBuilder().setModel(model());
    }

    @Override
    public Draft propose(List<Edit> edits, Budget budget) {
        Contents contents = new Contents(whole);
        edits.forEach(contents::apply);
        return new ModelDraft(contents.since(ModelChange.getDefaultInstance()));
    }

    @Override
    public Draft restore(DocumentChange difference, Budget budget) {
        return new ModelDraft(sum(List.of(whole, difference.getModel())));
    }

    static ModelChange sum(List<ModelChange> changes) {
        Ledger<Node> nodes = new Ledger<>(Node::getId);
        Ledger<Requirement> requirements = new Ledger<>(Requirement::getId);
        for (ModelChange change : changes) {
            nodes.apply(change.getRemovedNodesList(), change.getNodesList(), change.getNodePositionsList());
            requirements.apply(
                    change.getRemovedRequirementsList(),
                    change.getRequirementsList(),
                    change.getRequirementPositionsList());
        }
        ModelChange.Builder sum = heading(changes.get(changes.size() - 1));
        nodes.inOrder().forEach(placed -> sum.addNodes(placed.item()).addNodePositions(placed.position()));
        requirements
                .inOrder()
                .forEach(placed -> sum.addRequirements(placed.item()).addRequirementPositions(placed.position()));
        return sum.build();
    }

    /** The fields that every change holds in full. */
    private static ModelChange.Builder heading(ModelChange change) {
        ModelChange.Builder heading = ModelChange.newBuilder().setRoot(change.getRoot());
        return change.hasBounds() ? heading.setBounds(change.getBounds()) : heading;
    }

    /** A model that is being edited. */
    private static final class Contents {
        private final Roster<Node> nodes;
        private final Roster<Requirement> requirements;
        private final ModelChange.Builder heading;

        Contents(ModelChange whole) {
            nodes = new Roster<>("node", Node::getId, whole.getNodesList(), whole.getNodePositionsList());
            requirements = new Roster<>(
                    "requirement",
                    Requirement::getId,
                    whole.getRequirementsList(),
                    whole.getRequirementPositionsList());
            heading = heading(whole);
        }

        void apply(Edit edit) {
            switch (edit.getKindCase()) {
                case ADD_DOCUMENT -> {
                    Model model = edit.getAddDocument().getModel();
                    model.getNodesList().forEach(nodes::add);
                    model.getRequirementsList().forEach(requirements::add);
                    heading.setRoot(model.getRoot());
                    setBounds(model.getBounds());
                }
                case ADD_NODE -> nodes.add(edit.getAddNode());
                case CHANGE_NODE -> nodes.change(edit.getChangeNode());
                case REMOVE_NODE -> nodes.remove(edit.getRemoveNode());
                case ADD_REQUIREMENT -> requirements.add(edit.getAddRequirement());
                case REMOVE_REQUIREMENT -> requirements.remove(edit.getRemoveRequirement());
                case SET_ROOT -> heading.setRoot(edit.getSetRoot());
                case SET_BOUNDS -> setBounds(edit.getSetBounds());
                default -> throw Form.misapplied(edit, "model");
            }
        }

        private void setBounds(Box bounds) {
            if (bounds.equals(Box.getDefaultInstance())) {
                heading.clearBounds();
            } else {
                heading.setBounds(bounds);
            }
        }

        ModelChange since(ModelChange earlier) {
            Contents before = new Contents(earlier);
            ModelChange.Builder change = heading.clone()
                    .addAllRemovedNodes(nodes.goneSince(before.nodes))
                    .addAllRemovedRequirements(requirements.goneSince(before.requirements));
            nodes.forEachNewSince(
                    before.nodes, (node, place) -> change.addNodes(node).addNodePositions(place));
            requirements.forEachNewSince(
                    before.requirements,
                    (each, place) -> change.addRequirements(each).addRequirementPositions(place));
            return change.build();
        }
    }

    final class ModelDraft implements Draft {
        private final ModelChange before = whole;
        private final ModelChange after;

        private ModelDraft(ModelChange after) {
            this.after = after;
        }

        Model model() {
            return ModelDocument.model(after);
        }

        @Override
        public DocumentChange.Builder change() {
            return DocumentChange.newBuilder().setModel(new Contents(after).since(before));
        }

        @Override
        public DocumentChange.Builder inverse() {
            return DocumentChange.newBuilder().setModel(new Contents(before).since(after));
        }

        @Override
        public boolean sound() {
            return true;
        }

        @Override
        public void commit() {
            whole = after;
        }
    }
}
