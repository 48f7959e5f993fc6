package org.betaframe.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.betaframe.engine.method.FormMethod;
import org.betaframe.study.catalogue.Catalogue;

/** Everything that comes with Betaframe. */
public final class BuiltIns {
  public static final Catalogue CATALOGUE =
      new Catalogue(
          Stream.of(
                  Families.entries(),
                  DerivedLaws.entries(),
                  Fits.entries(),
                  Sections.entries(),
                  ReinforcedSections.entries(),
                  Geometry.entries(),
                  Supports.entries(),
                  Loads.entries(),
                  Solvers.entries(),
                  Checks.entries(),
                  CodeChecks.entries(),
                  SystemChecks.entries(),
                  Observing.entries(),
                  Methods.entries(),
                  Periods.entries(),
                  Selectors.entries(),
                  MemberProperties.entries(),
                  Responses.entries(),
                  CodeForces.entries(),
                  StrainCompatibility.entries(),
                  Combinations.entries(),
                  CodeCombinations.entries(),
                  Utilisations.entries(),
                  Designs.entries(),
                  Queries.entries(),
                  DesignValues.entries(),
                  Searches.entries(),
                  Lists.entries(),
                  Mathematics.entries(),
                  LawFigures.entries())
              .flatMap(List::stream)
              .toList(),
          new FormMethod(FormMethod.Depth.NEAREST),
          files(
              "targets", "statistics", "jcss", "en1993", "aisc360", "en1992", "aci318", "nbr6118"));

  private BuiltIns() {}

  private static Map<String, Supplier<String>> files(String... names) {
    Map<String, Supplier<String>> files = new LinkedHashMap<>();
    for (String name : names) {
      files.put(Catalogue.LIBRARY + name, () -> Resources.read(name + ".frame"));
    }
    return files;
  }
}
