package org.betaframe.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.betaframe.application.StudyCompiler;
import org.betaframe.lang.source.Sources;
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

  @Test
  void aFunctionAndItsParametersShowTheirHelp() {
    String function =
        "// A remark.\n/// Twice\n/// a length.\n/// x: the length\nlet twice(x = 1 m) = 2 * x\n";
    assertThat(hover(function + "output o = tw|ice()"))
        .isEqualTo("twice(x = 1 m)\n= 2 m\nTwice a length.\nx: the length.");
    assertThat(hover(function.replace("\n", "\r\n") + "output o = twice(|x = 3 m)"))
        .isEqualTo("twice(x = 1 m)\nx: the length.");
  }

  @Test
  void theLibraryAndPropertiesHaveHelp() {
    assertThat(hover("import \"library:en1993\"\ncheck c = en19|93_member() on members"))
        .startsWith("en1993_member(model_error = 1, length_y = it.L")
        .contains("Annex B", "length_lt: ");
    assertThat(hover("import \"library:targets\"\ntarget en1990_rc2_50|_years"))
        .contains("= 3.8", "Table B2");
    assertThat(hover("output o = it.I|w")).contains("warping constant");
  }

  @Test
  void aQuickFixImportsTheLibrary() {
    String text = "let s = profile(\"IPE 300\", S355)";
    Fix fix = Files.of(text).open().fixes(0, text.length()).get(0);
    assertThat(Edit.apply(text, List.of(new Edit(fix.location(), fix.replacement()))))
        .isEqualTo("import \"library:en1993\"\n" + text);
  }

  @Test
  void aCopyOfALibraryFileCompilesAsAUsersFile() throws IOException {
    for (String file : StudyCompiler.catalogue().files()) {
      String text = java.nio.file.Files.readString(LibraryCopies.of(file));
      assertThat(text).isEqualTo(StudyCompiler.catalogue().read(file));
      assertThat(
              StudyCompiler.compile("a.frame", Sources.withText(Map.of("a.frame", text)), Map.of())
                  .diagnostics())
          .isEmpty();
    }
  }

  @Test
  void beforeItIsCompiledANameHasItsOnlyDeclaration() {
    String text =
        "let span = 6 m // clear\nlet q = 1\nscenario s { let q = 2 }\noutput o = span * q";
    assertThat(Help.whileCompiling(text, text.lastIndexOf("span")).map(Help::heading))
        .hasValue("let span = 6 m // clear");
    assertThat(Help.whileCompiling(text, text.lastIndexOf('q')).map(Help::heading)).hasValue("q");
    assertThat(Help.whileCompiling(text, text.lastIndexOf('*'))).isEmpty();
  }
}
