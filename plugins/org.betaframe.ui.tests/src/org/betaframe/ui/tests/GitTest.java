package org.betaframe.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.stream.Stream;
import org.betaframe.report.Wording;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.history.ChangesView;
import org.betaframe.ui.history.HistoryView;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jgit.api.Git;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GitTest extends InWorkbench {
  /** The workspace of the tests lies in this checkout, and so under Git already. */
  @Override
  URI location() {
    return scratch.resolve("project").toUri();
  }

  @AfterEach
  void closeTheViews() {
    Stream.of(HistoryView.ID, ChangesView.ID).forEach(id -> page.hideView(page.findView(id)));
  }

  private void commit(String message) throws CommandException {
    answer(
        "Commit",
        shell -> {
          controls(shell, Text.class).get(0).setText(message);
          controls(shell, Text.class).get(1).setText("tester");
        });
    command("commit");
  }

  @Test
  void aProjectGoesUnderGitAndEachCommitHasItsLeastBetaAndItsChanges() throws Exception {
    IFile sizes = write("sizes.frame", "let Z = 700 cm^3\n");
    FrameEditor editor = analysed(STUDY.replace("let Z = 700 cm^3", "import \"sizes.frame\""));
    String first = Wording.beta(state(editor).results().results().get(0));
    command("showHistory");
    HistoryView history = (HistoryView) page.findView(HistoryView.ID);
    until(
        "it says that there is no history",
        () -> history.getContentDescription().contains("not in a Git repository"));
    answer("Put the Project under Git", shell -> {});
    commit("First design");
    write("sizes.frame", "let Z = = 400 cm^3\n");
    commit("A slip");
    write("sizes.frame", "let Z = 400 cm^3\n");
    write("notes.txt", "to be deleted");
    commit("Lighter beams");
    project.getFile("notes.txt").delete(true, null);
    commit("Tidy up");
    settle();
    try (Git git = Git.open(project.getLocation().toFile())) {
      assertThat(git.status().call().isClean()).isTrue();
      assertThat(git.log().call()).hasSize(4);
    }
    String second = Wording.beta(state(editor).results().results().get(0));
    assertThat(rows(history.commits()))
        .satisfiesExactly(
            row -> assertThat(row).contains("tester|Lighter beams|" + second + "|2|bending of B2_"),
            row -> assertThat(row).contains("A slip|the study had an error on line 1"),
            row -> assertThat(row).contains("First design|" + first + "|0|"));

    click(history.commits(), 2, SWT.DefaultSelection);
    settle();
    ChangesView changes = (ChangesView) page.findView(ChangesView.ID);
    assertThat(rows(changes.inputs())).containsExactly("let Z|let Z = 700 cm^3|let Z = 400 cm^3");
    assertThat(rows(changes.moves()))
        .hasSize(2)
        .allMatch(row -> row.contains(first + "|" + second) && row.endsWith("newly missed"));
    until("the text is compiled", () -> editor.reconciled().isPresent());
    click(changes.moves(), 1, SWT.Selection);
    assertThat(drawn().highlighted()).containsExactly("B2_2");
    assertThat(editor.viewer().getTextWidget().getSelectionText()).isEqualTo("beams(storey = 2)");
    click(changes.inputs(), 0, SWT.Selection);
    assertThat(page.getActiveEditor().getTitle()).isEqualTo(sizes.getName());
    assertThat(((FrameEditor) page.getActiveEditor()).viewer().getTextWidget().getSelectionText())
        .isEqualTo("let Z = 400 cm^3");

    page.activate(editor);
    answer("Compare with a Revision", shell -> controls(shell, Text.class).get(0).setText("nope"));
    command("compareWith");
    until("it says why not", () -> changes.getContentDescription().contains("no revision 'nope'"));
    command("compare");
    until("it is compared", () -> changes.getContentDescription().equals("Since HEAD: No change."));
  }
}
