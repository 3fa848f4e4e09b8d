package dev.bricard.server.session;

import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import dev.bricard.server.wire.ModelCodec;
import dev.bricard.v1.DocumentChange;
import dev.bricard.v1.Model;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks the models of a session as a batch would leave it: each is a sound graph, with the values that the sketches'
 * parameters would have. Outlines are not looked at, since they are open for much of the time that a user is drawing.
 */
final class Links {
    private final SessionParameters parameters;

    private Links(SessionParameters parameters) {
        this.parameters = parameters;
    }

    /** Checks what the drafts make of the documents {@code before}, which is the documents {@code after}. */
    static void check(
            Map<String, LiveDocument> before, Map<String, LiveDocument> after, Map<String, LiveDocument.Draft> drafts) {
        if (after.values().stream().noneMatch(ModelDocument.class::isInstance)) {
            return;
        }
        Links links = new Links(SessionParameters.of(after, drafts));
        boolean disturbed = !links.parameters.equals(SessionParameters.of(before, Map.of()));
        after.forEach((name, document) -> {
            if (drafts.get(name) instanceof ModelDocument.ModelDraft draft) {
                links.checkEdited(draft.model(), draft.change());
            } else if (disturbed && document instanceof ModelDocument model) {
                links.checkUntouched(name, model.model());
            }
        });
    }

    private void checkEdited(Model model, DocumentChange.Builder change) {
        var decoded = decode(model);
        Set<String> removed = new HashSet<>(change.getModel().getRemovedNodesList());
        decoded.nodes()
                .forEach(
                        (id, node) -> node.operands().forEach(used -> requireKept(used, removed, "node '" + id + "'")));
        decoded.requirements().forEach(each -> requireKept(each.node(), removed, "requirement '" + each.id() + "'"));
        requireKept(decoded.root(), removed, "the model, as its root");
        new Graph(decoded);
    }

    private static void requireKept(String id, Set<String> removed, String user) {
        if (removed.contains(id)) {
            throw new Fields(id).refusal(Reason.IN_USE, "removeNode", "is still used by " + user);
        }
    }

    private void checkUntouched(String name, Model model) {
        try {
            new Graph(decode(model));
        } catch (Refusal broken) {
            throw new Refusal(
                    broken.reason() == Reason.UNKNOWN_ID ? Reason.IN_USE : broken.reason(),
                    broken.id(),
                    broken.field(),
                    "This would break the model \"" + name + "\". " + broken.getMessage());
        }
    }

    private dev.bricard.kernel.solid.model.Model decode(Model model) {
        return ModelCodec.decode(model, parameters.seenBy(model), node -> {
            parameters.requireSketch(node, "sketch", node.getProfile().getSketch());
            return new Node.Profile(List.of());
        });
    }
}
