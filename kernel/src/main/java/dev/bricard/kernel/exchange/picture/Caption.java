package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.diagnose.ConstraintSet;
import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.linalg.Vec3;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands under the drawing: the verdict, the key to the colours, and a sentence for each set. */
final class Caption {
    private static final double LEAST_WIDTH = 600;
    private static final double LINE = 20;
    private static final double AXIS = 30;
    private static final int MOST_SETS = 8;
    private static final int LONGEST_WORD = 40;

    private final Svg svg;
    private final double left;
    private final double width;
    private double y;

    private Caption(Svg svg, Box drawing) {
        this.svg = svg;
        width = Math.max(LEAST_WIDTH, drawing.width());
        left = drawing.center().x() - width / 2;
        y = drawing.bottom() + LINE;
    }

    /** Returns the box round the drawing and its caption. */
    static Box draw(Svg svg, Box drawing, Diagnosis diagnosis, @Nullable View spatial) {
        Caption caption = new Caption(svg, drawing);
        if (spatial != null) {
            caption.axes(spatial);
        }
        caption.heading(diagnosis);
        caption.sets(diagnosis.conflicting(), Ink.CONFLICTING);
        caption.sets(diagnosis.redundant(), Ink.REDUNDANT);
        return drawing.with(new Box(caption.left, drawing.bottom(), caption.left + caption.width, caption.y));
    }

    static String shortened(String word) {
        return word.codePointCount(0, word.length()) > LONGEST_WORD
                ? word.substring(0, word.offsetByCodePoints(0, LONGEST_WORD - 1)) + "…"
                : word;
    }

    private void axes(View view) {
        Vec3 origin = new Vec3(left + 8, y + 4, 0);
        svg.open("axes", Ink.QUIET, "The axes");
        List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int i = 0; i < axes.size(); i++) {
            Vec3 step = view.onPage(axes.get(i)).times(AXIS / view.scale());
            svg.stroke(Svg.polyline(List.of(origin, origin.plus(step))), 1)
                    .words(
                            "xyz".substring(i, i + 1),
                            origin.plus(step).plus(step.unit().times(9)),
                            "middle");
        }
        svg.close();
        y += 1.5 * LINE;
    }

    private void heading(Diagnosis diagnosis) {
        svg.open("verdict", Ink.FIXED.colour(), "The verdict")
                .stroke(
                        Svg.polyline(List.of(new Vec3(left, y, 0), new Vec3(left + width, y, 0))),
                        0.6,
                        " opacity=\"0.3\"");
        y += LINE;
        svg.words(verdict(diagnosis), new Vec3(left, y, 0), "start").close();
        double x = left
                + width
                - Arrays.stream(Ink.values())
                        .mapToDouble(ink -> Svg.width(ink.word()) + 30)
                        .sum();
        for (Ink ink : Ink.values()) {
            svg.open("key", ink.colour(), ink.word())
                    .stroke(Svg.polyline(List.of(new Vec3(x + 10, y, 0), new Vec3(x + 24, y, 0))), 2)
                    .words(ink.word(), new Vec3(x + 30, y, 0), "start")
                    .close();
            x += Svg.width(ink.word()) + 30;
        }
    }

    private static String verdict(Diagnosis diagnosis) {
        int freedoms = diagnosis.degreesOfFreedom();
        return switch (diagnosis.status()) {
            case SOLVED ->
                freedoms == 0
                        ? "Fully constrained"
                        : freedoms + (freedoms == 1 ? " degree" : " degrees") + " of freedom";
            case CONFLICTING -> "Not solved: constraints conflict";
            case NOT_CONVERGED -> "Not solved: no solution reached";
        };
    }

    private void sets(List<ConstraintSet> sets, Ink ink) {
        sets.stream().limit(MOST_SETS).forEach(set -> paragraph(set.explanation(), ink));
        if (sets.size() > MOST_SETS) {
            paragraph("And " + (sets.size() - MOST_SETS) + " more " + ink.word() + ".", ink);
        }
    }

    private void paragraph(String sentence, Ink ink) {
        svg.open("set", ink.colour(), ink.word());
        String line = "";
        for (String whole : sentence.split(" ", -1)) {
            String word = shortened(whole);
            if (Svg.width(line + word) > width) {
                print(line);
                line = "";
            }
            line += word + " ";
        }
        print(line);
        svg.close();
    }

    private void print(String line) {
        y += LINE;
        svg.words(line.strip(), new Vec3(left, y, 0), "start");
    }
}
