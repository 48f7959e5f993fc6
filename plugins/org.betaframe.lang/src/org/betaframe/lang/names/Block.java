package org.betaframe.lang.names;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.Statement;
import org.betaframe.lang.frame.SweepStatement;
import org.betaframe.lang.source.Syntax;

/** The statements of a study with its imports, or of one scenario, and the names they declare. */
public final class Block {
  private final List<Statement> statements;
  private final Map<Space, Map<String, Declaration>> declarations = new EnumMap<>(Space.class);

  Block(List<Statement> statements, Faults faults) {
    Set<String> swept =
        statements.stream()
            .filter(SweepStatement.class::isInstance)
            .map(sweep -> ((SweepStatement) sweep).getName())
            .collect(Collectors.toSet());
    // A sweep stands in for the let of its name, which may be in an imported file.
    this.statements =
        statements.stream()
            .filter(
                statement ->
                    !(statement instanceof LetStatement let
                        && !let.isFunction()
                        && swept.contains(let.getName())))
            .toList();
    for (Declaration declaration : all(Declaration.class)) {
      Declaration earlier =
          declarations
              .computeIfAbsent(Space.of(declaration), space -> new LinkedHashMap<>())
              .putIfAbsent(declaration.getName(), declaration);
      if (earlier != null) {
        faults.error(
            declaration,
            "'"
                + declaration.getName()
                + "' is already declared ("
                + Syntax.where(Syntax.at(earlier), Syntax.at(declaration))
                + "); give one of them another name");
      }
    }
  }

  public List<Statement> statements() {
    return statements;
  }

  public <T> List<T> all(Class<T> sort) {
    return statements.stream().filter(sort::isInstance).map(sort::cast).toList();
  }

  public Map<String, Declaration> declared(Space space) {
    return declarations.getOrDefault(space, Map.of());
  }
}
