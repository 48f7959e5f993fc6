package org.betaframe.application.working;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.application.Realisation;
import org.betaframe.lang.names.Term;
import org.betaframe.mechanics.model.Response;
import org.betaframe.study.Case;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Kernel;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.expression.Selection;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.value.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Writes a formula out in lines, at one point. Where it chooses among branches, only the one that
 * governs there is written.
 *
 * <p>A formula holds no names. A constant is recognised as the very object that a name stood for.
 * Any other part may have been rebuilt since, so it is recognised by having exactly the value of a
 * named formula.
 */
final class Transcript {
  /** A longer part gets a line of its own. */
  private static final int LONGEST = 64;

  private final Expr margin;
  private final Case studyCase;
  private final Realisation at;
  private final Function<Location, String> comments;
  private final Tape values;
  private final IdentityHashMap<Expr, Term> byIdentity = new IdentityHashMap<>();
  private final Map<Double, Term> byValue = new HashMap<>();
  private final Set<Double> open = new HashSet<>();
  private final IdentityHashMap<Expr, Phrase> written = new IdentityHashMap<>();
  private final Map<List<Object>, Phrase> defined = new HashMap<>();
  private final Set<String> symbols = new HashSet<>(Set.of("g"));
  private final List<Working.Line> lines = new ArrayList<>();

  /** Of several terms for one value, the first names it. */
  Transcript(
      Expr margin,
      Case studyCase,
      Realisation at,
      List<Term> terms,
      Function<Location, String> comments) {
    this.margin = margin;
    this.studyCase = studyCase;
    this.at = at;
    this.comments = comments;
    studyCase.variables().all().forEach(variable -> symbols.add(variable.name()));
    Set<Response> read = Set.copyOf(new Tape(List.of(margin)).responses());
    IdentityHashMap<Expr, Boolean> known = new IdentityHashMap<>();
    List<Expr> named = new ArrayList<>();
    for (Term term : terms) {
      if (term.value() instanceof Quantity quantity
          && isWithin(quantity.formula(), read, known)
          && byIdentity.putIfAbsent(quantity.formula(), term) == null) {
        named.add(quantity.formula());
      }
    }
    values = at.evaluated(Stream.concat(Stream.of(margin), named.stream()).toList());
    for (Expr formula : named) {
      double value = values.valueOf(formula);
      if (!formula.operands().isEmpty() && value != 0 && value != 1 && Double.isFinite(value)) {
        byValue.putIfAbsent(value, Objects.requireNonNull(byIdentity.get(formula)));
      }
    }
  }

  /** Whether a formula needs nothing but the margin's variables and responses. */
  private boolean isWithin(Expr formula, Set<Response> read, IdentityHashMap<Expr, Boolean> known) {
    Boolean within = known.get(formula);
    if (within == null) {
      within =
          formula.operation() instanceof Operation.Reading reading
              ? read.contains(reading.response())
              : formula.operation() instanceof Operation.Variable variable
                  ? margin.variables().get(variable.index())
                  : !formula.isPending()
                      && formula.operands().stream()
                          .allMatch(operand -> isWithin(operand, read, known));
      known.put(formula, within);
    }
    return within;
  }

  List<Working.Line> lines() {
    double value = values.valueOf(margin);
    Term term = byValue.get(value);
    open.add(value);
    Phrase whole = spell(margin);
    lines.add(
        new Working.Line(
            "g",
            whole.symbols(),
            whole.numbers(),
            value,
            null,
            term == null ? "" : comments.apply(term.place())));
    return lines;
  }

  private Phrase phrase(Expr node) {
    Phrase phrase = written.get(node);
    if (phrase == null) {
      phrase = name(node);
      written.put(node, phrase);
    }
    return phrase;
  }

  /** A part as the formula around it shows it: by its symbol if it has one. */
  private Phrase name(Expr node) {
    double value = values.valueOf(node);
    Term term =
        node.isConstant()
            ? byIdentity.get(node)
            : byValue.getOrDefault(value, byIdentity.get(node));
    if (term == null
        || node.operation() instanceof Operation.Variable
        || node.operation() instanceof Operation.Reading
        || (!node.isConstant() && !open.add(value))) {
      Phrase phrase = spell(node);
      return phrase.symbols().length() > LONGEST ? define("t", phrase, value, null, "") : phrase;
    }
    Phrase phrase = node.isConstant() ? null : spell(node);
    if (phrase != null) {
      open.remove(value);
    }
    // A second name for what has one would only add a line.
    return phrase != null && phrase.isWord()
        ? phrase
        : define(
            term.name(),
            phrase,
            value,
            studyCase.units().adapt(((Quantity) term.value()).unit()),
            comments.apply(term.place()));
  }

  private Phrase spell(Expr node) {
    Operation operation = node.operation();
    double value = values.valueOf(node);
    List<Expr> operands = node.operands();
    if (operation instanceof Operation.Variable variable) {
      return Phrase.of(studyCase.variables().all().get(variable.index()).name(), value);
    }
    if (operation instanceof Operation.Reading reading) {
      ResponseName name = ResponseName.of(reading.response(), studyCase, at);
      return define(
          name.symbol(),
          null,
          value,
          name.unit(),
          name.meaning() + ", from the analysis of the frame");
    }
    if (operation instanceof Selection) {
      return phrase(operands.get(values.valueOf(operands.get(0)) != 0 ? 1 : 2));
    }
    if (operation instanceof Operation.Extremum
        || operation == Arithmetic.MAX
        || operation == Arithmetic.MIN) {
      return extremum(
          node,
          operation instanceof Operation.Extremum extremum
              ? extremum.largest()
              : operation == Arithmetic.MAX);
    }
    if (operation == Arithmetic.SUBTRACT && operands.get(1).operation() == Arithmetic.NEGATE) {
      return Phrase.of(
          Arithmetic.ADD, phrase(operands.get(0)), phrase(operands.get(1).operands().get(0)));
    }
    if (operation instanceof Arithmetic arithmetic) {
      return Phrase.of(
          arithmetic, phrase(operands.get(0)), phrase(operands.get(operands.size() - 1)));
    }
    return operation instanceof Kernel kernel ? kernel(kernel, node) : Phrase.of(value);
  }

  /**
   * A bound and an absolute value are written out. Of other alternatives, that which governs stands
   * alone.
   */
  private Phrase extremum(Expr node, boolean largest) {
    List<Expr> operands = node.operands();
    Expr last = operands.get(operands.size() - 1);
    if (operands.size() == 2
        && largest
        && last.operation() == Arithmetic.NEGATE
        && last.operands().get(0).equals(operands.get(0))) {
      return Phrase.call("abs", List.of(phrase(operands.get(0))));
    }
    if (operands.size() == 2
        && (operands.get(0).isConstant() || last.isConstant() || !node.readsFrame())) {
      return Phrase.of(
          largest ? Arithmetic.MAX : Arithmetic.MIN, phrase(operands.get(0)), phrase(last));
    }
    return phrase(
        operands.stream()
            .filter(each -> values.valueOf(each) == values.valueOf(node))
            .findFirst()
            .orElse(last));
  }

  private Phrase kernel(Kernel kernel, Expr node) {
    double value = values.valueOf(node);
    Kernel.Account account =
        kernel.account(node.operands().stream().mapToDouble(values::valueOf).toArray());
    if (account == null) {
      return define("f", null, value, null, "found by iteration");
    }
    Map<String, Phrase> arguments = new LinkedHashMap<>();
    for (int i = 0; i < account.arguments().size(); i++) {
      String symbol = account.arguments().get(i);
      if (!symbol.isEmpty()) {
        Phrase argument = phrase(node.operands().get(i));
        arguments.put(
            symbol,
            argument.isWord()
                ? argument
                : define(symbol, argument, values.valueOf(node.operands().get(i)), null, ""));
      }
    }
    if (!account.formula().isEmpty()) {
      return define(
          account.symbol(),
          Phrase.filled(account.formula(), arguments),
          value,
          null,
          account.meaning());
    }
    String given =
        arguments.entrySet().stream()
            .map(
                each ->
                    each.getKey()
                        + (each.getKey().equals(each.getValue().symbols())
                            ? ""
                            : " = " + each.getValue().symbols()))
            .collect(Collectors.joining(", "));
    return define(
        account.symbol(),
        null,
        value,
        null,
        account.meaning() + (given.isEmpty() ? "" : ". It takes " + given));
  }

  /**
   * Adds a line, unless this name has had this value before. A name that is taken gets a number.
   */
  private Phrase define(
      String name, @Nullable Phrase formula, double value, @Nullable Unit unit, String note) {
    return defined.computeIfAbsent(
        List.of(name, value),
        unused -> {
          String symbol = name;
          for (int n = 2; !symbols.add(symbol); n++) {
            symbol = name + "_" + n;
          }
          lines.add(
              new Working.Line(
                  symbol,
                  formula == null ? "" : formula.symbols(),
                  formula == null ? "" : formula.numbers(),
                  value,
                  unit,
                  note));
          return Phrase.of(symbol, value);
        });
  }
}
