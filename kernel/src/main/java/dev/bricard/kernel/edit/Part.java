package dev.bricard.kernel.edit;

import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.sketch.Sketch;

/** One connected part of the sketch in an editor. Two parts are the same only if they are one object. */
final class Part {
    final Sketch sketch;
    final Diagnosis diagnosis;

    Part(Sketch sketch, Diagnosis diagnosis) {
        this.sketch = sketch;
        this.diagnosis = diagnosis;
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
