import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Solver;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.edit.Drag;
import dev.bricard.kernel.edit.Edit;
import dev.bricard.kernel.edit.Proposal;
import dev.bricard.kernel.edit.SketchEditor;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solve.Grip;
import dev.bricard.kernel.solve.Puller;
import dev.bricard.kernel.solve.Target;
import dev.bricard.kernel.work.Budget;
import dev.bricard.server.wire.SketchCodec;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Times the kernel alone. Each line of input is a job, a sketch in Base64, and the job's arguments. Each answer is the
 * resulting sketch, and a figure for each run.
 */
public final class InProcess {
    private static final Budget BUDGET = Budget.unlimited();

    private final List<Long> figures = new ArrayList<>();
    private final Sketch sketch;

    private InProcess(Sketch sketch) {
        this.sketch = sketch;
    }

    public static void main(String[] unused) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] words = line.split("\t", -1);
            InProcess job = new InProcess(SketchCodec.decode(
                    dev.bricard.v1.Sketch.parseFrom(Base64.getDecoder().decode(words[1]))));
            Sketch result =
                    job.run(words[0], Integer.parseInt(words[2]), List.of(words).subList(3, words.length));
            StringBuilder answer = new StringBuilder(Base64.getEncoder()
                    .encodeToString(SketchCodec.encode(result).toByteArray()));
            job.figures.forEach(figure -> answer.append(' ').append(figure));
            System.out.println(answer);
        }
    }

    private Sketch run(String job, int runs, List<String> arguments) {
        return switch (job) {
            case "solve" -> solve(runs);
            case "edit" -> edit(runs, arguments);
            case "drag" -> drag(runs, arguments);
            default -> allocate(runs, arguments);
        };
    }

    private <T> T timed(Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        figures.add(System.nanoTime() - start);
        return result;
    }

    private Sketch solve(int runs) {
        Sketch solved = sketch;
        for (int run = 0; run < runs; run++) {
            Solution solution = timed(() -> Solver.solve(sketch, BUDGET));
            solved = solution.diagnosis().status() == Status.SOLVED ? solution.sketch() : sketch;
        }
        return solved;
    }

    /** Each run opens the sketch anew, and then sets each dimension in turn to the value that follows it. */
    private Sketch edit(int runs, List<String> changes) {
        SketchEditor editor = new SketchEditor(sketch.dimension());
        for (int run = 0; run < runs; run++) {
            SketchEditor opened = opened();
            for (int i = 0; i < changes.size(); i += 2) {
                List<Edit> edit = List.of(new Edit.SetValue(changes.get(i), Double.parseDouble(changes.get(i + 1))));
                timed(() -> apply(opened, edit));
            }
            editor = opened;
        }
        return editor.sketch();
    }

    private Sketch drag(int frames, List<String> pull) {
        SketchEditor editor = opened();
        Drag drag = editor.drag(List.of(new Grip(pull.get(0), Grip.Mode.WHOLE, null)), Map.of());
        targets(editor.sketch(), frames, pull).forEach(targets -> timed(() -> drag.move(targets, BUDGET)));
        editor.commit(editor.restore(drag.patch(), BUDGET));
        return editor.sketch();
    }

    /** The figures are the bytes that the solver allocates in each frame, before any answer is written. */
    private Sketch allocate(int frames, List<String> pull) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Sketch solved = opened().sketch();
        SketchSystem system = new SketchSystem(solved, Map.of());
        Puller puller = new Puller(system, List.of(new Grip(pull.get(0), Grip.Mode.WHOLE, null)));
        for (List<Target> targets : targets(solved, frames, pull)) {
            long before = threads.getCurrentThreadAllocatedBytes();
            puller.pull(targets, BUDGET);
            figures.add(threads.getCurrentThreadAllocatedBytes() - before);
        }
        return system.readout().sketch(puller.slots());
    }

    private static List<List<Target>> targets(Sketch solved, int frames, List<String> pull) {
        Vec3 start = Extent.placeOf(pull.get(0), solved.entitiesById());
        Vec3 step = new Vec3(Double.parseDouble(pull.get(1)), Double.parseDouble(pull.get(2)), 0);
        List<List<Target>> targets = new ArrayList<>();
        for (int frame = 1; frame <= frames; frame++) {
            targets.add(List.of(new Target(start.plus(step.times(frame)), null)));
        }
        return targets;
    }

    private SketchEditor opened() {
        List<Edit> edits = new ArrayList<>();
        sketch.entities().forEach(entity -> edits.add(new Edit.AddEntity(entity)));
        sketch.constraints().forEach(constraint -> edits.add(new Edit.AddConstraint(constraint)));
        SketchEditor editor = new SketchEditor(sketch.dimension());
        apply(editor, edits);
        return editor;
    }

    private static Proposal apply(SketchEditor editor, List<Edit> edits) {
        Proposal proposal = editor.propose(edits, Map.of(), BUDGET);
        editor.commit(proposal);
        return proposal;
    }
}
