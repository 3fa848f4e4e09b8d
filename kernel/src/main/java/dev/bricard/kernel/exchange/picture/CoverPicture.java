package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.solid.Solid;
import dev.bricard.kernel.solid.model.Fields;
import dev.bricard.kernel.solid.query.Cover;
import dev.bricard.kernel.solid.query.Effort;
import dev.bricard.kernel.solid.query.Precision;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Refusal.Reason;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/** Draws the cover of a 2D set: its inside boxes in blue, and those that may meet its boundary in orange. */
public record CoverPicture(String name, Cover cover) {
    private static final double PAGE = 768;
    private static final double MARGIN = 16;
    private static final double LINE = 20;
    private static final int DIGITS = 6;

    /** Covers a solid, by boxes no finer than about a pixel. */
    public static CoverPicture of(Solid solid, Precision asked, Effort effort, Progress<Interval> progress) {
        if (solid.dimension() != 2) {
            throw new Fields(solid.id())
                    .refusal(
                            Reason.BAD_OPERANDS,
                            "node",
                            "is " + solid.dimension() + "D, and only a 2D cover can be drawn");
        }
        double pixel = solid.bounds().longestSide() / PAGE;
        Precision precision = asked.equals(Precision.DEFAULT)
                ? asked
                : new Precision(Math.max(pixel, asked.resolution()), asked.tolerance());
        return new CoverPicture(solid.id(), solid.cover(precision, effort, progress));
    }

    public String svg() {
        Svg svg = new Svg();
        String inside = path(cover.inside());
        String boundary = path(cover.boundary());
        svg.open("inside", "#1f62b5", "inside")
                .fill(inside, 0.25)
                .stroke(inside, 0.3)
                .close();
        svg.open("boundary", "#d9600a", "boundary")
                .fill(boundary, 0.6)
                .stroke(boundary, 0.3)
                .close();

        double bottom = scale() * cover.bounds().width(1);
        List<String> lines = List.of(
                name + ": area " + range(cover.volume()),
                cover.inside().size() + " boxes inside (blue), "
                        + cover.boundary().size() + " on the boundary (orange)",
                "x from " + range(cover.bounds().side(0)) + ", y from "
                        + range(cover.bounds().side(1)));
        svg.open("bounds", "#444", "bounds").stroke(path(List.of(cover.bounds())), 0.8);
        double right = scale() * cover.bounds().width(0);
        for (int i = 0; i < lines.size(); i++) {
            svg.words(lines.get(i), new Vec3(0, bottom + (i + 1) * LINE, 0), "start");
            right = Math.max(right, Svg.width(lines.get(i)));
        }
        svg.close();
        return Svg.document(new Box(0, 0, right, bottom + lines.size() * LINE).grown(MARGIN), svg);
    }

    private String path(List<dev.bricard.kernel.interval.Box> boxes) {
        return boxes.stream()
                .map(box -> "M" + x(box.lo(0)) + " " + y(box.lo(1)) + "H" + x(box.hi(0)) + "V" + y(box.hi(1)) + "H"
                        + x(box.lo(0)) + "Z")
                .collect(Collectors.joining("", "M0 0", ""));
    }

    private double scale() {
        return PAGE / cover.bounds().longestSide();
    }

    private String x(double x) {
        return Svg.number(scale() * (x - cover.bounds().lo(0)));
    }

    private String y(double y) {
        return Svg.number(scale() * (cover.bounds().hi(1) - y));
    }

    private static String range(Interval range) {
        return rounded(range.lo(), RoundingMode.FLOOR) + " to " + rounded(range.hi(), RoundingMode.CEILING);
    }

    private static String rounded(double value, RoundingMode outward) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(DIGITS, outward))
                .stripTrailingZeros()
                .toPlainString();
    }
}
