package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.example;
import static dev.bricard.server.testing.Samples.inline;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.sketch;
import static dev.bricard.server.testing.Samples.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.server.testing.ApiTest;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.DegeneracyReport;
import dev.bricard.v1.DegeneracyWarning;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Feasibility;
import dev.bricard.v1.FindDegeneraciesRequest;
import dev.bricard.v1.FindDegeneraciesResponse;
import dev.bricard.v1.IncidenceServiceGrpc;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.Source;
import dev.bricard.v1.Vector;
import io.grpc.Context;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class DegeneraciesTest extends ApiTest {
    private Iterator<FindDegeneraciesResponse> start(Source source, double seconds) {
        return IncidenceServiceGrpc.newBlockingStub(host.channel())
                .findDegeneracies(FindDegeneraciesRequest.newBuilder()
                        .setSource(source)
                        .setTimeLimitSeconds(seconds)
                        .build());
    }

    private DegeneracyReport find(Source source, double seconds) {
        DegeneracyReport.Builder report = DegeneracyReport.newBuilder();
        start(source, seconds).forEachRemaining(response -> report.mergeFrom(response.getReport()));
        return report.build();
    }

    /** Points on ten rows and ten columns, which can fall together in more ways than any search gets through. */
    private static Sketch lattice() {
        Sketch.Builder lattice = Sketch.newBuilder();
        for (int i = 0; i < 10; i++) {
            Constraint.Builder row = lattice.addConstraintsBuilder().setId("row" + i);
            Constraint.Builder column = lattice.addConstraintsBuilder().setId("column" + i);
            for (int j = 0; j < 10; j++) {
                lattice.addEntitiesBuilder()
                        .setId("p" + i + j)
                        .setPoint(Vector.newBuilder().setX(i).setY(j));
                row.getCollinearBuilder().addEntities("p" + i + j);
                column.getCollinearBuilder().addEntities("p" + j + i);
            }
        }
        return lattice.build();
    }

    @Test
    void progressComesBeforeTheReportOnAStoredSketch() {
        List<FindDegeneraciesResponse> responses = new ArrayList<>();

        start(stored(host.create(example("hexahedron"))), 0).forEachRemaining(responses::add);

        assertThat(responses.get(0).hasProgress()).isTrue();
        DegeneracyReport report = responses.get(responses.size() - 1).getReport();
        assertThat(report.getComplete()).isTrue();
        assertThat(report.getDegeneraciesList()).singleElement().satisfies(flat -> {
            assertThat(flat.getExtraFreedom()).isEqualTo(1);
            assertThat(flat.getFlats(0).getPointsList()).hasSize(8);
            assertThat(flat.getWitnessList()).hasSize(8);
            assertThat(flat.getFeasibility()).isEqualTo(Feasibility.FEASIBILITY_ALLOWED);
            assertThat(flat.getSolutionList()).hasSize(8);
        });
    }

    @Test
    void aTimeLimitLeavesTheReportIncomplete() {
        DegeneracyReport report = find(inline(lattice()), 0.2);

        assertThat(report.getComplete()).isFalse();
        assertThat(report.getExplanation()).contains("ran out of time");
    }

    @Test
    void aSearchCanBeCancelled() {
        Context.CancellableContext call = Context.current().withCancellation();
        call.run(() -> {
            Iterator<FindDegeneraciesResponse> responses = start(inline(lattice()), 3600);
            assertThat(responses.next().hasProgress()).isTrue();
            call.cancel(null);

            Assertions.assertThatExceptionOfType(StatusRuntimeException.class)
                    .isThrownBy(() -> responses.forEachRemaining(response -> {}))
                    .matches(error -> error.getStatus().getCode() == Status.Code.CANCELLED);
        });
    }

    @Test
    void aBadTimeLimitIsRefused() {
        for (double seconds : new double[] {-1, Double.NaN}) {
            assertFails(Status.Code.INVALID_ARGUMENT, "BAD_VALUE", () -> find(inline(lattice()), seconds));
        }
    }

    @Test
    void aWitnessLargerThanAMessageComesInPieces() {
        Sketch.Builder bulky = example("hexahedron").toBuilder();
        for (int i = 0; i < 3000; i++) {
            bulky.addEntities(Entity.newBuilder()
                    .setId(i + "x".repeat(900))
                    .setPoint(Vector.newBuilder().setX(i / 100.0)));
        }

        DegeneracyReport report = find(inline(bulky.build()), 0);

        assertThat(report.getDegeneraciesList()).hasSizeGreaterThan(4).allMatch(piece -> piece.getNumber() == 1);
        assertThat(report.getDegeneraciesList())
                .flatExtracting(piece -> piece.getWitnessList())
                .hasSize(3008);
    }

    @Test
    void anEditIntoADegeneratePositionWarnsUntilItIsUndone() {
        String session = host.create(sketch("""
                {'entities': [{'id': 'a', 'point': {}}, {'id': 'b', 'point': {'x': 4}}, {'id': 'c', 'point': {'x': 9}},
                  {'id': 'd', 'point': {'x': -3}}, {'id': 'e', 'point': {'x': 6}}],
                 'constraints': [{'id': 'gap', 'distanceX': {'entities': ['a', 'b'], 'value': 4}},
                  {'id': 'abc', 'collinear': {'entities': ['a', 'b', 'c']}},
                  {'id': 'abd', 'collinear': {'entities': ['a', 'b', 'd']}},
                  {'id': 'abe', 'collinear': {'entities': ['a', 'b', 'e']}}]}
                """));
        assertThat(warnings(session)).isEmpty();

        host.edit(session, set("gap", 0));
        var elsewhere = host.edit(session, "{'addEntity': {'id': 'far', 'point': {'x': 50}}}");

        assertThat(elsewhere
                        .getChange()
                        .getDocuments(0)
                        .getSketch()
                        .getDiagnosis()
                        .getWarningsList())
                .isEqualTo(warnings(session))
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.getFlats(0).getPointsList()).containsExactly("a", "b"));
        host.undo(session);
        host.undo(session);
        assertThat(warnings(session)).isEmpty();
    }

    private List<DegeneracyWarning> warnings(String session) {
        return host.get(session).getDocuments(0).getDiagnosis().getWarningsList();
    }
}
