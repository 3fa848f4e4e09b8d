package dev.bricard.kernel.solid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.solid.model.Node;
import dev.bricard.kernel.work.Budget;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The closed form for a rounded block with holes, against the search that the same set gets when written otherwise. */
class DrilledBoxTest {
    private final Models models = new Models();
    private final String block = models.box(-1, -1, -0.5, 1, 1, 0.5);
    private final String bore = models.rod(0.4, 0.4, 0.3, -0.5, 1);

    private Formula rounded(String id) {
        return models.solid(models.offset(id, 0.15)).patch(Budget.unlimited()).formula();
    }

    private String across(double y) {
        return models.add(new Node.Cylinder(Models.at(2, y, 0), Models.at(-2, y, 0), 0.3));
    }

    @Test
    void theClosedFormAgreesWithTheSearch() {
        String holes = models.union(bore, across(-0.5));
        Formula closed = rounded(models.difference(block, holes));
        Formula searched = rounded(models.intersection(block, models.complement(holes)));
        Narrowing narrowing = new Narrowing(Budget.unlimited());
        SplittableRandom random = new SplittableRandom(1);

        assertThat(closed).isInstanceOf(Literal.class);
        assertThat(searched).isInstanceOf(Exists.class);
        for (int i = 0; i < 500; i++) {
            Box point =
                    Box.point(random.nextDouble(-1.2, 1.2), random.nextDouble(-1.2, 1.2), random.nextDouble(-0.7, 0.7));
            assertThat(narrowing.narrow(closed, point)).as("%s", point).isEqualTo(narrowing.narrow(searched, point));
        }
    }

    @Test
    void holesThatAreBlindOrMeetOrBreakOutAreLeftToTheSearch() {
        for (String tool : List.of(models.rod(0.2, -0.5, -0.5, 0, 1), across(-0.3), models.rod(0.3, -0.8, 0, -1, 1))) {
            assertThat(rounded(models.difference(block, bore, tool))).isInstanceOf(Exists.class);
        }
    }
}
