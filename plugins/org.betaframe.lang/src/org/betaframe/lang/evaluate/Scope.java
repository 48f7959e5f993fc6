package org.betaframe.lang.evaluate;

import java.util.List;
import java.util.function.Supplier;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.names.NameIndex;
import org.betaframe.lang.names.Program;
import org.betaframe.lang.names.Space;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.structure.Grid;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * What an expression may ask of the case in which it is evaluated. Inner blocks shadow outer ones
 * everywhere.
 */
public interface Scope {
  /** A scope as an entry of the catalogue sees it. */
  interface EntryContext extends Context {
    Scope scope();
  }

  Program program();

  Budget budget();

  Interpreter interpreter();

  /**
   * Where to record the values of names. It is closed where they are factored or provisional, and
   * so not for showing.
   */
  NameIndex index();

  /** Where to record what does not depend on values. */
  NameIndex fullIndex();

  @Nullable Declared find(Space space, String name);

  /** A value of the imported library files, even if the user's name shadows it. */
  @Nullable Declared findInLibrary(String name);

  /** The declarations that are not shadowed, each at the place where its name first appears. */
  List<Declared> visible(Space space);

  /** Throws {@link NeedsElement} if each element has its own. */
  Value value(Declared declared);

  /** That which one element has of its own. */
  Value value(Declared declared, MemberOrNode element);

  /** Whether it is a random variable with an {@code on}, or is made from one. */
  boolean variesByElement(Declared declared);

  boolean isEvaluating(Declaration declaration);

  @Nullable MemberOrNode element(String name);

  @Nullable Grid grid();

  /** The scenario of this name, or those of the family; empty if there is none. */
  List<Label.OfScenario> family(String name);

  /** The scenario that a family has for one item of its {@code for}. */
  Label.OfScenario scenarioOf(String family, Value item);

  /** For the entry that a call or a property names. */
  EntryContext contextAt(Expression call);

  /** What every design rule gives here without being asked; null if it must be asked. */
  @Nullable Quantity provisionalSteel();

  /** Notes what must hold at a point for it to be physical. */
  void require(Requirement requirement);

  /**
   * Once the study runs, a fault in this work is no longer an error in the text, but a value that
   * is missing.
   */
  <T> T guarded(Supplier<T> work);
}
