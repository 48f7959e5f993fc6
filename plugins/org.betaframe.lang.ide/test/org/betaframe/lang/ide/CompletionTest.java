package org.betaframe.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.betaframe.lang.syntax.Tokens;
import org.junit.jupiter.api.Test;

class CompletionTest {
  private static List<String> proposals(String text) {
    Files files = Files.of(text);
    return Completion.at(files.open(), files.cursor, null).stream()
        .map(Completion.Proposal::text)
        .toList();
  }

  @Test
  void aNewLineOffersStatements() {
    assertThat(proposals(Files.FRAME + "sc|")).containsExactly("scenario ");
    assertThat(proposals("|")).contains("let ", "grid()").doesNotContain("on ");
  }

  @Test
  void eachStatementOffersItsOwnKindOfType() {
    assertThat(proposals("random X ~ |"))
        .contains("normal()", "gumbel()")
        .doesNotContain("sqrt()", "elastic()");
    assertThat(proposals("support |")).contains("fixed", "spring()");
  }

  @Test
  void argumentsThatAreGivenAreNotOfferedAgain() {
    assertThat(proposals("random X ~ normal(mean = 1, |"))
        .contains("cov = ", "sd = ")
        .doesNotContain("mean = ");
    assertThat(proposals("grid(bays = 2, base = |")).containsExactly("fixed", "pinned");
  }

  @Test
  void unitsThatFitTheArgumentComeFirst() {
    List<String> units = proposals("section s = elastic(E = 200 |");
    assertThat(units.indexOf("GPa")).isLessThan(units.indexOf("kN"));
    assertThat(proposals("output a = 1 m as c|")).contains("cm", "cm^2");
  }

  @Test
  void halfTypedTextOffersNamesAndTheMembersOfTheGrid() {
    assertThat(proposals(Files.FRAME + "check c = limit(peak_moment(B2|"))
        .containsExactly("B2_1", "B2_2");
    assertThat(proposals(Files.FRAME + "check c = limit(|"))
        .contains("it", "w", "Q", "peak_moment()");
    assertThat(proposals(Files.FRAME + "scenario s for lost of columns { remove l|"))
        .startsWith("lost");
    assertThat(proposals(Files.FRAME + "assign |")).containsExactly("beam");
    assertThat(proposals(Files.FRAME + "assign beam |")).containsExactly("to ");
  }

  @Test
  void importedNamesAreOffered() {
    Files files =
        new Files("a.frame", "import \"b.frame\"\nlet x = sn|", "b.frame", "let snow = 1");
    assertThat(Completion.at(files.open(), files.cursor, null))
        .extracting(Completion.Proposal::label)
        .containsExactly("snow");
  }

  @Test
  void nothingIsOfferedInACommentOrForANewName() {
    assertThat(proposals("// le|")).isEmpty();
    assertThat(proposals("let |")).isEmpty();
  }

  @Test
  void everyKeywordOfTheGrammarHasHelp() {
    assertThat(Keyword.ALL)
        .extracting(Keyword::word)
        .containsExactlyInAnyOrderElementsOf(Tokens.keywords());
  }

  @Test
  void noServiceFailsOnDamagedText() {
    String whole =
        Files.FRAME
            + "let f(a) = -a^2 /* x */\ncheck c = limit(f(1) * w * 1 m^2 - peak_moment(it)) on beams(storey = [1, 2])\nscenario s for c of columns {\n  remove c\n}\n";
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      int from = random.nextInt(whole.length());
      int to =
          trial % 3 == 0 ? whole.length() : Math.min(whole.length(), from + random.nextInt(12));
      String text =
          whole.substring(0, from)
              + List.of("", "", "(", "}", "\"", "let ", "=").get(random.nextInt(7))
              + whole.substring(to);
      Subject subject = Files.of(text).open();
      assertThat(Completion.at(subject, from, null))
          .allMatch(proposal -> proposal.offset() <= from);
      assertThat(Help.at(subject, from).stream()).allMatch(hover -> hover.location().touches(from));
      assertThat(References.everywhere(subject, from)).allMatch(place -> place.length() > 0);
      assertThat(Selections.at(subject, from)).doesNotContainNull();
      assertThat(Folding.of(subject.document()))
          .allMatch(fold -> fold.lastLine() <= text.lines().count());
      assertThat(Colouring.of(text))
          .allMatch(span -> span.offset() + span.length() <= text.length());
      String formatted = Formatter.format(text);
      assertThat(Formatter.format(formatted)).isEqualTo(formatted);
      assertThat(Edit.apply(text, Edit.respacing(subject.document(), formatted)))
          .isEqualTo(formatted);
    }
  }

  @Test
  void theLibraryOffersItsChecksAndTheirArgumentsButNotItsSteps() {
    String imported = "import \"library:en1993\"\n";
    assertThat(proposals(imported + "check c = |"))
        .contains("en1993_member()", "limit()")
        .doesNotContain("S355");
    assertThat(proposals(imported + "check c = en1993_member(length_y = 3 m, len|"))
        .startsWith("length_z = ", "length_lt = ")
        .doesNotContain("length_y = ");
    assertThat(proposals(imported + "let a = |")).contains("S355").doesNotContain("kyy");
  }

  @Test
  void stepsAreOfferedOnlyInTheirOwnLet() {
    assertThat(proposals("let f(x) = 2 * inn| where {\n  let inner = x\n}"))
        .containsExactly("inner");
    assertThat(proposals("let f(x) = 2 where {\n  let inner = x\n}\nlet g = inn|")).isEmpty();
  }

  @Test
  void aDotOffersProperties() {
    assertThat(proposals("output o = it.W|")).containsExactly("Wel", "Wpl", "Wel_z", "Wpl_z");
  }

  @Test
  void anAssessmentIsOfferedItsWords() {
    assertThat(proposals(Files.FRAME + "obs|")).containsExactly("observe ");
    assertThat(proposals(Files.FRAME + "random E ~ normal(mean = 1, cov = 0.1) |"))
        .containsExactly("on ");
    assertThat(proposals(Files.FRAME + "random E ~ normal(mean = 1, cov = 0.1) on |"))
        .contains("members", "beams");
    assertThat(proposals(Files.FRAME + "correlate w, w = exp(-dis|")).contains("distance");
    assertThat(proposals(Files.FRAME + "let a = exp(-dis|")).doesNotContain("distance");
    assertThat(proposals(Files.FRAME + "observe uy(i|")).contains("it");
  }
}
