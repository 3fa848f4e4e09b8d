package dev.bricard.server.rpc;

import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.profile.Drawing;
import dev.bricard.kernel.work.Budget;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.session.SketchDocument;
import dev.bricard.v1.Source;

/** The curves of a sketch as the solver left them, and its verdict. */
record SolvedDrawing(Drawing drawing, Status status) {
    static SolvedDrawing read(Sessions sessions, Source source, String workplane, Budget budget) {
        return sessions.read(source, budget, view -> {
            SketchDocument document = view.document(SketchDocument.class);
            return new SolvedDrawing(
                    Drawing.of(document.sketch(), workplane),
                    document.diagnosis().status());
        });
    }
}
