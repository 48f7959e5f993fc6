package org.betaframe.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.start.Splash;
import org.betaframe.ui.view.ProblemsView;
import org.betaframe.ui.view.ReferencesView;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;

/** What a user of Eclipse expects of any editor. */
class HabitsTest extends InWorkbench {
  private static void type(FrameEditor editor, String keys) {
    for (int i = 0; i < keys.length(); i++) {
      char key = keys.charAt(i);
      Event event = new Event();
      event.character = key;
      event.keyCode = key;
      editor.viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
    }
  }

  private static List<StyledText> popups(FrameEditor editor, String start) {
    return Stream.of(editor.getSite().getShell().getShells())
        .filter(Shell::isVisible)
        .flatMap(shell -> controls(shell, StyledText.class).stream())
        .filter(text -> text.getText().startsWith(start))
        .toList();
  }

  @Test
  void bracketsCloseThemselvesAndACallShowsItsParameters() throws Exception {
    FrameEditor editor = open(write("a.frame", "// f"));
    editor.selectAndReveal(4, 0);
    type(editor, "(\rlet a = max(1, [\b2)\rrandom X ~ normal(0, 1");
    assertThat(text(editor)).isEqualTo("// f(\nlet a = max(1, 2)\nrandom X ~ normal(0, 1)");
    until("the hint shows", () -> !popups(editor, "normal(").isEmpty());
    StyledText hint = popups(editor, "normal(").get(0);
    assertThat(hint.getStyleRanges())
        .filteredOn(range -> range.fontStyle == SWT.BOLD)
        .extracting(range -> hint.getTextRange(range.start, range.length))
        .containsExactly("cov");
  }

  @Test
  void theOutlineAndTheReferencesLeadToTheText() throws Exception {
    FrameEditor editor = analysed(STUDY);
    answer(
        "Quick Outline",
        shell -> {
          controls(shell, Text.class).get(0).setText("Liv");
          Table lines = controls(shell, Table.class).get(0);
          until(
              "its line is chosen",
              () ->
                  lines.getSelectionCount() == 1
                      && lines.getSelection()[0].getText().startsWith("Live ~"));
        });
    command("outline");
    assertThat(editor.viewer().getTextWidget().getSelectionText()).isEqualTo("Live");
    command("references");
    ReferencesView view = (ReferencesView) page.findView(ReferencesView.ID);
    assertThat(rows(view.hits())).hasSize(2).endsWith("a.frame|7|load uniform(Live) on beams");
    click(view.hits(), 1, SWT.Selection);
    assertThat(editor.caret()).isEqualTo(STUDY.lastIndexOf("Live"));
    page.hideView(view);
    assertThat(
            page.getWorkbenchWindow()
                .getService(ICommandService.class)
                .getCommand("org.eclipse.search.ui.openSearchDialog")
                .isHandled())
        .isTrue();
  }

  @Test
  void theManualOpensFromHelpAndF3LeadsIntoItAndIntoTheLibrary() throws Exception {
    command("manual");
    Path home = Path.of(browsed());
    assertThat(Files.readString(home)).contains("href=\"docs/ide.html\"", "<table>");
    assertThat(home.resolveSibling("docs/images/workbench.png")).exists();

    FrameEditor editor =
        analysed("import \"library:en1993\"\nsection s = profile(\"IPE 300\", S355)\n");
    editor.selectAndReveal(text(editor).indexOf("profile") + 1, 0);
    command("declaration");
    URI entry = browsed();
    assertThat(Files.readString(Path.of(entry.getPath())))
        .contains("id=\"" + entry.getFragment() + "\"><code>profile(");
    editor.selectAndReveal(text(editor).indexOf("S355") + 1, 0);
    command("declaration");
    FrameEditor library = (FrameEditor) page.getActiveEditor();
    assertThat(library.getTitle()).isEqualTo("en1993.frame");
    assertThat(library.viewer().getTextWidget().getSelectionText()).isEqualTo("S355");
    assertThat(library.isEditorInputReadOnly()).isTrue();
  }

  @Test
  void problemsAreThoseOfTheOpenStudyWithoutItsNotes() throws Exception {
    write("other.frame", "let a = = 1");
    FrameEditor editor = analysed(STUDY + "scenario heavy { load uniform(40 kN/m) on beams }");
    assertThat(markers(project.getFile("a.frame"), IMarker.SEVERITY_INFO)).hasSize(2);
    IViewPart view = page.showView(ProblemsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    page.activate(editor);
    until(
        "two warnings are listed",
        () ->
            ((ProblemsView) view)
                .getContentDescription()
                .startsWith("0 errors, 2 warnings, 0 others"));
    List<String> ruler = new ArrayList<>();
    editor
        .viewer()
        .getAnnotationModel()
        .getAnnotationIterator()
        .forEachRemaining(each -> ruler.add(each.getType()));
    assertThat(ruler).contains("org.betaframe.ui.note");
  }

  @Test
  void theSplashGivesWayToTheFirstWindow() {
    Shell splash = Splash.show(Display.getCurrent());
    assertThat(splash.isVisible()).isTrue();
    Shell window = new Shell(Display.getCurrent());
    window.open();
    until("the splash closes", splash::isDisposed);
    window.dispose();
  }
}
