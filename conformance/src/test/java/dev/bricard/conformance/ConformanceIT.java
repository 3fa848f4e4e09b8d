package dev.bricard.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.conformance.host.HostExaminer;
import dev.bricard.conformance.play.Examiner;
import dev.bricard.conformance.play.Result;
import dev.bricard.conformance.suite.Case;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The daemon and the reference adapter pass every case, and no case leaves a session behind. */
class ConformanceIT {
    @TestFactory
    Stream<DynamicTest> theDaemonPasses() {
        return passes(new Examiner(Fixtures.CONNECTION), Fixtures.SERVER_CASES);
    }

    @TestFactory
    Stream<DynamicTest> theReferenceAdapterPasses() {
        return passes(new HostExaminer(Fixtures.CONNECTION, AdapterThread::new), Fixtures.HOST_CASES);
    }

    private static Stream<DynamicTest> passes(Examiner examiner, List<Case> cases) {
        return cases.stream()
                .map(each -> DynamicTest.dynamicTest(each.name(), () -> {
                    int sessions = Fixtures.sessionCount();
                    Result result = examiner.run(each);
                    assertThat(result.detail()).as(each.name()).isEmpty();
                    assertThat(result.verdict()).isEqualTo(Result.Verdict.PASSED);
                    assertThat(Fixtures.sessionCount()).isEqualTo(sessions);
                }))
                .onClose(examiner::close);
    }
}
