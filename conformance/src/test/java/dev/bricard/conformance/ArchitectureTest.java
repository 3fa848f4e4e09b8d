package dev.bricard.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SUITE = ArchConfiguration.withThreadLocalScope(configuration -> {
        // Only the names of the classes that it uses matter, and reading the generated ones is slow.
        configuration.setResolveMissingDependenciesFromClassPath(false);
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("dev.bricard.conformance");
    });

    @Test
    void theSuiteKnowsTheWireOnly() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.bricard.kernel..", "dev.bricard.server..", "dev.bricard.client..")
                .check(SUITE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.bricard.conformance.(*)..")
                .should()
                .beFreeOfCycles()
                .check(SUITE);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(SUITE).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }
}
