package dev.bricard.kernel.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.diagnose.Answer;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SketchEditorTest {
    private final SketchEditor editor = Editors.of(Sketches.flat("""
            point a 0 0; point b 10 0; point c 10 6; segment ab a b; segment bc b c
            pin: fixed a; level: horizontal ab; plumb: vertical bc; wide: length ab = 10; span: distance a c reference
            point p 50 50; point q 53 54; segment pq p q; apart: distance p q = 5
            """));

    private static List<String> entityIds(Patch patch) {
        return patch.entities().stream().map(placed -> placed.item().id()).toList();
    }

    @Test
    void aPatchHoldsOnlyWhatChanged() {
        Proposal proposal = Editors.apply(editor, new Edit.SetValue("wide", 8));
        assertThat(entityIds(proposal.patch())).containsExactly("b", "c");
        assertThat(proposal.patch().constraints())
                .map(placed -> placed.item().value())
                .containsExactly(8.0, 10.0);
        assertThat(proposal.diagnosis().degreesOfFreedom()).isEqualTo(4);
        assertThat(proposal.diagnosis().freeEntities()).isEmpty();
    }

    @Test
    void aProposalChangesNothingAndGoesStale() {
        Sketch before = editor.sketch();
        Proposal first = Editors.propose(editor, new Edit.SetValue("wide", 8));
        assertThat(editor.sketch()).isEqualTo(before);
        Editors.apply(editor, new Edit.SetValue("apart", 6));
        assertThatThrownBy(() -> editor.commit(first)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void saysWhichEntitiesGainOrLoseTheirFreedom() {
        Proposal pinned = Editors.apply(editor, new Edit.AddConstraint(Sketches.constraint("tall: length bc = 6")));
        assertThat(pinned.noLongerFree()).containsExactly("c", "bc");
        Proposal freed = Editors.apply(editor, new Edit.Suppress("wide", true));
        assertThat(freed.diagnosis().freeEntities()).containsExactly("b", "c", "ab", "bc");
    }

    @Test
    void weightsHoldForOneEdit() {
        editor.commit(editor.propose(List.of(new Edit.SetValue("apart", 10)), Map.of("p", 4.0), Budget.unlimited()));
        Editors.stateOf(editor).assertAt("p", 49.4, 49.2);
        Editors.apply(editor, new Edit.SetValue("apart", 20));
        Editors.stateOf(editor).assertAt("p", 46.4, 45.2);
    }

    @Test
    void aKeptConflictStaysInTheDiagnosisButDoesNotFailOtherParts() {
        Proposal clash =
                Editors.propose(editor, new Edit.AddConstraint(Sketches.constraint("other: distanceX a b = 12")));
        assertThat(clash.status()).isEqualTo(Status.CONFLICTING);
        assertThat(entityIds(clash.patch())).isEmpty();
        editor.commit(clash);
        assertThat(Editors.apply(editor, new Edit.SetValue("apart", 6))
                        .diagnosis()
                        .conflicting())
                .hasSize(1);
        assertThatThrownBy(() -> editor.mobility(List.of("c"), Budget.unlimited()))
                .hasMessageContaining("not solved");
        Editors.apply(editor, new Edit.RemoveConstraint("wide"));
        Editors.stateOf(editor).assertAt("b", 12, 0);
        assertThat(editor.diagnosis().status()).isEqualTo(Status.SOLVED);
    }

    @Test
    void anEntityInUseGoesOnlyWithACascade() {
        assertThatThrownBy(() -> Editors.propose(editor, new Edit.RemoveEntity("b", false)))
                .isInstanceOfSatisfying(
                        Refusal.class, r -> assertThat(r.reason()).isEqualTo(Refusal.Reason.IN_USE));
        Editors.apply(
                editor,
                new Edit.ChangeConstraint(Sketches.constraint("pin: fixed a b")),
                new Edit.AddEntity(Sketches.entity("body lump b c")));
        Patch patch = Editors.apply(editor, new Edit.RemoveEntity("b", true)).patch();
        assertThat(patch.removedEntities()).containsExactly("b", "ab", "bc");
        assertThat(patch.removedConstraints()).containsExactly("level", "plumb", "wide");
        assertThat(Editors.stateOf(editor).constraint("pin").entities()).containsExactly("a");
        assertThat(Editors.stateOf(editor).shape("lump", Shape.Body.class).members())
                .containsExactly("c");
    }

    @Test
    void refusesEditsThatMakeNoSense() {
        Map.of(
                        new Edit.SetValue("nothing", 1), "'nothing'",
                        new Edit.SetValue("level", 1), "no value",
                        new Edit.SetValue("span", 1), "is a reference",
                        new Edit.AddEntity(Sketches.entity("point p 0 0")), "used twice",
                        new Edit.ChangeEntity(Sketches.entity("point z 0 0")), "no entity 'z'",
                        new Edit.ChangeEntity(Sketches.entity("point ab 0 0")), "takes a segment")
                .forEach((edit, cause) -> assertThatThrownBy(() -> Editors.propose(editor, edit))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void randomEditsAgreeWithAFreshSolveAndUndoExactly() {
        Random random = new Random(11);
        Deque<Map.Entry<Sketch, Patch>> history = new ArrayDeque<>();
        for (int step = 0; step < 150; step++) {
            Sketch before = editor.sketch();
            Proposal proposal = Editors.propose(editor, randomEdit(before, random, step));
            if (proposal.status() == Status.SOLVED) {
                editor.commit(proposal);
                history.push(Map.entry(before, proposal.inverse()));
                Answer fresh = Answer.to(editor.sketch());
                assertThat(fresh.sketch().entities()).isEqualTo(editor.sketch().entities());
                assertThat(proposal.diagnosis().degreesOfFreedom())
                        .isEqualTo(fresh.diagnosis().degreesOfFreedom());
                assertThat(editor.diagnosis().freeEntities())
                        .hasSameElementsAs(fresh.diagnosis().freeEntities());
                assertThat(proposal.diagnosis().redundant())
                        .hasSameElementsAs(fresh.diagnosis().redundant());
            }
        }
        assertThat(history).hasSizeGreaterThan(100);
        for (Map.Entry<Sketch, Patch> entry : history) {
            Editors.restore(editor, entry.getValue());
            assertThat(editor.sketch()).isEqualTo(entry.getKey());
            assertThat(editor.diagnosis().status()).isEqualTo(Status.SOLVED);
        }
    }

    private static Edit randomEdit(Sketch sketch, Random random, int step) {
        List<String> points = new ArrayList<>(sketch.entities().stream()
                .filter(entity -> entity.shape() instanceof Shape.Point)
                .map(Entity::id)
                .toList());
        Collections.shuffle(points, random);
        int choice = points.size() < 5 || sketch.constraints().isEmpty() ? 0 : random.nextInt(10);
        if (choice < 2) {
            return new Edit.AddEntity(
                    Sketches.entity("point n" + step + " " + random.nextDouble(40) + " " + random.nextDouble(40)));
        } else if (choice == 2) {
            return new Edit.RemoveEntity(points.get(0), true);
        } else if (choice == 3) {
            return new Edit.RemoveConstraint(sketch.constraints()
                    .get(random.nextInt(sketch.constraints().size()))
                    .id());
        }
        String form = List.of("distance %s %s = 17", "horizontal %s %s", "distanceX %s %s = 9")
                .get(choice % 3);
        return new Edit.AddConstraint(
                Sketches.constraint("n" + step + ": " + form.formatted(points.get(0), points.get(1))));
    }
}
