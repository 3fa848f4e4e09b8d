package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertAt;
import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.example;
import static dev.bricard.server.testing.Samples.inline;
import static dev.bricard.server.testing.Samples.sketch;
import static dev.bricard.server.testing.Samples.stored;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.server.testing.ApiTest;
import dev.bricard.v1.Adoption;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.Edit;
import dev.bricard.v1.EditOutcome;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.Ending;
import dev.bricard.v1.EnumerateRequest;
import dev.bricard.v1.EnumerateResponse;
import dev.bricard.v1.Enumeration;
import dev.bricard.v1.EnumerationServiceGrpc;
import dev.bricard.v1.Evidence;
import dev.bricard.v1.Side;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.SketchSolution;
import dev.bricard.v1.Source;
import io.grpc.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EnumerationTest extends ApiTest {
    private static EnumerateRequest.Builder of(Source source) {
        return EnumerateRequest.newBuilder().setSource(source);
    }

    /** The summary, with the solutions in its order. */
    private Enumeration list(EnumerateRequest.Builder request) {
        List<EnumerateResponse> events = new ArrayList<>();
        EnumerationServiceGrpc.newBlockingStub(host.channel())
                .enumerate(request.build())
                .forEachRemaining(events::add);
        List<SketchSolution> sent = events.stream()
                .filter(EnumerateResponse::hasSolution)
                .map(EnumerateResponse::getSolution)
                .toList();
        Enumeration summary = events.get(events.size() - 1).getSummary();
        assertThat(summary.getOrderList()).hasSameSizeAs(sent);
        return summary.toBuilder()
                .addAllSolutions(summary.getOrderList().stream().map(sent::get).toList())
                .build();
    }

    private void adopt(String session, SketchSolution solution) {
        Adoption.Builder adoption = Adoption.newBuilder()
                .addAllEntities(solution.getEntitiesList())
                .addAllParameters(solution.getParametersList());
        EditRequest request = EditRequest.newBuilder()
                .setSession(session)
                .addEdits(Edit.newBuilder().setAdoptSolution(adoption))
                .build();
        assertThat(host.sessions().edit(request).getOutcome()).isEqualTo(EditOutcome.EDIT_OUTCOME_APPLIED);
    }

    @Test
    void solutionsAreStreamedAndThenSummedUp() {
        Enumeration result = list(of(inline(triangle())));

        assertThat(result.getSolutionsList()).hasSize(4).allMatch(SketchSolution::getCertified);
        assertAt(result.getSolutions(0).getEntitiesList(), "c", 4, 3);
        assertAt(result.getSolutions(1).getEntitiesList(), "c", 4, -3);
        assertThat(result.getEvidence()).isEqualTo(Evidence.EVIDENCE_CONSTRUCTION);
        assertThat(result.getComplexCount()).isEqualTo(4);
    }

    @Test
    void adoptingIsOneEditThatStoresTheSidesAndCanBeUndone() {
        String session = host.create(example("three-circles"));
        Set<List<Side>> sides = new HashSet<>();
        Enumeration result = list(of(stored(session)));

        for (SketchSolution solution : result.getSolutionsList().subList(1, 8)) {
            Sketch before = host.sketch(session);
            adopt(session, solution);
            assertThat(host.sketch(session).getEntitiesList()).isEqualTo(solution.getEntitiesList());
            sides.add(host.sketch(session).getConstraintsList().stream()
                    .map(Constraint::getSide)
                    .toList());
            host.undo(session);
            assertThat(host.sketch(session)).isEqualTo(before);
        }
        assertThat(sides).hasSize(7);
        assertThat(result.getRevision()).isEqualTo(1);
    }

    @Test
    void aFreeParameterIsAdoptedWithItsSolution() {
        String session = host.create(sketch("""
                {'parameters': [{'name': 'w', 'value': 3, 'free': true}],
                 'entities': [{'id': 'o', 'point': {}}, {'id': 'p', 'point': {'x': 3, 'y': 4}}],
                 'constraints': [{'id': 'pin', 'fixed': {'entities': ['o']}},
                  {'id': 'far', 'distance': {'entities': ['o', 'p'], 'value': 5}},
                  {'id': 'x', 'distanceX': {'entities': ['p'], 'expression': 'w'}},
                  {'id': 'y', 'distanceY': {'entities': ['p'], 'expression': 'w + 1'}}]}"""));

        adopt(session, list(of(stored(session))).getSolutions(1));

        assertAt(host.sketch(session).getEntitiesList(), "p", -4, -3);
    }

    @Test
    void limitsEndTheCallWithASummary() {
        Enumeration few = list(of(inline(triangle())).setLimit(2));
        Enumeration hurried = list(of(inline(example("hexahedron"))).setTimeLimitSeconds(0.05));

        assertThat(few.getSolutionsCount()).isEqualTo(2);
        assertThat(few.getEnding()).isEqualTo(Ending.ENDING_COUNT_LIMIT);
        assertThat(hurried.getEnding()).isEqualTo(Ending.ENDING_TIME_LIMIT);
        assertThat(List.of(few, hurried)).noneMatch(Enumeration::getComplete);
    }

    @Test
    void badRequestsNameTheField() {
        Source source = inline(triangle());
        Status.Code bad = Status.Code.INVALID_ARGUMENT;

        assertThat(assertFails(bad, "BAD_VALUE", () -> list(of(source).setLimit(-1))))
                .containsEntry("field", "limit");
        assertThat(assertFails(bad, "BAD_VALUE", () -> list(of(source).setTimeLimitSeconds(Double.NaN))))
                .containsEntry("field", "timeLimitSeconds");
        assertThat(assertFails(bad, "UNKNOWN_ID", () -> list(of(source).addOnly("z"))))
                .containsEntry("field", "only")
                .containsEntry("id", "z");
    }
}
