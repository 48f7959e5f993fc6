package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.FIXED;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Intermittent;
import org.betaframe.reliability.distribution.Maximum;
import org.betaframe.reliability.distribution.Truncated;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.input.InputException;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.variable.Law;

/** The distributions that are made from another one. */
final class DerivedLaws {
  private static final Parameter LAW =
      Parameter.of(
          "law",
          new Type.Instance(Law.class, "a distribution"),
          "such as normal(mean = 30 MPa, cov = 0.15)");
  private static final Numeric RATIO = FIXED.in(Dimension.NONE).within(Numeric.Range.POSITIVE);

  private DerivedLaws() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.DISTRIBUTION,
            "truncated",
            "Another distribution, cut off at one or two bounds. The mean and sd written there are those before the cut; the nominal value stays.",
            DerivedLaws::truncated,
            LAW,
            Parameter.of("min", FIXED, "the lower bound").optional(),
            Parameter.of("max", FIXED, "the upper bound").optional()),
        Entry.of(
            Kind.DISTRIBUTION,
            "maximum",
            "The largest of n independent values of another distribution, as for another reference period. A stated nominal value stays.",
            given -> derived(given, "maximum of", law -> Maximum.of(law, given.number("n"))),
            LAW,
            Parameter.of(
                "n",
                RATIO,
                "50 turns an annual law into one for 50 years, and 15 / 50 turns that into one for 15")),
        Entry.of(
            Kind.DISTRIBUTION,
            "intermittent",
            "A load that may be absent: zero, or else a value of another distribution. A stated nominal value stays.",
            given ->
                derived(
                    given,
                    "intermittent",
                    law -> Intermittent.of(law, given.number("probability"))),
            LAW,
            Parameter.of("probability", RATIO, "that it is present")));
  }

  private static Law derived(
      Arguments given, String derivation, UnaryOperator<Distribution> change) {
    Law parent = given.value("law", Law.class);
    try {
      return new Law(
          derivation + " " + parent.family(),
          change.apply(parent.distribution()),
          parent.unit(),
          parent.stated());
    } catch (IllegalArgumentException impossible) {
      throw new InputException(String.valueOf(impossible.getMessage()));
    }
  }

  private static Law truncated(Arguments given) {
    Law whole = given.value("law", Law.class);
    if (!given.has("min") && !given.has("max")) {
      throw new InputException("truncated needs 'min', 'max' or both");
    }
    for (String bound : List.of("min", "max")) {
      if (given.has(bound) && !given.quantity(bound).fits(whole.unit().dimension())) {
        throw given.error(
            bound,
            "'"
                + bound
                + "' must be "
                + whole.unit().dimension().describe()
                + ", not "
                + given.quantity(bound).describe());
      }
    }
    Law cut =
        derived(
            given,
            "truncated",
            law ->
                Truncated.of(
                    law,
                    given.has("min") ? given.number("min") : Double.NEGATIVE_INFINITY,
                    given.has("max") ? given.number("max") : Double.POSITIVE_INFINITY));
    return new Law(
        cut.family(), cut.distribution(), cut.unit(), OptionalDouble.of(whole.nominal()));
  }
}
