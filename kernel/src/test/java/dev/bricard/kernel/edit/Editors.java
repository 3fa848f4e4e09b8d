package dev.bricard.kernel.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.diagnose.Answer;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Editors for tests. */
final class Editors {
    private Editors() {}

    static SketchEditor of(Sketch sketch) {
        SketchEditor editor = new SketchEditor(sketch.dimension());
        apply(editor, adding(sketch));
        return editor;
    }

    static Edit[] adding(Sketch sketch) {
        return Stream.concat(
                        sketch.entities().stream().<Edit>map(Edit.AddEntity::new),
                        Stream.concat(
                                sketch.constraints().stream().map(Edit.AddConstraint::new),
                                sketch.parameters().stream().map(Edit.AddParameter::new)))
                .toArray(Edit[]::new);
    }

    static Proposal propose(SketchEditor editor, Edit... edits) {
        return editor.propose(List.of(edits), Map.of(), Budget.unlimited());
    }

    static Proposal apply(SketchEditor editor, Edit... edits) {
        Proposal proposal = propose(editor, edits);
        assertThat(proposal.status()).isEqualTo(Status.SOLVED);
        editor.commit(proposal);
        return proposal;
    }

    static void restore(SketchEditor editor, Patch patch) {
        editor.commit(editor.restore(patch, Budget.unlimited()));
    }

    static Answer stateOf(SketchEditor editor) {
        return new Answer(editor.sketch(), editor.diagnosis(), List.of());
    }
}
