package org.betaframe.engine.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.betaframe.engine.method.FormMethod;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.Findings;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.reliability.distribution.Distribution;
import org.betaframe.reliability.distribution.Gumbel;
import org.betaframe.reliability.distribution.Normal;
import org.betaframe.study.CaseModel;
import org.betaframe.study.MethodSpec;
import org.betaframe.study.check.Limit;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.variable.Variable;
import org.betaframe.study.variable.Variables;
import org.junit.jupiter.api.Test;

/** The cache, and the digests that are its keys. */
class ResultCacheTest {
  /** No digest can tell what such an object holds. */
  private static final class Opaque implements MethodSpec {
    @Override
    public String name() {
      return "opaque";
    }
  }

  private static final MethodSpec FORM = new FormMethod(FormMethod.Depth.NEAREST);

  private static AnalysisInput input(
      MethodSpec method,
      Distribution law,
      double resistance,
      int line,
      List<Requirement> requirements) {
    Variables variables =
        Variables.of(
            List.of(
                new Variable("S", "", law, Unit.ONE, 5, new Location("a.frame", line, 1, line, 1))),
            List.of());
    Limit limit = Limit.of(Expr.constant(resistance).minus(Expr.variable(0, law.mean())));
    return new AnalysisInput(
        method,
        new CaseModel(variables, requirements, FrameModel.NONE),
        List.of(new NamedLimit("g", null, limit, false, null)),
        true);
  }

  private static String key(AnalysisInput input) {
    return new Fingerprints().key(input);
  }

  @Test
  void keyIgnoresThePlaceInTheTextAndNothingElse() {
    Distribution law = Normal.of(5, 1);
    String key = key(input(FORM, law, 9, 1, List.of()));
    assertThat(key(input(FORM, Normal.of(5, 1), 9, 7, List.of()))).isEqualTo(key);
    assertThat(
            List.of(
                key,
                key(input(new FormMethod(FormMethod.Depth.SECOND_ORDER), law, 9, 1, List.of())),
                key(input(FORM, Gumbel.of(5, 1), 9, 1, List.of())),
                key(input(FORM, law, Math.nextUp(9.0), 1, List.of())),
                key(
                    input(
                        FORM,
                        law,
                        9,
                        1,
                        List.of(new Requirement(Expr.variable(0, 5), "S is not positive"))))))
        .doesNotHaveDuplicates();
  }

  @Test
  void inputThatCannotBeReadNeverMatches() {
    AnalysisInput input = input(new Opaque(), Normal.of(5, 1), 9, 1, List.of());
    assertThat(key(input)).isNotEqualTo(key(input));
  }

  @Test
  void finishedRunForgetsWhatItDidNotAskForAndACancelledOneDoesNot() {
    ResultCache cache = new ResultCache();
    Findings found = Findings.of(List.of());
    ResultCache.Run first = cache.new Run();
    for (String key : List.of("a", "b")) {
      assertThat(first.findings(key)).isNull();
      first.keep(key, found);
    }
    first.finish();
    assertThat(cache.new Run().findings("b")).isSameAs(found);
    ResultCache.Run second = cache.new Run();
    assertThat(second.findings("a")).isSameAs(found);
    second.finish();
    assertThat(cache.new Run().findings("a")).isSameAs(found);
    assertThat(cache.new Run().findings("b")).isNull();
  }
}
