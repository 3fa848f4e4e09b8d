package dev.bricard.kernel.edit;

import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.diagnose.Workspace;
import dev.bricard.kernel.sketch.Sketch;

/** One connected part of the sketch in an editor. Two parts are the same only if they are one object. */
final class Part {
    final Workspace workspace;

    // These change only when a revaluation is committed, which leaves the part its members.
    Sketch sketch;
    Diagnosis diagnosis;

    Part(Sketch sketch, Diagnosis diagnosis, Workspace workspace) {
        this.sketch = sketch;
        this.diagnosis = diagnosis;
        this.workspace = workspace;
    }

    /** Whether the diagnosis of the whole sketch must mention it. */
    boolean isNotable() {
        return diagnosis.status() != Status.SOLVED
                || !diagnosis.redundant().isEmpty()
                || diagnosis.truncated()
                || !diagnosis.warnings().isEmpty()
                || !diagnosis.reached().isEmpty();
    }
}
