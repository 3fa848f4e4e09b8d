package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.diagnose.ConstraintSet;
import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The picture of a sketch. */
public final class SketchPicture {
    private static final double BORDER = 24;

    private final Sketch sketch;
    private final Budget budget;
    private final Scene scene;
    private final Shapes shapes;
    private final Sheet sheet;
    private final Map<String, Ink> entityInks = new HashMap<>();
    private final Map<String, Ink> constraintInks = new HashMap<>();

    // The layers, from the bottom up.
    private final Svg thinLines = new Svg();
    private final Svg labels = new Svg();
    private final Svg areas = new Svg();
    private final Svg curves = new Svg();
    private final Svg points = new Svg();

    private SketchPicture(Sketch sketch, Budget budget) {
        this.sketch = sketch;
        this.budget = budget;
        scene = new Scene(sketch);
        shapes = new Shapes(sketch, scene);
        sheet = new Sheet(shapes.extent());
    }

    /** A whole SVG file, for a sketch that the solver has accepted and its diagnosis. It need not be solved. */
    public static String svg(Sketch sketch, Diagnosis diagnosis, Budget budget) {
        return new SketchPicture(sketch, budget).draw(diagnosis);
    }

    private String draw(Diagnosis diagnosis) {
        chooseInks(diagnosis);
        sketch.entities().forEach(this::drawEntity);
        List<Constraint> shown = sketch.constraints().stream()
                .filter(constraint -> !constraint.suppressed())
                .toList();
        // Small dimensions go first, so that they get the rows nearest to the shape and extension lines do not cross
        // them.
        shown.stream()
                .filter(constraint -> constraint.kind().isDimension())
                .sorted(Comparator.comparing(Constraint::reference)
                        .thenComparingDouble(dimension -> Math.abs(dimension.value())))
                .forEach(this::drawDimension);
        shown.stream().filter(constraint -> !constraint.kind().isDimension()).forEach(this::drawSymbols);
        Svg caption = new Svg();
        Box page = Caption.draw(caption, sheet.used().grown(8), diagnosis, scene.isFlat() ? null : shapes.view());
        return Svg.document(page.grown(BORDER), thinLines, labels, areas, curves, points, caption);
    }

    /** A constraint in trouble passes its colour to its operands. The more urgent colour is given later, and stays. */
    private void chooseInks(Diagnosis diagnosis) {
        diagnosis.freeEntities().forEach(id -> entityInks.put(id, Ink.FREE));
        blame(diagnosis.redundant(), Ink.REDUNDANT);
        blame(diagnosis.conflicting(), Ink.CONFLICTING);
    }

    private void blame(List<ConstraintSet> sets, Ink ink) {
        sets.forEach(set -> set.constraints().forEach(id -> constraintInks.put(id, ink)));
        for (Constraint constraint : sketch.constraints()) {
            if (constraintInks.get(constraint.id()) == ink) {
                constraint.entities().forEach(id -> entityInks.put(id, ink));
            }
        }
    }

    private void drawEntity(Entity entity) {
        budget.check();
        Ink ink = entityInks.getOrDefault(entity.id(), Ink.FIXED);
        Svg layer = shapes.isArea(entity) ? areas : entity.shape() instanceof Shape.Point ? points : curves;
        layer.open("entity " + ink.word(), ink.colour(), entity.shape().noun() + " " + entity.id());
        shapes.draw(entity, layer, sheet);
        layer.close();
    }

    private void drawDimension(Constraint dimension) {
        budget.check();
        Dimensions dimensions = new Dimensions(scene, shapes.view(), shapes);
        String words = dimensions.words(dimension, inTrouble(dimension));
        Layouts layouts = new Layouts(shapes.view(), words);
        String last = dimension.entities().get(dimension.entities().size() - 1);
        sheet.place(dimensions.layouts(dimension, layouts))
                .or(() -> sheet.place(layouts.note(shapes.anchor(last, 0.5))))
                .ifPresent(mark -> {
                    mark.drawLines(open(thinLines, dimension));
                    thinLines.close();
                    open(labels, dimension)
                            .blank(mark.label())
                            .words(words, mark.label().center(), "middle")
                            .close();
                });
    }

    private void drawSymbols(Constraint constraint) {
        budget.check();
        for (List<Mark> layouts :
                new Symbols(scene, shapes.view(), shapes).layouts(constraint, inTrouble(constraint))) {
            sheet.place(layouts).ifPresent(mark -> {
                Symbols.draw(constraint.kind(), mark.label().center(), inTrouble(constraint), open(labels, constraint));
                labels.close();
            });
        }
    }

    private boolean inTrouble(Constraint constraint) {
        return constraintInks.containsKey(constraint.id());
    }

    private Svg open(Svg layer, Constraint constraint) {
        Ink ink = constraintInks.get(constraint.id());
        String title = constraint.kind().jsonName() + " " + constraint.id();
        return ink == null
                ? layer.open("constraint", Ink.QUIET, title)
                : layer.open("constraint " + ink.word(), ink.colour(), title);
    }
}
