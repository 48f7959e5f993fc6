package org.betaframe.lang.ide;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.betaframe.application.StudyCompiler;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.Tokens;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.input.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Where a cursor stands in a statement, read from the tokens before it.
 *
 * @param start where the word that is being typed begins
 * @param statement its tokens before that word; empty at the start of a statement
 * @param calls the open calls, the innermost last
 */
record Site(int start, List<Token> statement, List<Call> calls, boolean onNewLine) {
  /** A call that is still open, and the arguments that it has so far. */
  static final class Call {
    final String name;
    final boolean head;
    final Set<String> named = new HashSet<>();
    int position;
    @Nullable String argument;

    Call(String name, boolean head) {
      this.name = name;
      this.head = head;
    }
  }

  /** Empty in a comment, a text or a number. */
  static Optional<Site> of(String text, int offset) {
    String before = text.substring(0, offset);
    List<Token> all = Tokens.of(before, Limits.TOKENS);
    int start = offset;
    if (!all.isEmpty()) {
      Token last = all.get(all.size() - 1);
      switch (last.kind()) {
        case LINE_COMMENT, INVALID, NUMBER, STRING -> {
          return Optional.empty();
        }
        case NAME, KEYWORD, UNIT -> start = last.offset();
        default -> {}
      }
    }
    int end = start;
    List<Token> tokens =
        all.stream().filter(token -> !token.isHidden() && token.offset() < end).toList();
    int first = tokens.size();
    while (first > 0 && !tokens.get(first - 1).is("{") && !tokens.get(first - 1).is("}")) {
      if (Statements.starts(before, tokens, --first)) {
        break;
      }
    }
    List<Token> statement = tokens.subList(first, tokens.size());
    boolean onNewLine =
        statement.isEmpty()
            || Statements.breaksLine(text, tokens.get(tokens.size() - 1).end(), start);
    return Optional.of(new Site(start, statement, calls(statement), onNewLine));
  }

  private static List<Call> calls(List<Token> statement) {
    List<Call> open = new ArrayList<>();
    for (int i = 1; i < statement.size(); i++) {
      Token token = statement.get(i);
      Token previous = statement.get(i - 1);
      if (token.is("(") || token.is("[")) {
        boolean called = token.is("(") && previous.kind() != Token.Kind.SIGN;
        open.add(
            new Call(called ? previous.value() : token.value(), i - 1 == headIndex(statement)));
      } else if (!open.isEmpty()) {
        Call call = open.get(open.size() - 1);
        if (token.is(")") || token.is("]")) {
          open.remove(call);
        } else if (token.is(",")) {
          call.position += call.argument == null ? 1 : 0;
          call.argument = null;
        } else if (token.is("=")) {
          call.argument = previous.value();
          call.named.add(previous.value());
        }
      }
    }
    return open;
  }

  /** Where the statement's type stands: after its keyword, or after its name and sign. */
  private static int headIndex(List<Token> statement) {
    return Keyword.find(statement.get(0).value())
        .map(
            keyword ->
                keyword.word().equals("grid")
                    ? 0
                    : keyword.head() == null ? -1 : keyword.declares() ? 3 : 1)
        .orElse(-1);
  }

  Optional<Keyword> keyword() {
    return statement.isEmpty() ? Optional.empty() : Keyword.find(statement.get(0).value());
  }

  Token previous() {
    return statement.get(statement.size() - 1);
  }

  boolean isAtHead() {
    return statement.size() == headIndex(statement);
  }

  /** The built-in of an open call. */
  Optional<Entry> entry(Call call) {
    if (!call.head) {
      return StudyCompiler.catalogue().findFunction(call.name);
    }
    return keyword()
        .flatMap(
            keyword ->
                StudyCompiler.catalogue()
                    .find(Objects.requireNonNullElse(keyword.head(), Kind.GRID), call.name));
  }

  /** The parameter whose value is being typed, also within a list. */
  Optional<Parameter> parameter() {
    return calls.stream()
        .filter(call -> !call.name.equals("[") && !call.name.equals("("))
        .reduce((outer, inner) -> inner)
        .flatMap(
            call ->
                entry(call)
                    .flatMap(
                        entry ->
                            call.argument != null
                                ? entry.parameter(call.argument)
                                : entry.parameters().stream().skip(call.position).findFirst()));
  }
}
