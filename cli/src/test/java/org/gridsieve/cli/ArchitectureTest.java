package org.gridsieve.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("org.gridsieve");
    private static final String[] API = {"org.gridsieve.milp", "org.gridsieve.solver"};
    private static final String BACKENDS = "org.gridsieve.solver.*..";
    private static final String CLI = "org.gridsieve.cli..";
    private static final String BENCHMARKS = "org.gridsieve.benchmarks..";

    @Test
    void theApiDependsOnNothing() {
        classes()
                .that()
                .resideInAnyPackage(API)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(API[0], API[1], "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void backendsKnowOnlyTheApiAndNothingKnowsThem() {
        classes()
                .that()
                .resideInAPackage(BACKENDS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(API[0], API[1], BACKENDS, "java..", "org.jspecify..", "com.sun.jna..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage(BACKENDS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(BACKENDS)
                .check(PRODUCT);
        slices().matching("org.gridsieve.solver.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void theLibraryKnowsNothingAboveIt() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(CLI)
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackages(CLI, BENCHMARKS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(BENCHMARKS)
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void theVerifierSharesOnlyTheFactorisationWithTheEngines() {
        noClasses()
                .that()
                .resideInAPackage("org.gridsieve.internal.verify")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.gridsieve\\.(milp|solver|internal\\.(?!verify\\.|network\\.SparseLu$)).*")
                .check(PRODUCT);
    }

    @Test
    void noLineOfTheLibraryNamesABackend() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../screening/src/main"))) {
            assertThat(files.filter(Files::isRegularFile)).isNotEmpty().allSatisfy(file -> assertThat(file)
                    .content(StandardCharsets.UTF_8)
                    .doesNotContainPattern("(?i)\\bhighs\\b|lp_?solve|cplex|ojalgo"));
        }
    }
}
