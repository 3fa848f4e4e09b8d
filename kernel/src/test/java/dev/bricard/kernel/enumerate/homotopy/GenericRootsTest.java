package dev.bricard.kernel.enumerate.homotopy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Workers;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GenericRootsTest {
    private final Crew crew = new Crew(Workers.callingThread(), Budget.unlimited(), new Crew.Heartbeat() {
        @Override
        public void followed(int paths) {}

        @Override
        public void beat(Crew.Task task, long done, long total) {}
    });

    @Test
    void aDetourCarriesEveryRootToAnotherMember() {
        Polynomial x = Polynomial.variable(0);
        Polynomial y = Polynomial.variable(1);
        List<Polynomial> conics = List.of(
                x.times(x).plus(x.times(y).times(Polynomial.variable(2))).plus(y),
                y.times(y).plus(x).plus(y));
        Family family = new Family(conics, 1, List.of(0, 0), Set.of());
        GenericRoots first = GenericRoots.find(family, crew);

        GenericRoots moved = first.moved(1, crew).orElseThrow();

        assertThat(moved.member()).isNotEqualTo(first.member());
        assertThat(moved.roots()).hasSize(4);
        for (double[] root : moved.roots()) {
            family.at(moved.member())
                    .forEach(equation -> assertThat(equation.at(root).abs()).isLessThan(1e-9));
        }
    }
}
