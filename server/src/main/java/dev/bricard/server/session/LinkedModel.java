package dev.bricard.server.session;

import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.profile.Drawing;
import dev.bricard.kernel.profile.Profile;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.solid.model.Graph;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import dev.bricard.kernel.work.Refusal.Reason;
import dev.bricard.server.wire.ModelCodec;
import dev.bricard.v1.Model;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A model with the sketches and parameters that it uses, at one revision. Immutable, so a long query holds no lock. */
public final class LinkedModel {
    private record Drawn(Sketch sketch, Status status) {}

    private final Model model;
    private final SessionParameters parameters;
    private final long revision;
    private final Map<String, Drawn> sketches = new HashMap<>();

    public LinkedModel(View view) {
        model = view.document(ModelDocument.class).model();
        parameters = view.parameters();
        revision = view.revision();
        for (var node : model.getNodesList()) {
            if (node.hasProfile()) {
                sketches.computeIfAbsent(node.getProfile().getSketch(), name -> {
                    SketchDocument document = view.document(name, SketchDocument.class);
                    return new Drawn(document.sketch(), document.diagnosis().status());
                });
            }
        }
    }

    /** 0 for a model that came with the request. */
    public long revision() {
        return revision;
    }

    public Graph graph(Budget budget) {
        return new Graph(ModelCodec.decode(model, parameters.seenBy(model), node -> profile(node, budget)));
    }

    private Node.Profile profile(dev.bricard.v1.Node node, Budget budget) {
        String name = node.getProfile().getSketch();
        Drawn drawn = Objects.requireNonNull(sketches.get(name));
        if (drawn.status != Status.SOLVED) {
            throw unfit(node, "It is not solved.");
        }
        Profile profile;
        try {
            profile = Profile.of(Drawing.of(drawn.sketch, node.getProfile().getWorkplane()), budget);
        } catch (Refusal refusal) {
            throw unfit(node, String.valueOf(refusal.getMessage()));
        }
        if (!profile.faults().isEmpty()) {
            throw unfit(node, profile.faults().get(0).describe());
        }
        return new Node.Profile(profile.faces());
    }

    private static Refusal unfit(dev.bricard.v1.Node node, String sentence) {
        return new Fields(node.getId())
                .refusal(
                        Reason.BAD_OPERANDS,
                        "sketch",
                        "has no region in the sketch \"" + node.getProfile().getSketch() + "\". "
                                + sentence.replaceFirst("\\.$", ""));
    }
}
