package org.betaframe.lang.expand;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.names.Space;
import org.betaframe.study.Case;
import org.betaframe.study.CaseRecipe;
import org.betaframe.study.question.CaseKey;
import org.betaframe.study.question.CaseSource;
import org.betaframe.study.value.Quantity;
import org.jspecify.annotations.Nullable;

/** The cases of one compilation, or of one trial of a search, for the engine. */
record CompiledCases(Session session, String digest) implements CaseSource {
  @Override
  public Case caseOf(CaseKey key) {
    CaseSet caseSet = session.keyed(key.variant());
    return caseSet.base().guarded(() -> caseSet.scenario(key.scenario()).problem());
  }

  @Override
  public Trial trial(int quotation, Map<String, Quantity> overrides) {
    Session.Quotation quoted = session.quotation(quotation);
    CaseScope trial = quoted.scope().with(overrides);
    return new Trial(
        quoted.expression().apply(trial),
        new CompiledCases(
            trial.session(),
            digest
                + quotation
                + new TreeMap<>(overrides)
                    .values().stream().map(value -> value.formula().atMean()).toList()));
  }

  @Override
  public @Nullable CaseRecipe recipeOf(CaseKey key) {
    Variation variation = session.keyed(key.variant()).variation;
    Map<String, Declaration> declared = session.program.top.declared(Space.VALUE);
    Map<String, Double> values = new HashMap<>();
    variation
        .values()
        .forEach(
            (let, value) -> {
              if (let.equals(declared.get(let.getName()))) {
                values.put(let.getName(), value);
              }
            });
    return values.size() == variation.values().size()
            && variation.equals(new Variation(variation.values(), null, null, null))
        ? new CaseRecipe(key.scenario(), values)
        : null;
  }
}
