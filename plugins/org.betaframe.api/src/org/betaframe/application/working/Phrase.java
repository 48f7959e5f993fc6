package org.betaframe.application.working;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.unit.Figures;

/**
 * A formula written twice, in symbols and in numbers.
 *
 * @param binding how tightly it holds together beside an operator
 */
record Phrase(String symbols, String numbers, int binding) {
  private static final int CONDITION = 0;
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int POWER = 3;
  private static final int WORD = 4;
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");

  static Phrase of(String symbol, double value) {
    String digits = Figures.significant(value, 5);
    return new Phrase(symbol, value < 0 ? "(" + digits + ")" : digits, WORD);
  }

  static Phrase of(double number) {
    return of(of("", number).numbers, number);
  }

  static Phrase call(String function, List<Phrase> arguments) {
    return new Phrase(
        arguments.stream()
            .map(Phrase::symbols)
            .collect(Collectors.joining(", ", function + "(", ")")),
        arguments.stream()
            .map(Phrase::numbers)
            .collect(Collectors.joining(", ", function + "(", ")")),
        WORD);
  }

  /** An operation on one number ignores the second. */
  static Phrase of(Arithmetic operation, Phrase a, Phrase b) {
    return switch (operation) {
      case ADD -> a.within(SUM).join(" + ", b.within(SUM), SUM);
      case SUBTRACT -> a.within(SUM).join(" − ", b.within(PRODUCT), SUM);
      case MULTIPLY -> a.within(PRODUCT).join(" · ", b.within(PRODUCT), PRODUCT);
      case DIVIDE -> a.within(PRODUCT).join(" / ", b.within(POWER), PRODUCT);
      case POWER -> a.within(WORD).join("^", b.within(WORD), POWER);
      case LESS -> a.join(" < ", b, CONDITION);
      case LESS_OR_EQUAL -> a.join(" ≤ ", b, CONDITION);
      case EQUAL -> a.join(" == ", b, CONDITION);
      case AND -> a.within(SUM).join(" and ", b.within(SUM), CONDITION);
      case OR -> a.within(SUM).join(" or ", b.within(SUM), CONDITION);
      case NEGATE -> new Phrase("", "", WORD).join("−", a.within(PRODUCT), CONDITION);
      case MIN, MAX -> call(operation.name().toLowerCase(Locale.ROOT), List.of(a, b));
      case LOG -> call("ln", List.of(a));
      case PHI -> call("Φ", List.of(a));
      case PHI_INVERSE -> call("Φ⁻¹", List.of(a));
      default -> call(operation.name().toLowerCase(Locale.ROOT), List.of(a));
    };
  }

  /** A formula of the language, with a phrase in the place of each of its names. */
  static Phrase filled(String formula, Map<String, Phrase> names) {
    Function<Function<Phrase, String>, String> fill =
        part ->
            NAME.matcher(formula.replace('*', '·').replace('-', '−'))
                .replaceAll(
                    name ->
                        Matcher.quoteReplacement(
                            Optional.ofNullable(names.get(name.group()))
                                .map(each -> part.apply(each.within(WORD)))
                                .orElse(name.group())));
    return new Phrase(fill.apply(Phrase::symbols), fill.apply(Phrase::numbers), CONDITION);
  }

  boolean isWord() {
    return binding == WORD && !symbols.endsWith(")");
  }

  private Phrase within(int least) {
    return binding >= least ? this : new Phrase("(" + symbols + ")", "(" + numbers + ")", WORD);
  }

  private Phrase join(String operator, Phrase right, int together) {
    return new Phrase(
        symbols + operator + right.symbols, numbers + operator + right.numbers, together);
  }
}
