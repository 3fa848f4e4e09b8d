package dev.bricard.server.session;

import static dev.bricard.server.testing.Samples.batch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.kernel.work.Budget;
import org.junit.jupiter.api.Test;

class SketchDocumentTest {
    private final SketchDocument document = new SketchDocument(2, 2);

    private void apply(String... edits) {
        document.propose(batch("", edits).getEditsList(), Budget.unlimited()).commit();
    }

    private static String add(String point) {
        return "{'addEntity': {'id': '" + point + "', 'point': {}}}";
    }

    @Test
    void aSketchCannotGrowPastItsLimitOneEditAtATime() {
        apply(add("a"));
        apply(add("b"));
        assertThatThrownBy(() -> apply(add("c"))).hasMessageContaining("3 entities, and the limit is 2");

        apply("{'removeEntity': {'id': 'a'}}", add("c"));
        assertThat(document.sketch().entities()).hasSize(2);
    }
}
