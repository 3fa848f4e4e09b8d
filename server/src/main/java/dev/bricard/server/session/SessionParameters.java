package dev.bricard.server.session;

import dev.bricard.kernel.solid.model.Constants;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.work.Refusal.Reason;
import dev.bricard.v1.Model;
import dev.bricard.v1.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** For each sketch of a session, the values of its parameters by name. */
record SessionParameters(NavigableMap<String, Map<String, Double>> bySketch) {
    /** As they would be once the drafts of some of the documents were committed. */
    static SessionParameters of(Map<String, LiveDocument> documents, Map<String, LiveDocument.Draft> drafts) {
        NavigableMap<String, Map<String, Double>> bySketch = new TreeMap<>();
        documents.forEach((name, document) -> {
            if (document instanceof SketchDocument sketch) {
                bySketch.put(
                        name,
                        drafts.get(name) instanceof SketchDocument.SketchDraft draft
                                ? draft.parameterValues()
                                : sketch.parameterValues());
            }
        });
        return new SessionParameters(bySketch);
    }

    /** Refuses a node whose field names something other than a sketch. */
    void requireSketch(Node node, String field, String name) {
        if (!bySketch.containsKey(name)) {
            throw new Fields(node.getId())
                    .refusal(Reason.UNKNOWN_ID, field, "uses \"" + name + "\", which is no sketch in the session");
        }
    }

    /** What the names in a model's expressions stand for. */
    Constants seenBy(Model model) {
        Map<String, String> chosen = new HashMap<>();
        for (Node node : model.getNodesList()) {
            if (!node.getParametersFrom().isEmpty()) {
                requireSketch(node, "parametersFrom", node.getParametersFrom());
                chosen.put(node.getId(), node.getParametersFrom());
            }
        }
        return (node, name) -> Optional.ofNullable(chosen.get(node))
                .or(() -> onlySketchWith(name, node))
                .map(bySketch::get)
                .map(values -> values.get(name));
    }

    private Optional<String> onlySketchWith(String name, String node) {
        List<String> owners = bySketch.entrySet().stream()
                .filter(sketch -> sketch.getValue().containsKey(name))
                .map(Map.Entry::getKey)
                .limit(2)
                .toList();
        if (owners.size() > 1) {
            throw new Fields(node)
                    .refusal(
                            Reason.BAD_VALUE,
                            "parametersFrom",
                            "uses '" + name + "', which is a parameter of both \"" + owners.get(0) + "\" and \""
                                    + owners.get(1) + "\": name one in parametersFrom");
        }
        return owners.stream().findFirst();
    }
}
