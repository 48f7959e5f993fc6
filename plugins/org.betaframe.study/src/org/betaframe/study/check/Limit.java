package org.betaframe.study.check;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.expression.Simplification;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A limit state. Failure is margin ≤ 0, which happens where any of the modes fails.
 *
 * @param system its parts, if it is made of other checks
 * @param neglect what its formula leaves out, if that can be worked out
 * @param code its ratios and range, if it is the check of a design code
 */
public record Limit(
    Expr margin,
    List<Mode> modes,
    @Nullable Composition system,
    @Nullable Neglect neglect,
    @Nullable CodeCheck code)
    implements Value {
  /**
   * The effects that a limit leaves out.
   *
   * @param fuller a limit that fails where they lead to failure
   * @param assumptions each is breached at a point where its effect is at work
   */
  public record Neglect(Limit fuller, List<Requirement> assumptions) {}

  public Limit(Expr margin, List<Mode> modes) {
    this(margin, modes, null, null, null);
  }

  public static Limit of(Composition system) {
    List<Neglect> neglects =
        system.parts().stream().map(part -> part.limit().neglect).filter(Objects::nonNull).toList();
    Limit plain = plain(system);
    return neglects.isEmpty()
        ? plain
        : plain.neglecting(
            plain(system.with(Limit::withNeglected)),
            neglects.stream().flatMap(each -> each.assumptions.stream()).toList());
  }

  private static Limit plain(Composition system) {
    return new Limit(system.margin(), system.modes(), system, null, null);
  }

  /** A limit whose modes, if it has several, are still hidden in its formula. */
  public static Limit of(Expr margin) {
    Simplification simple = Simplification.of(margin);
    Limit limit = new Limit(margin, List.of(new Mode("", margin, List.of(), simple.assumptions())));
    return simple.assumptions().isEmpty()
        ? limit
        : limit.neglecting(of(simple.fuller()), simple.assumptions());
  }

  public static Limit leastOf(List<Mode> modes) {
    return new Limit(
        Expr.extremum(
            false,
            modes.stream().map(Mode::margin).toList(),
            modes.stream().map(Mode::name).toList()),
        modes);
  }

  public Limit neglecting(Limit fuller, List<Requirement> assumptions) {
    return new Limit(margin, modes, system, new Neglect(fuller, assumptions), code);
  }

  /** Whether anything must be tested at its design point, or is known to be left out. */
  public boolean hasAssumptions() {
    return neglect != null || modes.stream().anyMatch(mode -> !mode.assumptions().isEmpty());
  }

  public Limit by(CodeCheck designCode) {
    return new Limit(margin, modes, system, neglect, designCode);
  }

  /** How it, or a part of it, is outside the range of its formulas. Then its β shows nothing. */
  public List<String> breaches() {
    return ofCodes(CodeCheck::breaches);
  }

  /** What it, or a part of it, is known not to cover. */
  public List<String> exclusions() {
    return ofCodes(CodeCheck::exclusions);
  }

  private List<String> ofCodes(Function<CodeCheck, List<String>> clauses) {
    if (system == null) {
      return code == null ? List.of() : clauses.apply(code);
    }
    return system.parts().stream()
        .flatMap(part -> part.limit().ofCodes(clauses).stream())
        .distinct()
        .toList();
  }

  /** The limit that fails where this one does, and where the neglected effects lead to failure. */
  public Limit withNeglected() {
    if (neglect == null || system != null) {
      return neglect == null ? this : neglect.fuller;
    }
    return new Limit(
        Expr.extremum(false, List.of(margin, neglect.fuller.margin), List.of("", "")),
        Stream.concat(modes.stream(), neglect.fuller.modes.stream()).toList());
  }

  @Override
  public String describe() {
    return "a limit state";
  }
}
