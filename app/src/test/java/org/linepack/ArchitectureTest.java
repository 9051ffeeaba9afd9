package org.linepack;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the lines between the modules that docs/architecture.md draws. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.linepack");

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            model    |
            solver   |
            mip      |
            formats  | model
            schemas  | model formats
            gas      | model solver schemas
            dayahead | model solver mip schemas gas
            realtime | model schemas
            report   | model schemas
            console  | model schemas report
            engine   | model formats schemas gas dayahead realtime report
            kafka    | model schemas dayahead engine
            """)
    void eachModuleUsesOnlyThoseBelowIt(String module, String below) {
        assertUsesOnly(ArchitectureTest::moduleOf, module, below);
    }

    /** The two operators' packages do not know each other, and the checks know neither. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            common         |
            deliverability | common
            certification  | common
            gas            | common certification
            power          | common deliverability
            coordination   | common power gas
            commitment     | common power coordination
            cleared        | common certification power gas coordination
            """)
    void eachPartOfThePlannerUsesOnlyThoseBelowIt(String part, String below) {
        String planner = "org.linepack.dayahead.";
        assertUsesOnly(
                type -> type.getPackageName().startsWith(planner)
                        ? type.getPackageName().substring(planner.length())
                        : "",
                part,
                below);
    }

    private static void assertUsesOnly(Function<JavaClass, String> layerOf, String layer, String below) {
        List<String> allowed = List.of((layer + "  " + Objects.toString(below, "")).split(" ", -1));
        List<JavaClass> members = PRODUCT.stream()
                .filter(type -> layerOf.apply(type).equals(layer))
                .toList();

        assertThat(members).isNotEmpty();
        assertThat(members.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> !allowed.contains(
                                layerOf.apply(use.getTargetClass().getBaseComponentType())))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    /** Empty for a class of another project. Offered classes keep the packages that they were released in. */
    private static String moduleOf(JavaClass type) {
        String name = type.getPackageName();
        return switch (name) {
            case "org.linepack.model.io" -> "formats";
            case "org.linepack.events" -> "schemas";
            case "org.linepack.api", "org.linepack.app.stream" -> "engine";
            default -> name.startsWith("org.linepack.") ? name.split("[.]", -1)[2] : "";
        };
    }

    @Test
    void theLibraryKnowsNeitherKafkaNorVertx() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.linepack.app.cli",
                        "org.linepack.app.serve",
                        "org.linepack.console..",
                        "org.linepack.kafka..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.kafka..", "kafka..", "io.vertx..")
                .check(PRODUCT);
    }

    @Test
    void theStepperThePlannerAndTheDispatchKnowNoEvents() {
        noClasses()
                .that()
                .resideInAnyPackage("org.linepack.gas", "org.linepack.dayahead..", "org.linepack.realtime.dispatch")
                .and()
                .resideOutsideOfPackage("org.linepack.dayahead.service")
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
    void packagesFormNoCycle() {
        for (String module : List.of("app", "engine", "kafka", "formats")) {
            slices().matching("org.linepack." + module + ".(*)..")
                    .should()
                    .beFreeOfCycles()
                    .check(PRODUCT);
        }
    }
}
