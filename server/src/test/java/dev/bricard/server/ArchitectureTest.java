package dev.bricard.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.Architectures;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SERVER = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.bricard.server");

    @Test
    void requestsOnlyGoDown() {
        var layers = Architectures.layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String name : List.of("cli", "json", "rpc", "session", "store", "wire")) {
            layers = layers.layer(name).definedBy("dev.bricard.server." + name + "..");
        }
        layers.whereLayer("cli")
                .mayOnlyAccessLayers("json", "rpc", "store", "wire")
                .whereLayer("rpc")
                .mayOnlyAccessLayers("session", "store", "wire")
                .whereLayer("session")
                .mayOnlyAccessLayers("store", "wire")
                .whereLayer("json")
                .mayNotAccessAnyLayer()
                .whereLayer("store")
                .mayNotAccessAnyLayer()
                .whereLayer("wire")
                .mayNotAccessAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(SERVER);
    }

    @Test
    void theCommandLineReachesGeometryOnlyThroughTheApi() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("..server.cli..", "..server.json..", "..server.store..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.bricard.kernel..")
                .check(SERVER);
    }

    @Test
    void sessionsKnowNeitherTransportNorSql() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("..server.session..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.grpc..", "java.sql..")
                .check(SERVER);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(SERVER).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }
}
