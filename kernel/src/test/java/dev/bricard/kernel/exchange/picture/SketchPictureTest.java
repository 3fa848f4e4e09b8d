package dev.bricard.kernel.exchange.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Side;
import dev.bricard.kernel.diagnose.ConstraintSet;
import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SketchPictureTest {
    private static final Diagnosis SOLVED = new Diagnosis(Status.SOLVED, 0, List.of(), List.of(), List.of(), false);

    private static Entity point(String id, double x, double y) {
        return new Entity(id, new Shape.Point(new Vec3(x, y, 0)));
    }

    private static Constraint constraint(String id, Kind kind, double value, String... operands) {
        return new Constraint(id, kind, List.of(operands), value);
    }

    /** A right triangle with a hole, scaled and moved. */
    private static Sketch plate(double scale, double shift) {
        return new Sketch(
                2,
                List.of(
                        point("a", shift, shift),
                        point("b", shift + 40 * scale, shift),
                        point("c", shift, shift + 30 * scale),
                        point("o", shift + 10 * scale, shift + 10 * scale),
                        new Entity("ab", new Shape.Segment("a", "b")),
                        new Entity("bc", new Shape.Segment("b", "c")),
                        new Entity("ac", new Shape.Segment("a", "c")),
                        new Entity("hole", new Shape.Circle("o", 4 * scale, null))),
                List.of(
                        constraint("level", Kind.HORIZONTAL, 0, "ab"),
                        constraint("width", Kind.LENGTH, 40 * scale, "ab"),
                        constraint("again", Kind.DISTANCE_X, 40 * scale, "a", "b"),
                        constraint("wall", Kind.DISTANCE, 6 * scale, "hole", "ab"),
                        constraint("corner", Kind.ANGLE, Math.PI / 2, "ab", "ac"),
                        constraint("bore", Kind.DIAMETER, 8 * scale, "hole"),
                        constraint("off", Kind.LENGTH, 77, "ac").withSuppressed(true),
                        new Constraint(
                                "slope", Kind.LENGTH, List.of("bc"), 50 * scale, true, false, Side.UNSPECIFIED)));
    }

    private static Element draw(Sketch sketch, Diagnosis diagnosis) throws Exception {
        byte[] svg = SketchPicture.svg(sketch, diagnosis, Budget.unlimited()).getBytes(UTF_8);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getDocumentElement();
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static List<Element> groups(Element picture, String title) {
        return all(picture, "g").stream()
                .filter(group -> group.getFirstChild().getTextContent().equals(title))
                .toList();
    }

    private static Box box(Element rectangle) {
        ToDoubleFunction<String> number = name -> Double.parseDouble(rectangle.getAttribute(name));
        double x = number.applyAsDouble("x");
        double y = number.applyAsDouble("y");
        return new Box(x, y, x + number.applyAsDouble("width"), y + number.applyAsDouble("height"));
    }

    @Test
    void dimensionsReadAsOnADrawing() throws Exception {
        assertThat(all(draw(plate(1, 0), SOLVED), "text"))
                .extracting(Element::getTextContent)
                .contains("40", "6", "90°", "Ø8", "(50)", "Fully constrained")
                .doesNotContain("77");
    }

    @Test
    void labelsStayOnThePageAndClearOfEachOther() throws Exception {
        List<Box> boxes = all(draw(plate(1, 0), SOLVED), "rect").stream()
                .map(SketchPictureTest::box)
                .toList();
        Box page = boxes.get(0);

        assertThat(boxes).hasSize(7);
        for (int i = 1; i < boxes.size(); i++) {
            Box label = boxes.get(i);
            assertThat(page.with(label)).isEqualTo(page);
            assertThat(boxes.subList(1, i))
                    .allMatch(other -> other.right() <= label.left()
                            || label.right() <= other.left()
                            || other.bottom() <= label.top()
                            || label.bottom() <= other.top());
        }
    }

    @Test
    void theDiagnosisGivesTheColours() throws Exception {
        Element picture = draw(
                plate(1, 0),
                new Diagnosis(
                        Status.CONFLICTING,
                        1,
                        List.of("hole", "bc"),
                        List.of(new ConstraintSet(List.of("slope"), "Said twice.")),
                        List.of(new ConstraintSet(List.of("width", "level"), "Cannot be.")),
                        false));

        Map.of(
                        "circle hole",
                        Ink.FREE,
                        "segment ac",
                        Ink.FIXED,
                        "segment bc",
                        Ink.REDUNDANT,
                        "segment ab",
                        Ink.CONFLICTING,
                        "length width",
                        Ink.CONFLICTING,
                        "horizontal level",
                        Ink.CONFLICTING)
                .forEach((title, ink) -> assertThat(groups(picture, title))
                        .as(title)
                        .isNotEmpty()
                        .allMatch(group -> group.getAttribute("color").equals(ink.colour())));
        assertThat(all(picture, "text"))
                .extracting(Element::getTextContent)
                .contains("width: 40", "Said twice.", "Cannot be.");
    }

    @ParameterizedTest
    @CsvSource({"1e-9, 0", "1e12, 0", "1, 1e9"})
    void theShapesDoNotDependOnUnitsOrPlace(double scale, double shift) throws Exception {
        for (String title : List.of("segment bc", "circle hole")) {
            Function<Element, String> path =
                    picture -> all(groups(picture, title).get(0), "path").get(0).getAttribute("d");
            assertThat(path.apply(draw(plate(scale, shift), SOLVED))).isEqualTo(path.apply(draw(plate(1, 0), SOLVED)));
        }
    }

    @Test
    void idsStayText() throws Exception {
        String id = "</title><script>alert('é&\"]]>')</script>";
        Sketch sketch = new Sketch(
                2, List.of(point(id, 0, 0), point("\0\ud800", 1, 1)), List.of(constraint(id, Kind.DISTANCE_X, 0, id)));

        Element picture = draw(
                sketch,
                new Diagnosis(
                        Status.SOLVED, 0, List.of(), List.of(new ConstraintSet(List.of(id), id)), List.of(), false));

        assertThat(all(picture, "script")).isEmpty();
        assertThat(groups(picture, "point " + id)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void anEmptyOrCollapsedSketchStillHasEveryLabel(int dimension) throws Exception {
        assertThat(all(draw(new Sketch(dimension, List.of(), List.of()), SOLVED), "text"))
                .isNotEmpty();
        Sketch plate = plate(0, 5);

        Element picture = draw(new Sketch(dimension, plate.entities(), plate.constraints()), SOLVED);

        assertThat(all(picture, "rect"))
                .hasSize(7)
                .allMatch(rectangle -> box(rectangle).width() < 1000);
    }

    @Test
    void aBendFollowsItsCircleAndIsExactWhenStraight() {
        Curve half = Curve.bend(Vec3.X.times(-1), Vec3.X, Vec3.Z, Math.PI);

        assertThat(half.samples()).allMatch(place -> Math.abs(place.norm() - 1) < 1e-12 && place.y() < 1e-12);
        assertThat(Curve.bend(Vec3.ZERO, Vec3.X, Vec3.Z, 0).at(0.25)).isEqualTo(new Vec3(0.25, 0, 0));
    }

    @Test
    void aRationalSplineDrawsItsExactCircle() {
        double corner = Math.sqrt(0.5);
        var spline = new Shape.Spline(
                List.of(), 2, List.of(0.0, 0.0, 0.0, 3.0, 3.0, 4.0, 4.0, 4.0), List.of(1.0, corner, 1.0, corner, 1.0));
        List<Vec3> controls = List.of(Vec3.X, new Vec3(1, 1, 0), Vec3.Y, new Vec3(-1, 1, 0), Vec3.X.times(-1));

        Curve curve = Curve.spline(spline, controls);

        assertThat(curve.samples()).allMatch(place -> Math.abs(place.norm() - 1) < 1e-12);
        assertThat(curve.at(1).distanceTo(controls.get(4))).isLessThan(1e-12);
    }
}
