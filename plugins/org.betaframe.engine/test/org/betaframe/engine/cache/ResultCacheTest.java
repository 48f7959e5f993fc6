package org.betaframe.engine.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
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
import org.betaframe.study.finding.Answer;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Status;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.variable.Variable;
import org.betaframe.study.variable.Variables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
                new Variable(
                    "S", "", law, Unit.ONE, 5, new Location("a.frame", line, 1, line, 1), null)),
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

  @Test
  void resultsOnTheDiskAreForOneBuildOnly(@TempDir Path folder) {
    Findings found =
        Findings.of(List.of(Answer.of(new Finding.Reliability(3.25, 5.77e-4, null), 12)));
    new ResultFolder(folder, () -> "one").write("key", found, List.of());
    assertThat(new ResultFolder(folder, () -> "one").read("key", Findings.class, List.of()))
        .isEqualTo(found);
    assertThat(new ResultFolder(folder, () -> "two").read("key", Findings.class, List.of()))
        .isNull();
    assertThat(Build.digest()).isEqualTo(Build.digest()).hasSize(64);
  }

  @Test
  void classesOfOthersAreNeitherWrittenNorRead() throws IOException {
    Codec codec = new Codec(List.of());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    codec.write(Status.OK, out);
    byte tag = bytes.toByteArray()[0];
    assertThatThrownBy(() -> codec.write(Thread.State.NEW, out)).isInstanceOf(IOException.class);
    bytes.reset();
    out.writeByte(tag);
    out.writeUTF(Thread.State.class.getName());
    out.writeUTF("NEW");
    assertThatThrownBy(
            () -> codec.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))))
        .hasMessageContaining("not one of our records");
  }

  @Test
  void anEarlierRunGoesOnOnlyWithWhatALaterOneAsksFor() {
    ResultCache cache = new ResultCache();
    ResultCache.Run running = cache.new Run();
    assertThat(running.begin("a")).isTrue();

    ResultCache.Run commented = cache.new Run();
    assertThat(commented.findings("a")).isNull();
    commented.finish();
    assertThat(cache.isWorkingInVain()).isFalse();
    assertThat(running.begin("b")).isFalse();

    cache.new Run().finish();
    assertThat(cache.isWorkingInVain()).isTrue();
  }
}
