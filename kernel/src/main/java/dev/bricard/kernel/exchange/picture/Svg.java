package dev.bricard.kernel.exchange.picture;

import dev.bricard.kernel.linalg.Vec3;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** SVG text under construction. All that comes from a user goes through {@link #escape}. */
final class Svg {
    static final double FONT_SIZE = 13;

    private final StringBuilder text = new StringBuilder();

    static boolean isFinite(Vec3 place) {
        return Double.isFinite(place.magnitude());
    }

    /** To a hundredth of a pixel. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String pair(Vec3 place) {
        return number(place.x()) + " " + number(place.y());
    }

    static String escape(String raw) {
        StringBuilder safe = new StringBuilder();
        raw.codePoints().forEach(point -> {
            switch (point) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                default -> safe.appendCodePoint(isAllowed(point) ? point : 0xFFFD);
            }
        });
        return safe.toString();
    }

    private static boolean isAllowed(int point) {
        return point >= ' ' && point != 0xFFFE && point != 0xFFFF && Character.getType(point) != Character.SURROGATE;
    }

    /** A generous guess, since the viewer chooses the font. */
    static double width(String words) {
        return FONT_SIZE
                * words.codePoints()
                        .mapToDouble(point -> point > 0x2E7F ? 1 : " .,:;()il".indexOf(point) >= 0 ? 0.34 : 0.62)
                        .sum();
    }

    static String polyline(List<Vec3> places) {
        return places.stream().map(Svg::pair).collect(Collectors.joining("L", "M", ""));
    }

    /** The cubics through {@link Curve#samples}. */
    static String smooth(List<Vec3> samples) {
        StringBuilder path = new StringBuilder("M" + pair(samples.get(0)));
        for (int i = 3; i < samples.size(); i += 3) {
            Vec3 a = samples.get(i - 3);
            Vec3 b = samples.get(i - 2);
            Vec3 c = samples.get(i - 1);
            Vec3 d = samples.get(i);
            path.append('C')
                    .append(pair(control(a, b, c, d)))
                    .append(' ')
                    .append(pair(control(d, c, b, a)))
                    .append(' ')
                    .append(pair(d));
        }
        return path.toString();
    }

    /** The control point next to a, of the cubic that passes four places at equal steps. */
    private static Vec3 control(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        return a.times(-5).plus(b.times(18)).minus(c.times(9)).plus(d.times(2)).times(1.0 / 6);
    }

    /** Opens a group that draws in a colour, and that a viewer names when the pointer rests on it. */
    Svg open(String cssClass, String colour, String title) {
        return raw("<g class=\"" + cssClass + "\" color=\"" + colour + "\"><title>" + escape(title) + "</title>");
    }

    void close() {
        raw("</g>\n");
    }

    Svg stroke(String path, double width) {
        return stroke(path, width, "");
    }

    /** @param more further attributes, each after a space */
    Svg stroke(String path, double width, String more) {
        return raw("<path d=\"" + path + "\" stroke=\"currentColor\" stroke-width=\"" + number(width) + "\"" + more
                + "/>");
    }

    Svg fill(String path, double opacity) {
        return raw("<path d=\"" + path + "Z\" fill=\"currentColor\" opacity=\"" + number(opacity) + "\"/>");
    }

    Svg dot(Vec3 center, double radius, String fill) {
        return raw("<circle cx=\"" + number(center.x()) + "\" cy=\"" + number(center.y()) + "\" r=\"" + number(radius)
                + "\" fill=\"" + fill + "\" stroke=\"currentColor\" stroke-width=\"1.2\"/>");
    }

    Svg blank(Box box) {
        return raw("<rect x=\"" + number(box.left()) + "\" y=\"" + number(box.top()) + "\" width=\""
                + number(box.width()) + "\" height=\"" + number(box.height()) + "\" fill=\"#fff\"/>");
    }

    /** @param anchor which part of the text is at the place: start or middle */
    Svg words(String words, Vec3 place, String anchor) {
        return raw("<text x=\"" + number(place.x()) + "\" y=\"" + number(place.y() + 0.36 * FONT_SIZE)
                + "\" text-anchor=\"" + anchor + "\" fill=\"currentColor\">" + escape(words) + "</text>");
    }

    private Svg raw(String markup) {
        text.append(markup);
        return this;
    }

    /** A whole file that shows a part of the page, with later layers on top. */
    static String document(Box page, Svg... layers) {
        Box whole = new Box(
                Math.floor(page.left()), Math.floor(page.top()), Math.ceil(page.right()), Math.ceil(page.bottom()));
        String width = number(whole.width());
        String height = number(whole.height());
        Svg file = new Svg()
                .raw("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                        + "\" viewBox=\""
                        + number(whole.left()) + " " + number(whole.top()) + " " + width + " " + height
                        + "\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\""
                        + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"" + number(FONT_SIZE) + "\">\n")
                .blank(whole)
                .raw("\n");
        for (Svg layer : layers) {
            file.text.append(layer.text);
        }
        return file.raw("</svg>\n").text.toString();
    }
}
