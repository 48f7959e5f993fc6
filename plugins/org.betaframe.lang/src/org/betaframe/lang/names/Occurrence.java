package org.betaframe.lang.names;

import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.input.Location;
import org.betaframe.study.value.Value;
import org.betaframe.study.variable.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A name where it is written. All occurrences with the same space and name mean the same thing, in
 * one scenario or another; locals must also share their declaration.
 *
 * @param declaration the name in its declaration, or the grid that makes it; null for a built-in
 * @param entry the built-in that it names, or whose argument it names
 * @param parameter the argument that it names
 * @param value its value in the first case that needs it, if that has one
 * @param variable the random variable that it names
 */
public record Occurrence(
    String name,
    Space space,
    Location location,
    @Nullable Location declaration,
    @Nullable Entry entry,
    @Nullable Parameter parameter,
    @Nullable Value value,
    @Nullable Variable variable) {
  public boolean isDeclaration() {
    return location.equals(declaration);
  }
}
