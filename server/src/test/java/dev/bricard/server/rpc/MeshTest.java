package dev.bricard.server.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.Message;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.mesh.surface.Mesh;
import dev.bricard.server.json.JsonReader;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Transport;
import dev.bricard.server.wire.Limits;
import dev.bricard.server.wire.MeshCodec;
import dev.bricard.v1.BuildContoursRequest;
import dev.bricard.v1.BuildMeshRequest;
import dev.bricard.v1.BuildMeshResponse;
import dev.bricard.v1.Contour;
import dev.bricard.v1.Ending;
import dev.bricard.v1.MeshPiece;
import dev.bricard.v1.MeshServiceGrpc;
import dev.bricard.v1.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshTest {
    private static final String SOURCE = """
            'source': {'model': {'root': 'ring', 'nodes': [
              {'id': 'ring', 'torus': {'majorRadius': 1, 'minorRadius': 0.4}},
              {'id': 'brick', 'box': {'min': [0, 0, 0], 'max': [1, 2, 3]}},
              {'id': 'disc', 'ball': {'center': [0, 0], 'radius': 1}}]}}""";

    @AutoClose
    private final Host host = Host.start(Transport.SOCKET, SqliteDatabase.temporary());

    private static <B extends Message.Builder> B request(String fields, B builder) {
        return JsonReader.read(
                ("{" + SOURCE + ", " + fields + "}").replace('\'', '"').getBytes(UTF_8), builder);
    }

    private List<BuildMeshResponse> mesh(String fields) {
        List<BuildMeshResponse> messages = new ArrayList<>();
        MeshServiceGrpc.newBlockingStub(host.channel())
                .buildMesh(request(fields, BuildMeshRequest.newBuilder()).build())
                .forEachRemaining(messages::add);
        return messages;
    }

    private List<Contour> contours(String fields) {
        List<Contour> contours = new ArrayList<>();
        MeshServiceGrpc.newBlockingStub(host.channel())
                .buildContours(
                        request(fields, BuildContoursRequest.newBuilder()).build())
                .forEachRemaining(message -> {
                    if (message.hasContour()) {
                        contours.add(message.getContour());
                    }
                });
        return contours;
    }

    @Test
    void aStreamHasAPreviewThenPiecesThatJoinThenASummary() {
        List<BuildMeshResponse> messages = mesh("'fineness': {'mode': 'ROUNDING_MODE_OUTER', 'decimalGrid': 0.1}");

        String order = messages.stream()
                .map(each -> each.hasPreview() ? "p" : each.hasMesh() ? "m" : each.hasSummary() ? "s" : ".")
                .collect(Collectors.joining());
        assertThat(order).matches("\\.+p+\\.+m+s");
        assertThat(messages.stream()
                        .map(each -> each.getProgress().getFraction())
                        .toList())
                .isSorted()
                .endsWith(1.0);
        MeshPiece.Builder whole = MeshPiece.newBuilder();
        messages.forEach(each -> whole.mergeFrom(each.getMesh()));
        double[] coordinates =
                whole.getVerticesList().stream().mapToDouble(x -> x).toArray();
        Mesh joined = Mesh.of(
                vertex -> Vec3.read(coordinates, 3 * vertex),
                whole.getTrianglesList().stream().mapToInt(x -> x).toArray());
        BuildMeshResponse last = messages.get(messages.size() - 1);
        assertThat(last.getProgress().getEnding()).isEqualTo(Ending.ENDING_FINISHED);
        assertThat(joined.volume()).isCloseTo(last.getSummary().getVolume(), within(1e-9));
        assertThat(joined.volume() - 2 * Math.PI * Math.PI * 0.16)
                .isBetween(0.0, last.getSummary().getVolumeGap());
        assertThat(last.getSummary().getBettiList()).containsExactly(1, 1, 0);
        assertThat(last.getSummary().getTopologyAgrees()).isEqualTo(Truth.TRUTH_YES);
    }

    @Test
    void aLargeMeshIsCutIntoPiecesThatFitAMessage() {
        int[] corners = IntStream.range(0, 150_000).toArray();

        List<MeshPiece> pieces = MeshCodec.pieces(Mesh.of(vertex -> Vec3.Z.times(vertex), corners))
                .toList();

        assertThat(pieces).allMatch(piece -> piece.getSerializedSize() <= Limits.CHUNK_BYTES);
        assertThat(pieces.stream()
                        .flatMap(piece -> piece.getTrianglesList().stream())
                        .mapToInt(x -> x)
                        .toArray())
                .isEqualTo(corners);
        assertThat(pieces.stream().mapToInt(MeshPiece::getVerticesCount).sum()).isEqualTo(3 * corners.length);
    }

    @Test
    void sectionsComeInTheOrderAskedForWithTheirFrame() {
        List<Contour> sections = contours("""
                'node': 'brick', 'fineness': {'decimalGrid': 0.5},
                'flattening': {'normal': [2, 0, 0], 'sections': {'offsets': [5, 0.5]}}""");

        assertThat(sections).extracting(Contour::getIndex).containsExactly(0, 1);
        assertThat(sections.get(0).getPolygonsList()).isEmpty();
        assertThat(sections.get(1).getXAxisList()).containsExactly(0.0, 1.0, 0.0);
        assertThat(sections.get(1).getYAxisList()).containsExactly(0.0, 0.0, 1.0);
        assertThat(sections.get(1).getPolygons(0).getOuter().getXyList())
                .containsExactlyInAnyOrder(0L, 0L, 4L, 0L, 4L, 6L, 0L, 6L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'node': 'disc'                          | only a 3D node has a mesh
            'node': 'absent'                        | no node 'absent'
            'fineness': {'decimalGrid': 0}          | grid must be
            'fineness': {'decimalGrid': 1e-300}     | too large for a grid
            'fineness': {'resolution': -1}          | resolution must be
            'effort': {'memoryLimitBytes': 1000}    | past the limit
            'effort': {'timeLimitSeconds': 0.001}   | time
            """)
    void aMeshIsRefusedWithTheCause(String fields, String cause) {
        assertThatThrownBy(() -> mesh(fields)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'node': 'ring'                                        | only a 2D node has a contour
            'node': 'disc', 'flattening': {'shadow': {}}          | only a 3D node has a shadow
            'flattening': {}                                      | layerThickness
            'flattening': {'sections': {}}                        | no offsets
            'flattening': {'sections': {'offsets': [1e99]}}        | offset of a section
            'flattening': {'normal': [0, 1], 'shadow': {}}        | 3 numbers
            """)
    void contoursAreRefusedWithTheCause(String fields, String cause) {
        assertThatThrownBy(() -> contours(fields)).hasMessageContaining(cause);
    }
}
