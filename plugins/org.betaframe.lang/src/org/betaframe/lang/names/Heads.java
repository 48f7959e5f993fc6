package org.betaframe.lang.names;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.betaframe.lang.frame.FramePackage;
import org.betaframe.lang.frame.Reference;
import org.betaframe.study.MethodSpec;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.check.Limit;
import org.betaframe.study.observation.Observed;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Solver;
import org.betaframe.study.structure.Support;
import org.betaframe.study.value.Value;
import org.betaframe.study.variable.Law;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Which kind of catalogue entry stands at the head of each statement. */
public final class Heads {
  private static final Map<EStructuralFeature, Kind> KINDS =
      Map.of(
          FramePackage.Literals.RANDOM_STATEMENT__FAMILY,
          Kind.DISTRIBUTION,
          FramePackage.Literals.MATERIAL_STATEMENT__TYPE,
          Kind.MATERIAL,
          FramePackage.Literals.SECTION_STATEMENT__TYPE,
          Kind.SECTION,
          FramePackage.Literals.GRID_STATEMENT__CALL,
          Kind.GRID,
          FramePackage.Literals.MEMBER_STATEMENT__TYPE,
          Kind.MEMBER,
          FramePackage.Literals.SUPPORT_STATEMENT__TYPE,
          Kind.SUPPORT,
          FramePackage.Literals.LOAD_STATEMENT__TYPE,
          Kind.LOAD,
          FramePackage.Literals.SOLVER_STATEMENT__TYPE,
          Kind.SOLVER,
          FramePackage.Literals.CHECK_STATEMENT__TYPE,
          Kind.CHECK,
          FramePackage.Literals.ANALYSIS_STATEMENT__TYPE,
          Kind.METHOD);

  /** The types that may also stand in an expression, so that a function can return one. */
  public static final Map<Kind, Class<? extends Value>> SORTS =
      Collections.unmodifiableMap(
          new EnumMap<>(
              Map.of(
                  Kind.DISTRIBUTION,
                  Law.class,
                  Kind.MATERIAL,
                  Value.class,
                  Kind.SECTION,
                  Section.class,
                  Kind.SUPPORT,
                  Support.class,
                  Kind.LOAD,
                  Load.class,
                  Kind.CHECK,
                  Limit.class,
                  Kind.OBSERVATION,
                  Observed.class,
                  Kind.METHOD,
                  MethodSpec.class,
                  Kind.SOLVER,
                  Solver.class)));

  private Heads() {}

  /** The entry that a name stands for in an expression, where a value of some class is wanted. */
  public static Optional<Entry> entry(
      Catalogue catalogue, String name, Class<? extends Value> wanted) {
    Optional<Entry> found =
        wanted == Value.class
            ? Optional.empty()
            : SORTS.entrySet().stream()
                .filter(sort -> sort.getValue() == wanted)
                .flatMap(sort -> catalogue.find(sort.getKey(), name).stream())
                .findFirst();
    return found
        .or(() -> catalogue.findFunction(name))
        .or(
            () ->
                SORTS.keySet().stream()
                    .flatMap(kind -> catalogue.find(kind, name).stream())
                    .findFirst());
  }

  /** Empty for a reference within an expression. */
  public static Optional<Kind> kindOf(Reference reference) {
    return Optional.ofNullable(KINDS.get(reference.eContainingFeature()));
  }
}
