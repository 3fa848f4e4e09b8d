package dev.bricard.kernel.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.diagnose.Workspace;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An editor that has its workspaces must answer exactly as one that has just been opened without any. */
class WorkspaceTest {
    private static final String PLAIN = """
            point a 0 0; point b 40 0; point c 50 10; point d 50 30; point e 0 30; point k 40 10; point h 15 15; point g 30 18
            point m 20 0; point s 10 30; point t 35 30
            segment ab a b; arc bc k b c; segment cd c d; segment de d e; segment ea e a; circle hole h 4; circle twin g 4
            fixed a; horizontal ab; tangent ab bc; tangent cd bc; perpendicular ea ab; midpoint m ab; on s de; on t de
            equal hole twin; wide: length ab = 40; round: radius bc = 10; tall: distanceY a e = 30; tilt: angle ab cd = 90°
            bore: diameter hole = 8; edge: distance h ea = 15; over: distanceX g = 30; gap: distance s t = 25
            span: distance a d reference; rim: distance h g = 3 suppressed
            """;

    private static final String GAPS = """
            point a 0 0; point b 30 0; point o 5 6; point p 15 5; point q 24 2; segment ab a b
            circle first o 4; circle second p 3; circle third q 4; fixed a b
            lift: distance ab first = 2; apart: distance first second = 3; tangent second third; cross: angle ab third = 60°
            size: radius first = 4; other: radius second = 3
            """;

    /** Two lines with two points in common, which lie near each other or not. */
    private static final String CROSSED = """
            point a 0 0; point b 10 0; point c 2 0; point d 12 0; point p 5 0; point q 5.5 0; segment ab a b; segment cd c d
            fixed a b; on p ab; on q ab; on p cd; on q cd; near: distanceX p q = 0.12; far: distanceX a p = 5; length cd = 10
            """;

    private static final String NESTED = """
            point o 0 0; point p 6 0; point q 0 -9; circle big o 10; circle small p 4; circle far q 1
            fixed o; tangent big small; outer: radius big = 10; inner: radius small = 4; gap: distance small far = 5
            """;

    private static final String HINGED = """
            point a 0 0; point b 3 4; point c 9 4; point d 10 0; point e 20 0; segment ad a d; segment de d e
            fixed a; collinear ad de; crank: distance a b = 5; rod: distance b c = 6; base: length ad = 10; rest: length de = 10
            """;

    @ParameterizedTest
    @ValueSource(strings = {"plain", "gaps", "crossed", "nested", "hinged"})
    void noAnswerDependsOnWhatWasSolvedBefore(String name) {
        SketchEditor editor = Editors.of(Sketches.flat(
                Map.of("plain", PLAIN, "gaps", GAPS, "crossed", CROSSED, "nested", NESTED, "hinged", HINGED)
                        .get(name)));
        Random random = new Random(3);
        int solved = 0;
        for (int step = 0; step < 150; step++) {
            Edit edit = change(editor.sketch(), random);
            Sketch before = editor.sketch();
            Sketch changed = before.withConstraints(before.constraints().stream()
                    .map(c ->
                            edit instanceof Edit.SetValue set && set.id().equals(c.id()) ? c.withValue(set.value()) : c)
                    .toList());
            Solution fresh;
            try {
                fresh = Solver.solvePart(changed, Start.PLAIN, new Workspace(), Budget.unlimited());
            } catch (Refusal refusal) {
                assertThatThrownBy(() -> Editors.propose(editor, edit)).hasMessage(refusal.getMessage());
                continue;
            }
            Proposal proposal = Editors.propose(editor, edit);
            assertThat(proposal.limits()).isEqualTo(fresh.limits());
            editor.commit(proposal);
            assertThat(editor.sketch()).as("%s", edit).isEqualTo(fresh.sketch());
            assertThat(editor.diagnosis()).as("%s", edit).isEqualTo(fresh.diagnosis());
            if (proposal.status() != Status.SOLVED || random.nextInt(3) == 0) {
                Editors.restore(editor, proposal.inverse());
                assertThat(editor.sketch()).isEqualTo(before);
            }
            solved += proposal.status() == Status.SOLVED ? 1 : 0;
        }
        assertThat(solved).isGreaterThan(80);
    }

    private static Edit change(Sketch sketch, Random random) {
        List<Constraint> dimensions = sketch.constraints().stream()
                .filter(constraint -> constraint.kind().isDimension() && constraint.drives())
                .toList();
        Constraint chosen = dimensions.get(random.nextInt(dimensions.size()));
        double[] factors = {0, -1, 0.4, 2.5, 0.8, 0.9, 1.1, 1.25, 0.95, 1.05, 0.99, 1.01};
        return new Edit.SetValue(
                chosen.id(), chosen.value() == 0 ? 5 : chosen.value() * factors[random.nextInt(factors.length)]);
    }

    @Test
    void onlyPlainGeometryIsRedrawn() {
        Sketch plain = Editors.of(Sketches.flat(PLAIN)).sketch();
        SketchSystem system = new SketchSystem(plain, Start.PLAIN);
        assertThat(system.redraw(Sketches.transformed(plain, 3, new Vec3(1, 2, 0))))
                .isTrue();
        assertThat(system.redraw(Sketches.transformed(plain, 1, new Vec3(1e6, 0, 0))))
                .as("another origin")
                .isFalse();
        assertThat(system.redraw(plain.withConstraints(plain.constraints().subList(1, 5))))
                .isFalse();
        for (String text : List.of(GAPS, CROSSED)) {
            assertThat(new SketchSystem(Editors.of(Sketches.flat(text)).sketch(), Start.PLAIN).canRedraw())
                    .isTrue();
        }
        assertThat(new SketchSystem(Sketches.flat(NESTED), Start.PLAIN).canRedraw())
                .isFalse();
    }
}
