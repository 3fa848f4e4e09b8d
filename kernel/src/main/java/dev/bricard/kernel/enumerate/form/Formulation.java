package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Definitions;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A sketch's model, or the reason why it has none. */
public sealed interface Formulation {
    record Polynomials(Model model) implements Formulation {}

    /** The first entity or constraint that has no polynomial form, and a sentence that names it. */
    record Lacking(String id, String reason) implements Formulation {}

    /**
     * Writes the equations.
     *
     * @param drawing a valid sketch with its expressions evaluated, which gives the constraints and from which moves are measured
     * @param start the same sketch with the coordinates from which the search starts
     * @param coupled sets of points that have to be solved together, in which to look for rigid clusters
     */
    static Formulation of(Sketch drawing, Sketch start, List<List<String>> coupled) {
        Outline outline = new Outline(drawing);
        for (Entity entity : drawing.entities()) {
            if (!Figures.knows(entity, drawing.dimension()) || carriesAPlane(entity, outline)) {
                return new Lacking(
                        entity.id(), "The " + entity.shape().noun() + " '" + entity.id() + "' has no polynomial form.");
            }
        }
        Definitions definitions = Definitions.of(drawing);
        for (Constraint constraint : outline.constraints()) {
            if (definitions.varies(constraint)) {
                return new Lacking(
                        constraint.id(),
                        "The expression of '" + constraint.id()
                                + "' depends on an unknown, and has no polynomial form.");
            }
        }
        List<List<String>> clusters = coupled.stream()
                .map(ids -> ids.stream()
                        .filter(outline::isPoint)
                        .map(outline::placeOf)
                        .distinct()
                        .toList())
                .flatMap(places -> Clusters.among(outline, places).stream())
                .toList();
        Draft draft = new Draft(drawing.dimension());
        Figures figures = new Figures(outline, new Outline(start), clusters, draft);
        Forms forms = new Forms(draft, figures);
        // Tangency goes first: at a joint it also puts the point on the circle, which then need not be said again.
        List<Constraint> constraints = new ArrayList<>(outline.constraints());
        constraints.sort(Comparator.comparing(constraint -> constraint.kind() != Kind.TANGENT));
        for (Constraint constraint : constraints) {
            if (!forms.write(constraint)) {
                return new Lacking(
                        constraint.id(),
                        "The " + constraint.kind().jsonName() + " constraint '" + constraint.id()
                                + "' has no polynomial form.");
            }
        }
        figures.closeArcs();
        return new Polynomials(draft.model(new Layout(figures)));
    }

    private static boolean carriesAPlane(Entity entity, Outline outline) {
        return entity.shape() instanceof Shape.Body
                && !outline.isFixed(entity.id())
                && outline.closure(entity.id()).stream().anyMatch(id -> outline.shape(id) instanceof Shape.Plane);
    }
}
