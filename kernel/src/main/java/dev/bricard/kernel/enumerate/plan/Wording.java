package dev.bricard.kernel.enumerate.plan;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.enumerate.form.Equation;
import dev.bricard.kernel.enumerate.form.Layout;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.form.Unknown;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.work.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps of a plan, in sentences. */
final class Wording {
    private final Model model;
    private final Layout layout;
    private final Map<String, Entity> entities;
    private final Map<String, Constraint> constraints = new HashMap<>();

    Wording(Model model) {
        this.model = model;
        layout = model.layout();
        entities = layout.sketch().entitiesById();
        layout.sketch().constraints().forEach(constraint -> constraints.put(constraint.id(), constraint));
    }

    /** What the construction starts from, if anything. */
    Optional<Plan.Block> given() {
        List<String> fixed = entities.keySet().stream().filter(layout::isFixed).toList();
        List<String> frame =
                layout.framePoints().stream().filter(id -> !layout.isFixed(id)).toList();
        List<String> steps = new ArrayList<>();
        if (!fixed.isEmpty()) {
            steps.add("Start from what is fixed: " + Phrases.list(fixed) + ".");
        }
        if (!frame.isEmpty()) {
            steps.add("The sketch can move as a whole, so let " + Phrases.list(frame) + " hold the frame.");
        }
        List<String> given = Stream.concat(fixed.stream(), frame.stream()).toList();
        List<String> pins = layout.sketch().constraints().stream()
                .filter(constraint -> constraint.kind() == Kind.FIXED && constraint.drives())
                .map(Constraint::id)
                .toList();
        return given.isEmpty()
                ? Optional.empty()
                : Optional.of(new Plan.Block(Plan.Method.GIVEN, given, pins, 0, List.of(), steps));
    }

    /** The entities that some unknowns place. The pose of a cluster places all its points. */
    List<String> entities(List<Integer> unknowns) {
        return unknowns.stream()
                .map(model.unknowns()::get)
                .flatMap(unknown -> placedBy(unknown).stream())
                .distinct()
                .toList();
    }

    private List<String> placedBy(Unknown unknown) {
        return layout.clusters().stream()
                .filter(cluster -> unknown.role() == Unknown.Role.POSE && cluster.contains(unknown.owner()))
                .findFirst()
                .orElse(List.of(unknown.owner()));
    }

    String free(List<Integer> unknowns) {
        return "Choose " + subject(unknowns) + " freely.";
    }

    String construction(List<Integer> unknowns, List<Equation> equations, int ways) {
        List<String> placed = entities(unknowns);
        String count = ways == 1 ? "." : ": " + ways + " ways.";
        if (placed.size() == 1 && shape(placed.get(0)) instanceof Shape.Point) {
            List<String> loci = equations.stream()
                    .map(equation -> locus(equation, placed.get(0)))
                    .distinct()
                    .toList();
            if (loci.size() > 1 && !loci.contains("")) {
                return "Place " + subject(unknowns) + " where " + Phrases.list(loci) + " meet" + count;
            }
        }
        return "Find " + subject(unknowns) + " from " + names(equations) + count;
    }

    List<String> homotopy(List<Integer> unknowns, List<Integer> guides, List<Equation> takenOut) {
        String together = "No loci give " + subject(unknowns) + " one at a time.";
        return guides.isEmpty() || takenOut.isEmpty()
                ? List.of(together, "Follow paths to the roots of their equations.")
                : List.of(
                        together,
                        "Take out " + names(takenOut) + ", hold " + subject(guides)
                                + " as a guide, and construct the rest.",
                        "Follow paths from there until what was taken out holds too.");
    }

    private Shape shape(String id) {
        return Objects.requireNonNull(entities.get(id)).shape();
    }

    private String subject(List<Integer> unknowns) {
        Map<String, List<Integer>> byOwner = unknowns.stream()
                .collect(Collectors.groupingBy(
                        i -> model.unknowns().get(i).owner()
                                + model.unknowns().get(i).role(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return Phrases.list(byOwner.values().stream().map(this::partOfOne).toList());
    }

    private String partOfOne(List<Integer> unknowns) {
        Unknown first = model.unknowns().get(unknowns.get(0));
        String owner = first.owner();
        if (!first.isGeometric()) {
            return "a length in " + owner;
        } else if (first.role() == Unknown.Role.POSE) {
            return "the pose of "
                    + (shape(owner) instanceof Shape.Body ? owner : "the cluster " + String.join(" ", placedBy(first)));
        } else if (first.role() == Unknown.Role.SHAPE) {
            return owner + " within its cluster";
        } else if (!(shape(owner) instanceof Shape.Point)) {
            return shape(owner) instanceof Shape.Plane ? owner : "the radius of " + owner;
        }
        List<String> axes = unknowns.stream()
                .map(i -> String.valueOf("xyz".charAt(i - first.group())))
                .toList();
        return axes.size() == layout.sketch().dimension()
                ? owner
                : "the " + String.join(" and ", axes) + " of " + owner;
    }

    private static String names(List<Equation> equations) {
        return Phrases.list(equations.stream()
                .map(equation -> switch (equation.origin()) {
                    case CONSTRAINT -> equation.source();
                    case ENTITY -> "the shape of " + equation.source();
                    case FRAME -> "the frame";
                })
                .distinct()
                .toList());
    }

    /** The curve or surface on which an equation keeps a point, or nothing if it has no plain name. */
    private String locus(Equation equation, String point) {
        boolean isFlat = layout.sketch().dimension() == 2;
        if (equation.origin() == Equation.Origin.FRAME) {
            return isFlat ? "the frame's axis" : "the frame's axis or plane";
        }
        if (equation.origin() == Equation.Origin.ENTITY) {
            return shape(equation.source()) instanceof Shape.Arc ? "the circle of " + equation.source() : "";
        }
        Constraint constraint = Objects.requireNonNull(constraints.get(equation.source()));
        List<String> others = layout.barOf(constraint).stream()
                .filter(end -> !end.equals(point))
                .toList();
        int degree = equation.formula()
                .expanded()
                .degreeIn(i -> model.unknowns().get(i).isGeometric()
                        && model.unknowns().get(i).owner().equals(point));
        String locus = "";
        if (degree == 1) {
            locus = isFlat ? "a line" : "a plane";
        } else if (others.size() == 1) {
            locus = (isFlat ? "a circle about " : "a sphere about ") + others.get(0);
        } else if (constraint.kind() == Kind.ON) {
            locus = constraint.entities().stream()
                    .filter(id -> !(shape(id) instanceof Shape.Point))
                    .findFirst()
                    .orElse("");
        }
        return locus.isEmpty() ? "" : locus + " (" + constraint.id() + ")";
    }
}
