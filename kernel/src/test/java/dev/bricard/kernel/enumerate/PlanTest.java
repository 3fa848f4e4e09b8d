package dev.bricard.kernel.enumerate;

import static dev.bricard.kernel.enumerate.Searches.OCTAHEDRON;
import static dev.bricard.kernel.enumerate.Searches.TRIANGLE;
import static dev.bricard.kernel.enumerate.Searches.framework;
import static dev.bricard.kernel.enumerate.Searches.with;
import static dev.bricard.kernel.sketch.Sketches.flat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.enumerate.plan.Plan;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanTest {
    private static List<Plan.Block> blocks(Sketch sketch) {
        return Enumerator.plan(sketch, Budget.unlimited()).blocks();
    }

    @Test
    void aConstructionNamesItsLoci() {
        Plan plan = Enumerator.plan(with(flat(TRIANGLE), "again: distance c a = 5"), Budget.unlimited());

        assertThat(plan.blocks())
                .extracting(Plan.Block::method)
                .containsExactly(Plan.Method.GIVEN, Plan.Method.CONSTRUCTION);
        assertThat(plan.blocks().get(1).steps())
                .containsExactly("Place c where a circle about b (rise) and a circle about a (slope) meet: 2 ways.");
        assertThat(plan.dependent()).containsExactly("again");
    }

    @Test
    void aBlockThatLociCannotBuildHasAConstraintTakenOut() {
        List<Plan.Block> blocks = blocks(framework(3, OCTAHEDRON, 1));
        Plan.Block last = blocks.get(blocks.size() - 1);

        assertThat(last.method()).isEqualTo(Plan.Method.HOMOTOPY);
        assertThat(last.entities()).hasSize(3);
        assertThat(last.constraints()).hasSize(9);
        assertThat(last.takenOut()).hasSize(1).isSubsetOf(last.constraints());
    }

    @Test
    void theDoubleBananaHasAFreedomThatCountingMisses() {
        Plan plan = Enumerator.plan(
                framework(3, "23 34 24 02 03 04 12 13 14 56 67 57 05 06 07 15 16 17", 1), Budget.unlimited());

        assertThat(plan.blocks())
                .filteredOn(block -> block.method() == Plan.Method.FREE)
                .hasSize(1);
        assertThat(plan.dependent()).hasSize(1);
    }
}
