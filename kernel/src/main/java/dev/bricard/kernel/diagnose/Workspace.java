package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.equation.Start;
import dev.bricard.kernel.incidence.Degeneracies;
import dev.bricard.kernel.incidence.Outlook;
import dev.bricard.kernel.incidence.Warning;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import java.lang.ref.SoftReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What solving a part leaves behind that makes the next solve quicker: its equations, tapes and factors. It never changes
 * an answer, so it may be offered to any part, and it holds them softly. Not thread safe.
 */
public final class Workspace {
    private @Nullable SoftReference<Trial> last;

    /** Whether the part is known to have no degenerate position, wherever it is drawn. */
    private boolean isClear;

    public void clear() {
        last = null;
    }

    Trial attempt(Sketch part, Start start, double sketchSize, Budget budget) {
        Trial before = last == null ? null : last.get();
        if (before != null && start.weights().isEmpty() && before.system().redraw(part)) {
            return before.again(sketchSize, budget);
        }
        last = null;
        isClear = false;
        Trial trial = Trial.of(part, start, sketchSize, budget);
        last = trial.system().canRedraw() ? new SoftReference<>(trial) : null;
        return trial;
    }

    boolean isClear() {
        return isClear;
    }

    /** The degenerate positions near the part that was last attempted, as it stands now. */
    List<Warning> warnings(Sketch plain, Budget budget) {
        if (isClear) {
            return List.of();
        }
        Outlook outlook = Degeneracies.outlook(plain, budget);
        isClear = outlook.isAlwaysClear();
        return outlook.warnings();
    }
}
