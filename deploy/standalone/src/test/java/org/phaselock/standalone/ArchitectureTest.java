package org.phaselock.standalone;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static JavaClasses product;

  @BeforeAll
  static void read() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(
                place -> !place.contains("-tests.jar") && !place.contains("/contracts/wire/"))
            .importPackages("org.phaselock");
  }

  private static String[] modules(String names) {
    return Stream.of(names.split(" "))
        .map(name -> "org.phaselock." + name + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "agent, api detection modeling streaming standalone",
    "api, agent detection modeling standalone",
    "detection, agent api modeling standalone",
    "modeling, agent api detection standalone",
    "analysis, contracts report streaming agent api detection modeling standalone",
    "contracts streaming report, agent api detection modeling standalone"
  })
  void servicesDependOnLibrariesAndNeverOnEachOther(String own, String others) {
    noClasses()
        .that()
        .resideInAnyPackage(modules(own))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(modules(others))
        .check(product);
  }

  @Test
  void theScienceIsPlainJava() {
    noClasses()
        .that()
        .resideInAnyPackage(modules("analysis"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.springframework..", "org.apache.kafka..", "jakarta..", "com.google.protobuf..")
        .check(product);
  }

  @Test
  void theScienceReadsNoClockAndDrawsNoUnseededNumber() {
    noClasses()
        .that()
        .resideInAnyPackage(modules("analysis"))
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
        .orShould()
        .callConstructor(SplittableRandom.class)
        .check(product);
  }

  @Test
  void theLabsCommandsStartWithoutSpring() {
    noClasses()
        .that()
        .resideInAnyPackage(modules("agent contracts report"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.springframework..", "jakarta..")
        .check(product);
  }

  @Test
  void onlyResultsApiAndTheDatabasesHostTouchPostgres() {
    noClasses()
        .that()
        .resideOutsideOfPackages(modules("api standalone.database standalone.backup"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "jakarta.persistence..")
        .check(product);
  }

  @Test
  void packagesAreNamedForWhatTheyDoNotForLayers() {
    noClasses()
        .should()
        .resideInAnyPackage(
            "..controller..",
            "..service..",
            "..repository..",
            "..dto..",
            "..entity..",
            "..util..",
            "..impl..")
        .check(product);
  }

  @Test
  void modulesFormNoCycle() {
    slices().matching("org.phaselock.(*)..").should().beFreeOfCycles().check(product);
  }
}
