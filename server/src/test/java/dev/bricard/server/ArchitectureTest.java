package dev.bricard.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package uses only those on later rows. */
    private static final List<List<String>> ROWS = List.of(
            List.of("cli"),
            List.of("rpc"),
            List.of("journal"),
            List.of("session", "job", "access"),
            List.of("store", "wire", "json", "log"));

    private static final JavaClasses SERVER = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.bricard.server");

    @Test
    void requestsOnlyGoDown() {
        Map<String, Integer> rowOf = new HashMap<>();
        ROWS.forEach(row -> row.forEach(name -> rowOf.put("dev.bricard.server." + name, ROWS.indexOf(row))));
        for (JavaClass type : SERVER) {
            assertThat(rowOf).containsKey(type.getPackageName());
            assertThat(type.getDirectDependenciesFromSelf()).allMatch(use -> {
                String used = use.getTargetClass().getPackageName();
                return used.equals(type.getPackageName())
                        || rowOf.getOrDefault(used, ROWS.size()) > rowOf.get(type.getPackageName());
            });
        }
    }

    /** A budget from anywhere else would escape the limits and the sharing of cores. */
    @Test
    void servicesGetBudgetsAndThreadsOnlyFromTheirCall() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("..server.rpc..", "..server.wire..")
                .should()
                .callMethod(Budget.class, "unlimited")
                .orShould()
                .callMethod(Workers.class, "of", Executor.class, int.class)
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
