package org.betaframe.lang.compile;

import java.util.Map;
import java.util.Optional;
import org.betaframe.lang.frame.FramePackage;
import org.betaframe.lang.frame.Reference;
import org.betaframe.study.catalogue.Kind;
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

  private Heads() {}

  /** Empty for a reference within an expression. */
  public static Optional<Kind> kindOf(Reference reference) {
    return Optional.ofNullable(KINDS.get(reference.eContainingFeature()));
  }
}
