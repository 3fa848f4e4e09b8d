package dev.bricard.kernel.edit;

import dev.bricard.kernel.equation.Scale;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Arc;
import dev.bricard.kernel.figure.Chain;
import dev.bricard.kernel.figure.ChainOffset;
import dev.bricard.kernel.figure.Edge;
import dev.bricard.kernel.figure.Line;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import dev.bricard.kernel.work.Refusal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where the points of a new offset go. */
final class OffsetCorners {
    private OffsetCorners() {}

    /** By the id of each end of the originals. Refuses a distance at which some curve would vanish or turn over. */
    static Map<String, Vec3> of(SketchSystem system, Edit.Replicate request, double distance) {
        List<String> ids = request.entities();
        List<Edge> edges = ids.stream()
                .distinct()
                .map(system::asGiven)
                .filter(figure -> figure instanceof Line || figure instanceof Arc)
                .map(Edge.class::cast)
                .toList();
        Chain chain = (edges.size() == ids.size() ? Chain.of(edges, system.joints()::placeOf) : Optional.<Chain>empty())
                .orElseThrow(() -> Replicator.refusal(
                        request,
                        Refusal.Reason.BAD_OPERANDS,
                        "entities",
                        "takes segments and arcs in one plane that are joined end to end"));
        Scale scale = system.scale().of(system.entity(ids.get(0)));
        List<ChainOffset.Ends> all = ChainOffset.of(chain, Scalar.of(distance / scale.unit()));
        Map<String, Vec3> corners = new HashMap<>();
        // Arcs go first: one that has vanished leaves its neighbours without a corner, and it is the one to name.
        for (Chain.Link link : chain.links().stream()
                .sorted(Comparator.comparing(each -> each.edge() instanceof Line))
                .toList()) {
            ChainOffset.Ends ends = all.get(link.index());
            if (!survives(link.edge(), ends, (link.forward() ? distance : -distance) / scale.unit())) {
                throw Replicator.refusal(
                        request,
                        Refusal.Reason.BAD_VALUE,
                        "offset",
                        "is too far at " + distance + ": nothing would be left of '" + ids.get(link.index()) + "'");
            }
            corners.put(
                    link.edge().ends().get(0).id(), scale.toHost(ends.start().drawn()));
            corners.put(link.edge().ends().get(1).id(), scale.toHost(ends.end().drawn()));
        }
        return corners;
    }

    private static boolean survives(Edge edge, ChainOffset.Ends ends, double toItsLeft) {
        if (edge instanceof Arc arc) {
            Vector center = arc.center().at();
            double turn =
                    arc.center().to(arc.end()).turnTo(ends.end().minus(center)).drawn()
                            - arc.center()
                                    .to(arc.start())
                                    .turnTo(ends.start().minus(center))
                                    .drawn();
            return toItsLeft < arc.radius().drawn() && arc.sweep().drawn() + turn > 0;
        }
        return ((Line) edge).chord().dot(ends.end().minus(ends.start())).drawn() > 0;
    }
}
