package org.betaframe.study.finding;

import java.util.List;

/** Makes the clauses of warnings into sentences. */
public final class Sentences {
  private Sentences() {}

  public static List<String> of(List<String> clauses) {
    return clauses.stream().map(Sentences::of).toList();
  }

  private static String of(String clause) {
    char first = clause.charAt(0);
    String text =
        first >= 'a' && first <= 'z' ? Character.toUpperCase(first) + clause.substring(1) : clause;
    return text.endsWith(".") ? text : text + ".";
  }
}
