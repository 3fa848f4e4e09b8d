package dev.bricard.kernel.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class BudgetTest {
    @Test
    void stopsOnCancellation() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Budget budget = Budget.unlimited().withCancellation(cancelled::get).withTimeLimit(Duration.ofDays(1_000_000));
        assertThat(budget.stop()).isEmpty();
        cancelled.set(true);
        assertThat(budget.stop()).contains(Budget.Stop.CANCELLED);
    }

    @Test
    void keepsTheSoonerOfTwoTimeLimits() {
        Budget budget = Budget.unlimited().withTimeLimit(Duration.ZERO).withTimeLimit(Duration.ofHours(1));
        assertThatThrownBy(budget::check).isInstanceOf(BudgetExhausted.class).hasMessage("TIME_LIMIT");
    }

    @Test
    void stopsOnlyPastItsWorkLimit() {
        Budget budget = Budget.unlimited().withWorkLimit(10);
        budget.spend(10);
        assertThat(budget.stop()).isEmpty();
        budget.spend(1);
        assertThat(budget.stop()).contains(Budget.Stop.WORK_LIMIT);
    }
}
