package org.linepack;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the lines between the modules that docs/architecture.md draws. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.linepack");

    @Test
    void eachModuleUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("model")
                .definedBy("org.linepack.model..")
                .layer("solver")
                .definedBy("org.linepack.solver..")
                .layer("schemas")
                .definedBy("org.linepack.schemas..", "org.linepack.events..")
                .layer("gas-sim")
                .definedBy("org.linepack.gas..")
                .layer("day-ahead")
                .definedBy("org.linepack.dayahead..")
                .layer("realtime-sim")
                .definedBy("org.linepack.realtime..")
                .layer("console")
                .definedBy("org.linepack.console..", "org.linepack.report..")
                .layer("app")
                .definedBy("org.linepack.app..", "org.linepack.api..", "org.linepack.engine..", "org.linepack.kafka..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("solver")
                .mayNotAccessAnyLayer()
                .whereLayer("schemas")
                .mayOnlyAccessLayers("model")
                .whereLayer("gas-sim")
                .mayOnlyAccessLayers("model", "solver", "schemas")
                .whereLayer("day-ahead")
                .mayOnlyAccessLayers("model", "solver", "schemas", "gas-sim")
                .whereLayer("realtime-sim")
                .mayOnlyAccessLayers("model", "schemas")
                .whereLayer("console")
                .mayOnlyAccessLayers("model", "schemas")
                .check(PRODUCT);
    }

    @Test
    void physicsOptimisationAndProtocolKnowNeitherKafkaNorVertx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.linepack.app..", "org.linepack.console..", "org.linepack.kafka..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.kafka..", "kafka..", "io.vertx..")
                .check(PRODUCT);
    }

    @Test
    void theStepperThePlannerAndTheDispatchKnowNoEvents() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.linepack.gas",
                        "org.linepack.dayahead",
                        "org.linepack.dayahead.deliverability",
                        "org.linepack.realtime.dispatch")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.linepack.schemas..", "org.linepack.events..", "org.apache.avro..")
                .check(PRODUCT);
    }

    @Test
    void aSimulatorReadsNoClockAndDrawsNoLots() {
        noClasses()
                .that()
                .resideInAnyPackage("org.linepack.gas..", "org.linepack.realtime..")
                .should()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(Random.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineParsesArgumentsAndPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.linepack.app.cli", "org.linepack.app")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "org.linepack.app.cli")
                .orShould(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    @Test
    void theApplicationsPackagesFormNoCycle() {
        for (String module : List.of("app", "engine", "kafka")) {
            slices().matching("org.linepack." + module + ".(*)..")
                    .should()
                    .beFreeOfCycles()
                    .check(PRODUCT);
        }
    }
}
