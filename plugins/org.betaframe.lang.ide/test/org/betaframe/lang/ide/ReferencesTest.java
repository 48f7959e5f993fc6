package org.betaframe.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.junit.jupiter.api.Test;

class ReferencesTest {
  private static Map<String, String> rename(Files files, String name) {
    return files.after(References.rename(files.open(), files.cursor, name));
  }

  @Test
  void renamingReachesImportsTheirOtherImportersAndScenarios() {
    Files files =
        new Files(
            "a.frame", "import \"loads.frame\"\noutput o = |w // w\nscenario s { let w = 2 }",
            "b.frame", "import \"loads.frame\"\nlet f(w) = w\noutput w = f(w = w)",
            "loads.frame", "let w = 1",
            "other.frame", "let w = 3");
    assertThat(rename(files, "dead"))
        .containsEntry(
            "a.frame", "import \"loads.frame\"\noutput o = dead // w\nscenario s { let dead = 2 }")
        .containsEntry("b.frame", "import \"loads.frame\"\nlet f(w) = w\noutput w = f(w = dead)")
        .containsEntry("loads.frame", "let dead = 1")
        .containsEntry("other.frame", "let w = 3");
  }

  @Test
  void renamingThatWouldChangeAMeaningIsRefused() {
    for (String taken : List.of("b", "x", "pi", "on", "2a", "")) {
      assertThatThrownBy(
              () ->
                  rename(
                      Files.of("let |a = 1\nlet b = 2\nlet f(x) = x + a\noutput o = pi * f(b)"),
                      taken))
          .as(taken)
          .isInstanceOf(InputException.class);
    }
    assertThatThrownBy(() -> rename(Files.of(Files.FRAME + "output o = length(B1|_1)"), "X"))
        .hasMessageContaining("grid");
    assertThatThrownBy(() -> rename(Files.of("let |a = 1\nlet b = = a"), "c"))
        .hasMessageContaining("syntax");
  }

  @Test
  void definitionCrossesImports() {
    Files files =
        new Files("a.frame", "import \"b.frame\"\noutput o = |w", "b.frame", "\nlet w = 1");
    assertThat(References.definition(files.open(), files.cursor).orElseThrow())
        .hasToString("b.frame:2:5");
    assertThat(References.definition(files.open(), 9).orElseThrow().file()).isEqualTo("b.frame");
  }

  @Test
  void aFileThatUsesItsImportersNamesHasNoErrors() {
    Files files =
        new Files("a.frame", "let span = 5 m\nimport \"b.frame\"", "b.frame", "output o = |span");
    assertThat(files.open().root()).isEqualTo("a.frame");
    assertThat(files.open().diagnostics()).isEmpty();
  }

  @Test
  void anErrorInAnImportShowsOnTheImportingLine() {
    Subject subject =
        new Files("a.frame", "\nimport \"b.frame\"", "b.frame", "let x = 1 m + 1 kN").open();
    assertThat(subject.diagnostics())
        .singleElement()
        .asString()
        .startsWith("a.frame:2:1: error: b.frame:1: cannot add");
  }

  @Test
  void theCursorPicksMembersAndAMemberPicksItsNarrowestSelector() {
    Files files =
        Files.of(Files.FRAME + "check c = li|mit(1 kN*m - peak_moment(it)) on beams(storey = 2)");
    Subject subject = files.open();
    assertThat(Selections.at(subject, files.cursor)).containsExactlyInAnyOrder("B2_1", "B2_2");
    assertThat(Selections.of(subject, "B2_1").map(subject.document()::textOf))
        .contains("beams(storey = 2)");
    assertThat(Selections.of(subject, "N1_1").map(subject.document()::textOf)).contains("grid");
  }

  @Test
  void aStepIsRenamedOnlyInItsOwnLet() {
    Files files = Files.of("let g = 1\nlet f = |g(2) where { let g(x) = x }\noutput o = g + f");
    assertThat(References.inFile(files.open(), files.cursor))
        .extracting(Location::line)
        .containsExactly(2, 2);
  }
}
