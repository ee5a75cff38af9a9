package basilisk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("basilisk");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("basilisk.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theCoreKnowsNeitherQuarkusNorHttpNorTheCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackages("basilisk.http..", "basilisk.web..", "basilisk.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "picocli..", "basilisk.http..", "basilisk.cli..")
                .check(CLASSES);
    }

    @Test
    void onlyRulePacksKnowDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("basilisk.rulepack..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.drools..", "org.kie..")
                .check(CLASSES);
    }

    @Test
    void noCalculationReadsTheClock() {
        noClasses().should().callMethod(LocalDate.class, "now").check(CLASSES);
    }
}
