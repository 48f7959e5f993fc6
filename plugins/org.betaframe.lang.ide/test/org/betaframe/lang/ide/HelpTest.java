package org.betaframe.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.betaframe.study.input.Fix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpTest {
  private static String hover(String text) {
    Files files = Files.of(text);
    return Help.at(files.open(), files.cursor).orElseThrow().help().plain();
  }

  @Test
  void aValueShowsItsUnitAndItsComment() {
    assertThat(hover(Files.FRAME + "let twice = 2 * |w"))
        .contains("let w = 10 kN/m", "= 10 kN/m", "dead load");
    assertThat(hover("let |M = 2 kN * 3 m\noutput o = M")).contains("= 6 kN*m");
  }

  @Test
  void aNormalVariableHasItsFractilesAt1645Deviations() {
    assertThat(hover(Files.FRAME.replace("uniform(Q)", "uniform(|Q)")))
        .contains(
            "Mean 10 kN/m, standard deviation 2 kN/m, cov 0.2", "5 % 6.71 kN/m", "95 % 13.29 kN/m");
  }

  @Test
  void builtInsArgumentsKeywordsAndUnitsHaveHelp() {
    assertThat(hover("random X ~ gum|bel(mean = 1, cov = 0.1)"))
        .startsWith("gumbel(")
        .contains("cov: ");
    assertThat(hover("random X ~ gumbel(mean = 1, c|ov = 0.1)"))
        .contains("cov: ")
        .doesNotContain("mean: ");
    assertThat(hover("tar|get 3")).contains("The β to reach.");
    assertThat(hover("let F = 1 k|ip")).contains("1 kip = 4448.222 N");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "let span = 5 m let a = spna#let span = 5 m let a = span",
        "let a = 5,5 m#let a = 5.5 m",
        "node A = (3, 0 m)#node A = (3 m, 0 m)"
      })
  void aQuickFixMendsTheText(String wrong, String right) {
    Fix fix = Files.of(wrong).open().fixes(0, wrong.length()).get(0);
    assertThat(Edit.apply(wrong, List.of(new Edit(fix.location(), fix.replacement()))))
        .isEqualTo(right);
  }

  @Test
  void aKeywordThatIsUsedAsANameIsNotColouredAsAKeyword() {
    String text = "let load = 2 kN\nmember M = frame(A, B,\n section = s)\nlet b = load";
    assertThat(Colouring.of(text))
        .filteredOn(span -> span.style() == Colouring.Style.KEYWORD)
        .extracting(span -> text.substring(span.offset(), span.offset() + span.length()))
        .containsExactly("let", "member", "let");
  }
}
