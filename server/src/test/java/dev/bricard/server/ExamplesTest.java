package dev.bricard.server;

import static dev.bricard.server.testing.Samples.ROOT;
import static dev.bricard.server.testing.Samples.assertAt;
import static dev.bricard.server.testing.Samples.entity;
import static dev.bricard.server.testing.Samples.example;
import static dev.bricard.server.testing.Samples.stored;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.ByteString;
import dev.bricard.kernel.linalg.Rotation;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Transport;
import dev.bricard.server.wire.EntityCodec;
import dev.bricard.v1.Entity;
import dev.bricard.v1.ExportFormat;
import dev.bricard.v1.ExportRequest;
import dev.bricard.v1.ExportServiceGrpc;
import dev.bricard.v1.SolveResponse;
import dev.bricard.v1.SolveStatus;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Each example against what plain geometry says of it. */
class ExamplesTest {
    @AutoClose
    private final Host host = Host.start(Transport.IN_PROCESS, SqliteDatabase.temporary());

    private List<Entity> solved(String name, int freedoms) {
        SolveResponse answer = host.solve(example(name));
        assertThat(answer.getStatus()).isEqualTo(SolveStatus.SOLVE_STATUS_SOLVED);
        assertThat(answer.getDiagnosis().getRedundantList()).isEmpty();
        assertThat(answer.getDiagnosis().getDegreesOfFreedom()).isEqualTo(freedoms);
        return answer.getSketch().getEntitiesList();
    }

    private static double apart(List<Entity> entities, String first, String second) {
        return EntityCodec.decode(entity(entities, first).getPoint())
                .distanceTo(EntityCodec.decode(entity(entities, second).getPoint()));
    }

    @Test
    void theBracketsBoltCanStillSlide() {
        List<Entity> bracket = solved("bracket", 1);

        assertAt(bracket, "eyeCenter", 16, 60);
        assertAt(bracket, "filletCenter", 44, 38);
        assertAt(bracket, "rampTop", 86, 26);
    }

    @Test
    void thePackingHasTheWholeCurvaturesThatNameItsCircles() {
        assertThat(solved("apollonius", 0))
                .filteredOn(each -> each.getId().matches("c\\d+"))
                .hasSizeGreaterThan(10)
                .allSatisfy(circle -> assertThat(1000 / circle.getCircle().getRadius())
                        .isCloseTo(Double.parseDouble(circle.getId().substring(1)), within(1e-5)));
    }

    @Test
    void theCamsRiseBendsThroughStraight() {
        List<Entity> cam = solved("cam", 0);

        assertThat(entity(example("cam").getEntitiesList(), "rise").getBend().getBulge())
                .isPositive();
        assertThat(entity(cam, "rise").getBend().getBulge()).isNegative();
        assertThat(entity(cam, "fall").getBend().getBulge()).isPositive();
    }

    @Test
    void theFourBarKeepsItsCouplerAndOneFreedom() {
        List<Entity> linkage = solved("four-bar", 1);

        assertThat(apart(linkage, "crankPivot", "crankPin")).isCloseTo(35, within(1e-6));
        assertThat(apart(linkage, "tracer", "rockerPin")).isCloseTo(Math.hypot(60, 16), within(1e-6));
    }

    @Test
    void theStewartPlatformsPosePlacesItsJoints() {
        List<Entity> machine = solved("stewart-platform", 0);

        double[] pose = entity(machine, "platform").getPoseList().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        Vec3 drawn = EntityCodec.decode(
                entity(example("stewart-platform").getEntitiesList(), "top3").getPoint());
        Vec3 placed = Rotation.of(Vec3.read(pose, 3)).apply(drawn).plus(Vec3.read(pose, 0));
        assertThat(placed.distanceTo(EntityCodec.decode(entity(machine, "base3").getPoint())))
                .isCloseTo(134, within(1e-6));
    }

    @Test
    void theVanesWorkplaneTiltsAboutItsHinge() {
        Vec3 normal = EntityCodec.decode(
                        entity(solved("vane", 14), "face").getWorkplane().getNormal())
                .unit();

        assertThat(normal.distanceTo(new Vec3(0, -Math.sqrt(3) / 2, 0.5))).isLessThan(1e-6);
    }

    @Test
    void thePictureInTheDocsIsTheOneThatExportDraws() {
        var request = ExportRequest.newBuilder()
                .setSource(stored(host.create(example("bracket"))))
                .setFormat(ExportFormat.EXPORT_FORMAT_SVG);
        List<ByteString> pieces = new ArrayList<>();
        ExportServiceGrpc.newBlockingStub(host.channel())
                .export(request.build())
                .forEachRemaining(piece -> pieces.add(piece.getData()));

        assertThat(ROOT.resolve("docs/images/bracket.svg"))
                .content(UTF_8)
                .as("Redraw it: ./bricard export examples/bracket.json --output docs/images/bracket.svg")
                .isEqualTo(ByteString.copyFrom(pieces).toStringUtf8());
    }
}
