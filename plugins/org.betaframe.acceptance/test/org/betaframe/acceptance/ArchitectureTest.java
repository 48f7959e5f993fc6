package org.betaframe.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betaframe.application.StudyRunner;
import org.betaframe.cli.Main;
import org.betaframe.engine.schedule.Runner;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.ide.StudyWorkspace;
import org.betaframe.lang.source.Sources;
import org.betaframe.library.BuiltIns;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.reliability.form.Form;
import org.betaframe.report.Wording;
import org.betaframe.study.Study;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.catalogue.StaticSolver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md, on the classes of every bundle that has been built. */
class ArchitectureTest {
  private static final Path PLUGINS = Path.of("..");

  private static JavaClasses classes;

  /** The workbench's bundles are not on the class path, so they are read from their folders. */
  @BeforeAll
  static void read() throws IOException {
    List<URL> places = new ArrayList<>();
    for (Class<?> each :
        List.of(
            Form.class,
            Frame.class,
            Study.class,
            Runner.class,
            BuiltIns.class,
            Compilation.class,
            StudyRunner.class,
            StudyWorkspace.class,
            Wording.class,
            Main.class)) {
      places.add(each.getProtectionDomain().getCodeSource().getLocation());
    }
    for (String bundle : List.of("model", "ui", "sirius")) {
      places.add(PLUGINS.resolve("org.betaframe." + bundle + "/target/classes").toUri().toURL());
    }
    classes =
        new ClassFileImporter()
            .withImportOption(place -> !place.matches(GENERATED))
            .importUrls(places.stream().distinct().toList());
  }

  private static final Pattern GENERATED =
      Pattern.compile(
          ".*/org/betaframe/(lang/(frame|parser|services|scoping|serializer|validation)/|lang/[A-Z]|model/expanded/).*");

  @Test
  void noPackageIsInACycle() {
    slices().matching("org.betaframe.(**)").should().beFreeOfCycles().check(classes);
  }

  @ParameterizedTest
  @CsvSource({
    "reliability, mechanics study engine library lang application",
    "mechanics, reliability study engine library lang application",
    "study, engine library lang application",
    "engine, library lang application",
    "library, lang application",
    "lang.expand, engine library application",
    "lang.evaluate, engine library application",
    "lang.names, engine library application",
    "lang.ide, engine library",
    "report, engine library",
    "cli, engine library"
  })
  void dependenciesPointOneWay(String from, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage("org.betaframe." + from + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(forbidden.split(" ", -1))
                .map(name -> "org.betaframe." + name + "..")
                .toArray(String[]::new))
        .check(classes);
  }

  @Test
  void dataCallsNoSolver() {
    noClasses()
        .that()
        .resideInAPackage("org.betaframe.study..")
        .should()
        .accessClassesThat()
        .resideInAPackage("org.betaframe.mechanics.solver..")
        .check(classes);
  }

  @Test
  void onlyTheApplicationCompilesAndRuns() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.betaframe.application", "org.betaframe.engine..", "org.betaframe.lang.expand")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Runner.class, BuiltIns.class)
        .andShould()
        .notHaveSimpleName("BuiltIns")
        .orShould()
        .callMethod(
            Compilation.class,
            "of",
            Catalogue.class,
            StaticSolver.class,
            String.class,
            Sources.class,
            Map.class,
            BooleanSupplier.class)
        .check(classes);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            classes.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheApiIsExportedToEveryone() throws IOException {
    List<String> open = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(PLUGINS)) {
      for (Path manifest :
          bundles
              .map(bundle -> bundle.resolve("META-INF/MANIFEST.MF"))
              .filter(Files::exists)
              .toList()) {
        String text = Files.readString(manifest).replace("\n ", " ");
        text.lines()
            .filter(line -> line.startsWith("Export-Package: "))
            .flatMap(line -> Stream.of(line.substring("Export-Package: ".length()).split(", ", -1)))
            .filter(entry -> !entry.contains("x-internal") && !entry.contains("x-friends"))
            .forEach(open::add);
      }
    }
    assertThat(open).singleElement().asString().startsWith("org.betaframe.api;");
  }
}
