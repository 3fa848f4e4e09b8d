package dev.bricard.kernel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "dev.bricard.kernel";

    /** From the bottom up. A package, with those inside it, may use only the rows before its own. */
    private static final List<List<String>> ROWS = List.of(
            List.of("interval", "work"),
            List.of("linalg", "expr", "exact"),
            List.of("tape", "region"),
            List.of("figure"),
            List.of("constraint"),
            List.of("sketch"),
            List.of("equation"),
            List.of("solve", "profile"),
            List.of("incidence"),
            List.of("diagnose", "solid"),
            List.of("edit", "mesh", "enumerate"),
            List.of("autoconstrain", "exchange"));

    private static final JavaClasses KERNEL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    private static String tree(String name) {
        return ROOT + "." + name + "..";
    }

    @Test
    void packagesUseOnlyLowerRows() {
        List<String> below = new ArrayList<>(List.of("java..", "org.jspecify..", "org.ejml.."));
        for (List<String> row : ROWS) {
            for (String name : row) {
                List<String> allowed = new ArrayList<>(below);
                allowed.add(tree(name));
                classes()
                        .that()
                        .resideInAPackage(tree(name))
                        .should()
                        .onlyDependOnClassesThat()
                        .resideInAnyPackage(allowed.toArray(String[]::new))
                        .allowEmptyShould(true)
                        .check(KERNEL);
            }
            row.forEach(name -> below.add(tree(name)));
        }
    }

    @Test
    void everyPackageHasARow() {
        String[] placed =
                ROWS.stream().flatMap(List::stream).map(ArchitectureTest::tree).toArray(String[]::new);
        classes().should().resideInAnyPackage(placed).check(KERNEL);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(KERNEL).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    @Test
    void theKernelHasNoFilesNetworkOrThreadsOfItsOwn() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file\\..*|net\\..*|io\\.File.*|util\\.concurrent\\."
                        + "(Executors|ForkJoinPool|ThreadPoolExecutor))")
                .orShould()
                .callMethod(Thread.class, "start")
                .check(KERNEL);
    }
}
