package org.betaframe.study.catalogue;

import java.util.List;
import java.util.Map;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Text;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;
import org.jspecify.annotations.Nullable;

/** The arguments of one use of a catalogue entry, each already checked against its parameter. */
public final class Arguments {
  private static final double ROUND_OFF = 1e-9;

  /**
   * An argument as it was written.
   *
   * @param text its source, shortened, to name it by
   */
  public record Given(Value value, Location location, String text) {}

  private final Entry entry;
  private final Map<String, List<Given>> given;
  private final Context context;
  private final @Nullable MemberOrNode subject;
  private final boolean inOutput;

  /** The subject is the element that the statement is applied to, if it has an {@code on}. */
  public Arguments(
      Entry entry,
      Map<String, List<Given>> given,
      Context context,
      @Nullable MemberOrNode subject,
      boolean inOutput) {
    this.inOutput = inOutput;
    this.entry = entry;
    this.given = given;
    this.context = context;
    this.subject = subject;
  }

  public Context context() {
    return context;
  }

  /** Whether the use is part of an output, which may wait for analyses. */
  public boolean isInOutput() {
    return inOutput;
  }

  /** Whether the user wrote this argument. */
  public boolean has(String name) {
    return given.containsKey(name);
  }

  /** All that was written for a repeated parameter. */
  public List<Given> all(String name) {
    return given.getOrDefault(name, List.of());
  }

  public <T extends Value> T value(String name, Class<T> sort) {
    Value value =
        has(name) ? all(name).get(0).value : entry.parameter(name).orElseThrow().fallback();
    if (value == null) {
      throw new InputException(entry.name() + " needs '" + name + "'");
    }
    return sort.cast(value);
  }

  public Quantity quantity(String name) {
    return value(name, Quantity.class);
  }

  /** The items of a parameter that takes a quantity or a list of them. */
  public List<Quantity> quantities(String name) {
    return Values.itemsOf(value(name, Value.class)).stream().map(Quantity.class::cast).toList();
  }

  /** The items of a parameter that takes a value or a list of them; none if it was left out. */
  public <T extends Value> List<T> items(String name, Class<T> sort) {
    return all(name).stream()
        .flatMap(each -> Values.itemsOf(each.value).stream())
        .map(sort::cast)
        .toList();
  }

  public Expr formula(String name) {
    return quantity(name).formula();
  }

  /** A fixed number, in base units. */
  public double number(String name) {
    return formula(name).atMean();
  }

  /** A whole number within limits. */
  public int count(String name, int least, int most) {
    long count = Math.round(number(name));
    if (count < least || count > most) {
      throw error(
          name,
          "'"
              + name
              + "' must be from "
              + least
              + " to "
              + most
              + ", but it is "
              + quantity(name).formatMean());
    }
    return (int) count;
  }

  public String word(String name) {
    return value(name, Text.class).text();
  }

  public Node node(String name) {
    return value(name, Node.class);
  }

  public Member member(String name) {
    return value(name, Member.class);
  }

  /** A {@link Numeric#POSITION} as a fraction of the member's length. */
  public Expr fraction(String name, Member member) {
    Quantity position = quantity(name);
    Expr fraction =
        position.dimension().isNone()
            ? position.formula()
            : position.formula().over(member.length());
    double roundOff = Math.max(ROUND_OFF, member.roundOff());
    if (fraction.atMean() > 1 + roundOff) {
      String length = Quantity.of(member.length(), Dimension.LENGTH).formatMean();
      throw error(
          name,
          "'"
              + name
              + "' = "
              + position.formatMean()
              + " is past the end of "
              + member.name()
              + "; write a fraction from 0 to 1, or a length up to "
              + length);
    }
    return fraction.isConstant() && fraction.atMean() > 1 - roundOff ? Expr.ONE : fraction;
  }

  /** The element that the statement is applied to, if any. */
  public @Nullable MemberOrNode subject() {
    return subject;
  }

  /** The member that the statement is applied to. */
  public Member subjectMember() {
    if (subject instanceof Member member) {
      return member;
    }
    throw new InputException(
        entry.name()
            + " applies to members"
            + (subject == null
                ? "; say which, as in 'on beams'"
                : ", but " + subject.name() + " is a node"));
  }

  /** Fails if the study is plane and one of these arguments was written. */
  public void onlyInSpace(String... names) {
    for (String name : names) {
      if (has(name)) {
        requireSpace(name, "'" + name + "'");
      }
    }
  }

  /** Fails at an argument, or at the whole use, if the study is plane. */
  public void requireSpace(String name, String what) {
    if (!context.isSpatial()) {
      throw error(
          name,
          what
              + " needs a space frame, but this study is plane; give a node three coordinates, or the grid a 'depth'");
    }
  }

  /** An error at an argument, or at the whole use if that argument was left out. */
  public InputException error(String name, String message) {
    return has(name)
        ? new InputException(all(name).get(0).location, message)
        : new InputException(message);
  }
}
