package org.betaframe.library;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.check.Check;
import org.betaframe.study.check.Composition;
import org.betaframe.study.check.Limit;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.RemovedException;
import org.betaframe.study.value.Label;

/** The checks that are systems of other checks. */
final class SystemChecks {
  private SystemChecks() {}

  static List<Entry> entries() {
    return List.of(
        entry("series", false, "A system that fails if any of its checks fails on any member."),
        entry(
            "parallel",
            true,
            "A system that fails only if all of its checks fail on all members."));
  }

  private static Entry entry(String name, boolean parallel, String help) {
    return Entry.of(
        Kind.CHECK,
        name,
        help + " With 'on', each element gets a system of its own checks.",
        given -> system(given, parallel),
        Parameter.of("checks", new Type.Several(Type.Instance.CHECK), "the names of the checks")
            .repeated(),
        Parameter.of(
                "members",
                new Type.Several(Type.Instance.ELEMENT),
                "only on these members or nodes; give it by name")
            .optional());
  }

  private static Limit system(Arguments given, boolean parallel) {
    List<MemberOrNode> chosen = new ArrayList<>(given.items("members", MemberOrNode.class));
    MemberOrNode subject = given.subject();
    if (chosen.isEmpty() && subject != null) {
      chosen.add(subject);
    }
    List<Check> parts = new ArrayList<>();
    for (Label.OfCheck check : given.items("checks", Label.OfCheck.class)) {
      if (!given.context().hasCheck(check.name())) {
        given
            .context()
            .warn(
                "there is no check '"
                    + check.name()
                    + "' in "
                    + given.context().scenario().name()
                    + ", so there the system leaves it out; move the system into the scenario that has the check");
      }
      parts.addAll(Queries.on(given.context().checks(check.name()), chosen));
    }
    if (parts.isEmpty()) {
      throw new RemovedException("the system has no check that stands here");
    }
    return Limit.of(Composition.of(parallel, parts));
  }
}
