package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.json;
import static dev.bricard.server.testing.Solids.all;
import static dev.bricard.server.testing.Solids.assertEncloses;
import static dev.bricard.server.testing.Solids.inline;
import static dev.bricard.server.testing.Solids.last;
import static dev.bricard.server.testing.Solids.measure;
import static dev.bricard.server.testing.Solids.model;
import static dev.bricard.server.testing.Solids.solids;
import static dev.bricard.v1.Location.LOCATION_CROSSING;
import static dev.bricard.v1.Location.LOCATION_INSIDE;
import static dev.bricard.v1.Location.LOCATION_OUTSIDE;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Transport;
import dev.bricard.v1.Cell;
import dev.bricard.v1.CheckContainmentRequest;
import dev.bricard.v1.CheckEmptinessRequest;
import dev.bricard.v1.CheckInterferenceRequest;
import dev.bricard.v1.CheckRequirementsRequest;
import dev.bricard.v1.CheckRequirementsResponse;
import dev.bricard.v1.ClassifyRequest;
import dev.bricard.v1.ClassifyResponse;
import dev.bricard.v1.CoverRequest;
import dev.bricard.v1.CoverResponse;
import dev.bricard.v1.Effort;
import dev.bricard.v1.Emptiness;
import dev.bricard.v1.Ending;
import dev.bricard.v1.EquationSystem;
import dev.bricard.v1.Finding;
import dev.bricard.v1.GetEquationsRequest;
import dev.bricard.v1.GetEquationsResponse;
import dev.bricard.v1.GetTopologyRequest;
import dev.bricard.v1.GetTopologyResponse;
import dev.bricard.v1.MeasureDistanceRequest;
import dev.bricard.v1.MeasureRequest;
import dev.bricard.v1.MeasureResponse;
import dev.bricard.v1.Model;
import dev.bricard.v1.Requirement;
import dev.bricard.v1.Source;
import dev.bricard.v1.Truth;
import io.grpc.Context;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each query over a socket. The kernel's own tests judge the geometry. */
@Timeout(120)
class SolidQueriesTest {
    private static final Model PARTS = model(
            "{'id': 'ball', 'ball': {'center': [0, 0, 0], 'radius': 2}}",
            "{'id': 'disc', 'projection': {'operand': 'ball', 'drop': [{'axis': 2, 'min': -3, 'max': 3}]}}",
            "{'id': 'pin', 'ball': {'center': [0, 0], 'radius': 0.5}}",
            "{'id': 'bore', 'ball': {'center': [0, 0], 'radius': 1}}",
            "{'id': 'rest', 'difference': {'operands': ['bore', 'disc']}}",
            "{'id': 'ring', 'difference': {'operands': ['disc', 'bore']}}");
    private static final Source SOURCE = inline(PARTS);

    @AutoClose
    private final Host host = Host.start(Transport.SOCKET, SqliteDatabase.temporary());

    private static Effort effort(String text) {
        return json(text, Effort.newBuilder()).build();
    }

    @Test
    void everyKindOfNodeIsRead() {
        String square = "{'id': 's', 'box': {'min': [1, 0], 'max': [2, 1]}}";
        String half = "{'id': 'h', 'halfSpace': {'normal': [1, 0], 'offset': 1.25}}";
        String inner = "{'id': 'i', 'implicit': {'variables': ['u', 'v'], 'expression': 'v - 0.5'}}";
        String outer = "{'id': 'o', 'complement': {'operand': 'h'}}";
        Map.of(
                        "'cylinder': {'start': [0, 0, 0], 'end': [0, 0, 3], 'radius': 2}",
                        12 * PI,
                        "'cone': {'start': [0, 0, 0], 'end': [0, 0, 3], 'startRadius': 2, 'endRadius': 1}",
                        7 * PI,
                        "'torus': {'majorRadius': 2, 'minorRadius': 1}",
                        4 * PI * PI,
                        "'intersection': {'operands': ['s', 'o', 'i']}",
                        0.375,
                        "'union': {'operands': ['s', 's']}",
                        1.0,
                        "'transform': {'operand': 's', 'matrix': [2, 1, 0, 0, 3, 0]}",
                        6.0,
                        "'minkowskiSum': {'operands': ['s', 's']}",
                        4.0,
                        "'sweep': {'operand': 's', 'matrix': ['1', '0', 'k', '0', '1', '0'],"
                                + " 'parameters': [{'name': 'k', 'min': 1, 'max': 3}]}",
                        3.0,
                        "'parametric': {'coordinates': ['2*a', 'b'],"
                                + " 'parameters': [{'name': 'a', 'max': 1}, {'name': 'b', 'max': 4}]}",
                        8.0,
                        "'revolution': {'operand': 's'}",
                        3 * PI)
                .forEach((kind, volume) -> assertEncloses(
                        measure(host, inline(model(square, half, inner, outer, "{'id': 'n', " + kind + "}")))
                                .getVolume(),
                        volume));
    }

    @Test
    void pointsAndBoxesAreClassifiedInOrder() {
        var request = json(
                "{'points': [0, 0, 1.5, 0], 'boxes': [{'min': [0, 0], 'max': [1, 1]}]}", ClassifyRequest.newBuilder());
        ClassifyResponse.Builder whole = ClassifyResponse.newBuilder();
        solids(host).classify(request.setSource(SOURCE).build()).forEachRemaining(whole::mergeFrom);

        assertThat(whole.getPointsList()).containsExactly(LOCATION_OUTSIDE, LOCATION_INSIDE);
        assertThat(whole.getBoxesList()).containsExactly(LOCATION_CROSSING);
        assertThat(assertFails(
                        INVALID_ARGUMENT,
                        "BAD_VALUE",
                        () -> all(solids(host).classify(request.addPoints(1).build()))))
                .containsEntry("field", "points");
    }

    @Test
    void aLargeCoverComesInPiecesThatAddUpToItsVolume() {
        List<CoverResponse> pieces = all(solids(host)
                .cover(CoverRequest.newBuilder()
                        .setSource(SOURCE)
                        .setNode("bore")
                        .setEffort(effort("{'resolution': 1.4e-4}"))
                        .build()));

        assertThat(pieces.stream().mapToLong(CoverResponse::getSerializedSize).sum())
                .isGreaterThan(4 << 20);
        double inside = pieces.stream()
                .flatMap(piece -> piece.getInsideList().stream())
                .mapToDouble(box -> (box.getMax(0) - box.getMin(0)) * (box.getMax(1) - box.getMin(1)))
                .sum();
        var volume = pieces.get(pieces.size() - 1).getVolume();
        assertEncloses(volume, PI);
        assertThat(inside).isBetween(volume.getLower(), volume.getLower() + 1e-9);
    }

    @Test
    void verdictsComeWithTheirWitnesses() {
        var emptiness = CheckEmptinessRequest.newBuilder().setSource(SOURCE).setNode("rest");
        assertThat(last(solids(host).checkEmptiness(emptiness.build())).getEmptiness())
                .isEqualTo(Emptiness.EMPTINESS_EMPTY);

        var interference = CheckInterferenceRequest.newBuilder().setSource(SOURCE);
        assertThat(last(solids(host)
                                .checkInterference(interference.setOther("bore").build()))
                        .getInterfering())
                .isEqualTo(Truth.TRUTH_NO);
        var clash =
                last(solids(host).checkInterference(interference.setNode("pin").build()));
        assertThat(clash.getInterfering()).isEqualTo(Truth.TRUTH_YES);
        assertThat(clash.getWitness().getMaxList()).hasSize(2).allMatch(end -> Math.abs(end) < 0.5);

        var containment = CheckContainmentRequest.newBuilder().setSource(SOURCE).setNode("bore");
        assertThat(last(solids(host)
                                .checkContainment(containment.setOther("disc").build()))
                        .getContained())
                .isEqualTo(Truth.TRUTH_YES);
        var excess =
                last(solids(host).checkContainment(containment.setOther("pin").build()));
        assertThat(excess.getContained()).isEqualTo(Truth.TRUTH_NO);
        assertThat(Math.hypot(excess.getWitness().getMin(0), excess.getWitness().getMin(1)))
                .isBetween(0.5, 1.0);
    }

    @Test
    void aDistanceIsBetweenTwoNodesOfOneDimension() {
        var request =
                MeasureDistanceRequest.newBuilder().setSource(SOURCE).setEffort(effort("{'relativeTolerance': 0.01}"));

        var answer = last(solids(host).measureDistance(request.setOther("pin").build()));

        assertEncloses(answer.getDistance(), 0.5);
        assertThat(Math.hypot(answer.getFrom().getMin(0), answer.getFrom().getMin(1)))
                .isBetween(0.99, 1.02);
        assertThat(Math.hypot(answer.getTo().getMin(0), answer.getTo().getMin(1)))
                .isBetween(0.48, 0.51);
        assertFails(
                INVALID_ARGUMENT,
                "BAD_OPERANDS",
                () -> all(solids(host).measureDistance(request.setOther("ball").build())));
        assertFails(
                INVALID_ARGUMENT,
                "BAD_VALUE",
                () -> all(solids(host).measureDistance(request.clearOther().build())));
    }

    @Test
    void theComplexOfARingIsOneLoop() {
        GetTopologyResponse.Builder whole = GetTopologyResponse.newBuilder();
        solids(host)
                .getTopology(GetTopologyRequest.newBuilder()
                        .setSource(SOURCE)
                        .setWithComplex(true)
                        .build())
                .forEachRemaining(piece -> whole.clearBetti().mergeFrom(piece));

        assertThat(whole.getCertified()).isTrue();
        assertThat(whole.getBettiList()).containsExactly(1, 1);
        List<Cell> vertices = whole.getCellsList().stream().filter(Cell::hasBox).toList();
        List<Cell> edges = whole.getCellsList().subList(vertices.size(), whole.getCellsCount());
        assertThat(edges).isNotEmpty().hasSameSizeAs(vertices).allMatch(edge -> edge.getDimension() == 1);
        assertThat(edges)
                .flatMap(Cell::getSidesList)
                .hasSize(2 * edges.size())
                .allMatch(side -> side < vertices.size());
    }

    @Test
    void requirementsAreReportedOneByOne() {
        Model model = PARTS.toBuilder()
                .addRequirements(Requirement.newBuilder()
                        .setId("covered")
                        .setNode("rest")
                        .setEmpty(true))
                .addRequirements(
                        Requirement.newBuilder().setId("gone").setNode("pin").setEmpty(true))
                .build();
        CheckRequirementsResponse.Builder whole = CheckRequirementsResponse.newBuilder();
        solids(host)
                .checkRequirements(CheckRequirementsRequest.newBuilder()
                        .setSource(inline(model))
                        .build())
                .forEachRemaining(whole::mergeFrom);

        assertThat(whole.getFindingsList()).map(Finding::getMet).containsExactly(Truth.TRUTH_YES, Truth.TRUTH_NO);
        assertThat(whole.getFindings(1).hasWitness()).isTrue();
        assertThat(whole.getAllMet()).isEqualTo(Truth.TRUTH_NO);
    }

    @Test
    void equationsAreWrittenOrRefusedByNode() {
        var request = GetEquationsRequest.newBuilder().setSource(SOURCE);
        GetEquationsResponse.Builder whole = GetEquationsResponse.newBuilder();
        solids(host).getEquations(request.build()).forEachRemaining(whole::mergeFrom);

        assertThat(whole.getNormalFormList()).map(EquationSystem::getLabel).containsExactly("π(ball) ∩ ¬bore");
        assertThat(whole.getSystems(0).getEquationsList()).contains("2*h1");
        assertThat(assertFails(
                        INVALID_ARGUMENT,
                        "BAD_OPERANDS",
                        () -> all(solids(host)
                                .getEquations(request.setNode("rest").build()))))
                .containsEntry("id", "disc");
    }

    @Test
    void aQueryThatReachesALimitAnswersWithItsBestBounds() {
        var endless = MeasureRequest.newBuilder().setSource(SOURCE).setNode("ball");
        endless.setEffort(effort("{'relativeTolerance': 1e-9, 'timeLimitSeconds': 1}"));
        List<MeasureResponse> stream = all(solids(host).measure(endless.build()));

        assertThat(stream)
                .allSatisfy(each -> assertThat(32 * PI / 3)
                        .isBetween(each.getVolume().getLower(), each.getVolume().getUpper()));
        assertThat(stream).map(each -> each.getProgress().getFraction()).isSorted();
        assertThat(stream.get(stream.size() - 1).getProgress().getEnding()).isEqualTo(Ending.ENDING_TIME_LIMIT);

        var cramped = CoverRequest.newBuilder()
                .setSource(SOURCE)
                .setEffort(effort("{'resolution': 1e-6, 'memoryLimitBytes': 500000}"));
        CoverResponse cover = last(solids(host).cover(cramped.build()));
        assertThat(cover.getProgress().getEnding()).isEqualTo(Ending.ENDING_MEMORY_LIMIT);
        assertThat(3 * PI)
                .isBetween(cover.getVolume().getLower(), cover.getVolume().getUpper());
    }

    /** The host fails on closing if the daemon has not ended the call. */
    @Test
    void boundsArriveBeforeTheEndSoAHostCanCancel() throws Exception {
        var endless = MeasureRequest.newBuilder()
                .setSource(SOURCE)
                .setNode("ball")
                .setEffort(effort("{'relativeTolerance': 1e-9}"));
        try (Context.CancellableContext call = Context.current().withCancellation()) {
            MeasureResponse first =
                    call.call(() -> solids(host).measure(endless.build()).next());

            assertThat(first.getProgress().getEnding()).isEqualTo(Ending.ENDING_UNSPECIFIED);
            assertThat(32 * PI / 3)
                    .isBetween(first.getVolume().getLower(), first.getVolume().getUpper());
        }
    }

    @Test
    void anEffortWithNoMeaningIsRefused() {
        for (String field : List.of("resolution", "relativeTolerance", "timeLimitSeconds", "memoryLimitBytes")) {
            var request = MeasureRequest.newBuilder().setSource(SOURCE).setEffort(effort("{'" + field + "': -1}"));
            assertThat(assertFails(
                            INVALID_ARGUMENT,
                            "BAD_VALUE",
                            () -> all(solids(host).measure(request.build()))))
                    .containsEntry("field", field);
        }
    }
}
