package dev.bricard.kernel.exchange.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.profile.Bezier;
import dev.bricard.kernel.profile.Curve;
import dev.bricard.kernel.profile.Drawing;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Validation;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What other programs do not write, or write by mistake. Files from ezdxf are read in tests/test_dxf_import.py. */
class DxfImportTest {
    private static final String LINE = "0 LINE 10 1 20 2 11 3 21 4";

    /** Each word becomes a line. */
    private static String file(String header, String blocks, String entities) {
        return ("0 SECTION 2 HEADER " + header + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks
                        + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF ")
                .replaceAll(" +", "\n");
    }

    private static ImportedSketch read(byte[] file) {
        return DxfImport.read(file, new DxfImport.Options(Optional.empty(), List.of(), 100_000), Budget.unlimited());
    }

    private static ImportedSketch read(String entities) {
        return read(file("", "", entities).getBytes(UTF_8));
    }

    private static List<Curve> curves(String entities) {
        return Drawing.of(read(entities).sketch(), "").curves();
    }

    private static void assertRefused(String file, String words) {
        assertThatThrownBy(() -> read(file.getBytes(UTF_8)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
    }

    @Test
    void aFileReadsAlikeHoweverAnEditorSavedIt() {
        String text = file("9 $ACADVER 1 AC1021", "", LINE + " 8 Maße");
        ImportedSketch plain = read(text.getBytes(UTF_8));
        assertThat(plain.layers()).containsOnlyKeys("Maße");
        assertThat(List.of(
                        text.replace("\n", "\r\n").getBytes(UTF_8),
                        text.replace("\n", "\r").getBytes(UTF_8),
                        text.replace("\n", " \n  ").getBytes(UTF_8),
                        ("\n\n999\na remark\n" + text + "\u001a").getBytes(UTF_8),
                        text.replace("0\nEOF\n", "").getBytes(UTF_8),
                        ("\ufeff" + text.replace("AC1021", "AC1009")).getBytes(UTF_8),
                        ("\ufeff" + text).getBytes(UTF_16LE),
                        text.getBytes(UTF_16)))
                .allMatch(saved -> read(saved).equals(plain));
    }

    @ParameterizedTest
    @CsvSource({
        "DOS850, Ma\u00e1e, Maße",
        "ANSI_1252, \\M+1835C\\U+0416$, ソЖ$",
        "undefined, \u0080, €",
        "ANSI_932, \u00ff, ÿ"
    })
    void namesAreReadInTheirCodePage(String page, String bytes, String name) {
        String text = file("9 $ACADVER 1 AC1009 9 $DWGCODEPAGE 3 " + page, "", LINE + " 8 " + bytes);
        assertThat(read(text.getBytes(ISO_8859_1)).layers()).containsOnlyKeys(name);
    }

    @Test
    void aPolylineSharesItsVerticesAndDropsThoseThatRepeat() {
        ImportedSketch imported =
                read("0 LWPOLYLINE 10 0 20 0 10 4 20 0 42 9 10 4 20 0 42 -1 10 4 20 2 42 0.001 10 0 20 0");
        assertThat(imported.sketch().entities())
                .filteredOn(entity -> imported.layers().get("0").contains(entity.id()))
                .extracting(Entity::shape)
                .containsExactly(
                        new Shape.Segment("polyline1.p1", "polyline1.p2"),
                        new Shape.Arc("polyline1.2.center", "polyline1.p3", "polyline1.p2"),
                        new Shape.Bend("polyline1.p3", "polyline1.p1", 0.001));
    }

    @Test
    void quarterTurnsAreExactAndAShortTwoPiIsAWholeTurn() {
        assertThat(curves("0 ARC 10 0 20 0 40 5 50 -90 51 540 0 ELLIPSE 10 0 20 0 11 0 21 4 40 0.5 41 0 42 6.28319"))
                .containsExactly(
                        new Curve.Arc(
                                "arc1",
                                new Curve.Ellipse("arc1", Vec3.ZERO, new Vec3(5, 0, 0), 5),
                                new Vec3(0, -5, 0),
                                new Vec3(-5, 0, 0)),
                        new Curve.Ellipse("ellipse1", Vec3.ZERO, new Vec3(0, 4, 0), 2));
    }

    @Test
    void aClosedSplineThroughFitPointsIsSmoothAtItsJoint() {
        List<Bezier> pieces = curves("0 SPLINE 70 1 11 1 21 0 11 0 21 1 11 -1 21 0 11 0 21 -1")
                .get(0)
                .pieces();
        assertThat(pieces).hasSize(4).allSatisfy(piece -> {
            assertThat(piece.start().norm()).isCloseTo(1, within(1e-12));
            // By symmetry each handle is a tangent of the circle, and continuous curvature makes it half a radius long.
            assertThat(piece.point(1)
                            .distanceTo(piece.start()
                                    .plus(Vec3.Z.cross(piece.start()).times(0.5))))
                    .isLessThan(1e-12);
        });
    }

    @Test
    void aSplineIsCutWhereItBreaksAndWhereItIsTooLongForASketch() {
        String broken = "0 SPLINE 71 1 40 0 40 0 40 1 40 1 40 2 40 2 10 0 20 0 10 1 20 0 10 2 20 5 10 3 20 5";
        assertThat(curves(broken))
                .extracting(curve -> curve.pieces().get(0).start().x())
                .containsExactly(0.0, 2.0);

        List<Curve> parts = curves(IntStream.range(0, 1500)
                .mapToObj(i -> " 11 " + i + " 21 " + i % 2)
                .collect(Collectors.joining("", "0 SPLINE", "")));
        List<Bezier> spans =
                parts.stream().flatMap(part -> part.pieces().stream()).toList();
        assertThat(parts).hasSize(2);
        assertThat(IntStream.range(0, 1499))
                .allMatch(i -> spans.get(i).start().distanceTo(new Vec3(i, i % 2, 0)) < 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 LINE 10 1 20 2 11 1 21 2 31 9                  | 1 LINE: no size, as seen from above. It is at line 18.
            0 CIRCLE 10 0 20 0 40 0                          | 1 CIRCLE: no size
            0 CIRCLE 10 0 20 0 40 1 210 1 230 0              | 1 CIRCLE: no size
            0 ARC 10 0 20 0 40 1 50 30 51 30                 | 1 ARC: no size
            0 CIRCLE 10 0 20 0                               | It lacks the group code 40.
            0 POINT 10 1e200 20 0                            | The point has a bad x
            0 SPLINE 71 1 40 0 10 0 20 0 10 1 20 1           | 2 control points, 1 knots and 0 weights
            0 POLYLINE 70 64 0 VERTEX 10 0 20 0 0 SEQEND     | It is a mesh.
            0 INSERT 2 gone 10 0 20 0                        | the block 'gone' is not in this file
            0 WIDGET 0 WIDGET                                | 2 WIDGET: a sketch has no such entity. The first is at line 18.
            """)
    void whatIsLeftOutIsNamedAndCostsNothingElse(String entity, String words) {
        ImportedSketch imported = read(entity + " " + LINE);
        assertThat(imported.omissions())
                .singleElement()
                .extracting(Omission::describe)
                .asString()
                .contains(words);
        assertThat(imported.sketch()).isEqualTo(read(LINE).sketch());
    }

    @Test
    void aBrokenFileIsRefusedWithItsCause() {
        String good = file("", "", LINE);
        assertRefused("", "no ENTITIES section");
        assertRefused("AC1032\0\0", "DWG");
        assertRefused("{\"entities\": []}", "not a DXF file");
        assertRefused(good.substring(0, good.indexOf("21")), "ends inside its ENTITIES section");
        assertRefused(good.replace("11\n3\n", "11\n"), "should hold a group code");
        assertRefused(good.replace("\n3\n", "\n3,5\n"), "Line 24 should hold a finite number, and holds \"3,5\"");
        assertRefused(good.replace("\n3\n", "\n1e999\n"), "finite number");
    }

    @Test
    void blocksThatNeverEndAreRefusedBeforeTheyAreExpanded() {
        String top = "0 INSERT 2 b0 10 0 20 0";
        assertRefused(file("", "0 BLOCK 2 B0 " + top + " 0 ENDBLK", top), "'B0' contains itself");
        assertRefused(file("", nested(101, ""), top), "more than 100 deep");
        assertRefused(file("", nested(9, " 70 99 71 99 44 1 45 1"), top), "more than 100000 entities");
        assertThat(read(file("", nested(100, ""), top).getBytes(UTF_8)).omissions())
                .hasSize(1);
    }

    private static String nested(int depth, String array) {
        return IntStream.range(0, depth)
                .mapToObj(i -> "0 BLOCK 2 b" + i + " 0 INSERT 2 b" + (i + 1) + " 10 0 20 0" + array + " 0 ENDBLK")
                .collect(Collectors.joining(" "));
    }

    @Test
    void aDamagedFileGivesAValidSketchOrARefusal() {
        String[] lines = file(
                        "9 $INSUNITS 70 1",
                        "0 BLOCK 2 b 10 1 20 1 0 LWPOLYLINE 70 1 10 0 20 0 42 0.001 10 4 20 0 42 2 10 4 20 3"
                                + " 0 SPLINE 70 1 11 0 21 0 11 2 21 1 11 3 21 5 12 1 22 0 0 ENDBLK",
                        "0 INSERT 2 b 10 0 20 0 41 2 50 30 70 2 44 9 0 ELLIPSE 10 0 20 0 11 3 21 1 40 0.5 41 1 42 2"
                                + " 0 SPLINE 71 1 40 0 40 0 40 1 40 1 41 1 41 2 10 0 20 0 10 1 20 1"
                                + " 0 POLYLINE 0 VERTEX 10 0 20 0 0 VERTEX 10 1 20 1 0 SEQEND 0 ARC 10 0 20 0 40 1 50 0 51 9")
                .split("\n");
        List<String> words = List.of("0", "-1", "10", "70", "1e300", "1e-300", "2147483647", "", "INSERT", "VERTEX");
        SplittableRandom random = new SplittableRandom(1);
        int imported = 0;
        for (int round = 0; round < 1500; round++) {
            String[] damaged = lines.clone();
            random.ints(2, 0, lines.length).forEach(at -> damaged[at] = words.get(random.nextInt(words.size())));
            ImportedSketch result;
            try {
                result = read(String.join("\n", damaged).getBytes(UTF_8));
            } catch (Refusal refusal) {
                continue;
            }
            Validation.check(result.sketch());
            imported++;
        }
        assertThat(imported).isBetween(200, 1400);
    }
}
