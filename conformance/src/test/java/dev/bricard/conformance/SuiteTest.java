package dev.bricard.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.conformance.play.Caller;
import dev.bricard.conformance.suite.Case;
import dev.bricard.conformance.suite.Requirement;
import dev.bricard.conformance.suite.Role;
import dev.bricard.conformance.suite.Suite;
import dev.bricard.conformance.suite.Verb;
import dev.bricard.conformance.wire.Bundle;
import dev.bricard.conformance.wire.Rpc;
import dev.bricard.conformance.wire.Stop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuiteTest {
    private static final List<Case> CASES = Stream.of(Role.values())
            .flatMap(role -> Suite.bundled(role).stream())
            .toList();

    @TempDir
    Path folder;

    @Test
    void everyRequirementHasACase() {
        List<Requirement> cited = CASES.stream().map(Case::requirement).toList();
        assertThat(Requirement.all())
                .isNotEmpty()
                .filteredOn(requirement -> !cited.contains(requirement))
                .isEmpty();
    }

    @Test
    void everyRpcHasACaseInWhichItSucceeds() {
        List<Rpc> called = Suite.bundled(Role.SERVER).stream()
                .flatMap(each -> each.steps().stream())
                .filter(step -> (step.verb() == Verb.CALL || step.verb() == Verb.OPEN)
                        && step.find("error").isEmpty())
                .map(step -> Caller.rpc(step.subject().getAsString()))
                .toList();
        assertThat(Rpc.api())
                .isNotEmpty()
                .filteredOn(rpc -> !called.contains(rpc))
                .extracting(Rpc::name)
                .isEmpty();
    }

    @Test
    void everyProfileIsDocumented() throws IOException {
        assertThat(Files.readString(Path.of("../docs/conformance.md")))
                .contains(CASES.stream()
                        .map(each -> "| `" + each.profile() + "` |")
                        .distinct()
                        .toList());
    }

    @Test
    void everyRowOfTheSpecificationIsRead() {
        assertThat(Requirement.all().stream().map(Requirement::id))
                .doesNotHaveDuplicates()
                .hasSize((int) Bundle.read("protocol.md")
                        .lines()
                        .filter(line -> line.matches("\\|\\s*[SH]\\d.*"))
                        .count());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {name: a, requirement: S1, steps: [{call: Solve, expcet: {}}]}    ~ own.yaml:3: "expcet" is none of call, request
            {name: a, requirement: S1, steps: [{act: undo}]}                  ~ own.yaml:3: a step begins with one of [call,
            {name: a, requirement: H1, steps: [{call: Solve}]}                ~ H1 is no requirement on a server
            {name: a, requirement: S1, steps: []}                             ~ a list of at least one
            {name: a, steps: [{call: Solve}]}                                 ~ "requirement" is missing
            {name: a, requirement: S1, steps: [{let: 1, as: b, as: c}]}       ~ "as" is given twice
            {name: a, requirement: S1, steps: [{call: Solve}                  ~ cannot be read as YAML
            """)
    void aMistakeInAFileIsRefusedWithItsPlace(String line, String complaint) throws IOException {
        Path file = Files.writeString(folder.resolve("own.yaml"), "profile: own\ncases:\n  - " + line + "\n");
        assertThatThrownBy(() -> Suite.from(Role.SERVER, List.of(file)))
                .isInstanceOf(Stop.class)
                .hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileFromWindowsReadsTheSame(String encoding) throws IOException {
        String text = "\uFEFFprofile: own\r\ncases:\r\n  - {name: größe, requirement: S1, steps: [{pause: 0}]}\r\n";
        Path file = Files.write(folder.resolve("own.yaml"), text.getBytes(encoding));
        assertThat(Suite.from(Role.SERVER, List.of(file)))
                .extracting(Case::name)
                .containsExactly("own/größe");
    }
}
