package org.betaframe.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.betaframe.lang.source.Decoding;
import org.betaframe.study.result.Rating;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.editor.Hovers;
import org.betaframe.ui.editor.Minings;
import org.betaframe.ui.editor.Proposals;
import org.betaframe.ui.editor.QuickFixes;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;

class EditorTest extends InWorkbench {
  private static List<Annotation> annotations(FrameEditor editor) {
    List<Annotation> all = new ArrayList<>();
    editor.viewer().getAnnotationModel().getAnnotationIterator().forEachRemaining(all::add);
    return all;
  }

  private static List<String> minings(FrameEditor editor) {
    return new Minings(editor)
        .provideCodeMinings(editor.viewer(), new NullProgressMonitor()).join().stream()
            .map(ICodeMining::getLabel)
            .map(String::strip)
            .toList();
  }

  private static ICompletionProposal fixAt(FrameEditor editor, String text) {
    return new QuickFixes(editor)
        .computeQuickAssistProposals(
            new TextInvocationContext(editor.viewer(), text(editor).indexOf(text), 0))[0];
  }

  @Test
  void contentAssistCompletesTheOnlyMatch() throws CoreException {
    FrameEditor editor = analysed(STUDY + "output o = Liv");
    editor.selectAndReveal(text(editor).length(), 0);
    editor.viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    Supplier<Optional<Table>> list =
        () ->
            Stream.of(editor.getSite().getShell().getShells())
                .flatMap(shell -> controls(shell, Table.class).stream())
                .filter(
                    table -> table.getItemCount() == 1 && table.getItem(0).getText().equals("Live"))
                .findFirst();
    until("the list shows", () -> list.get().isPresent() || text(editor).endsWith("= Live"));
    list.get().ifPresent(table -> table.notifyListeners(SWT.DefaultSelection, new Event()));
    assertThat(text(editor)).endsWith("= Live");
    assertThat(
            new Proposals(editor).computeCompletionProposals(editor.viewer(), STUDY.indexOf("cov")))
        .extracting(ICompletionProposal::getDisplayString)
        .contains("cov =", "sd =");
  }

  @Test
  void hoverGivesTheMomentsOfAVariable() throws CoreException {
    FrameEditor editor = analysed(STUDY);
    assertThat(
            new Hovers(editor)
                .getHoverInfo2(editor.viewer(), new Region(STUDY.lastIndexOf("Live") + 1, 0)))
        .contains("Mean 30 kN/m, standard deviation 6 kN/m", "Fractiles");
  }

  @Test
  void keywordsAndUnitsHaveTheirOwnColours() throws CoreException {
    StyledText widget = analysed(STUDY).viewer().getTextWidget();
    assertThat(
            Stream.of("let", "700", "cm^3")
                .map(word -> widget.getStyleRangeAtOffset(STUDY.indexOf(word)).foreground))
        .doesNotContainNull()
        .doesNotHaveDuplicates();
  }

  @Test
  void renameAndOpenDeclarationCrossImports() throws Exception {
    IFile sizes = write("sizes.frame", "let Z = 700 cm^3\n");
    FrameEditor editor = analysed(STUDY.replace("let Z = 700 cm^3", "import \"sizes.frame\""));
    editor.selectAndReveal(text(editor).indexOf("Z *"), 0);
    answer("Rename", shell -> controls(shell, Text.class).get(0).setText("modulus"));

    command("rename");

    assertThat(text(editor)).contains("limit(modulus * fy");
    assertThat(sizes.readString()).isEqualTo("let modulus = 700 cm^3\n");
    editor.selectAndReveal(text(editor).indexOf("modulus"), 0);
    command("declaration");
    assertThat(page.getActiveEditor().getTitle()).isEqualTo("sizes.frame");
  }

  @Test
  void anErrorShowsWhileTypingAndAQuickFixMendsIt() throws CoreException {
    FrameEditor editor = analysed(STUDY);
    replace(editor, "uniform(Live)", "uniform(Lvie)");
    assertThat(annotations(editor))
        .anyMatch(
            each ->
                each.getType().endsWith("error") && each.getText().contains("did you mean 'Live'"));
    fixAt(editor, "Lvie").apply(editor.viewer().getDocument());
    assertThat(text(editor)).isEqualTo(STUDY);
    until(
        "the error goes",
        () -> annotations(editor).stream().noneMatch(each -> each.getType().endsWith("error")));
  }

  @Test
  void aMissedTargetOffersTheValueThatMeetsIt() throws CoreException {
    FrameEditor editor =
        analysed("let q = 30 kN/m\n" + STUDY.replace("700", "400").replace("30 kN/m", "q"));
    assertThat(state(editor).results().missesTarget()).isTrue();
    List<String> offered = new ArrayList<>();
    answer(
        "Meet the Target",
        shell ->
            Stream.of(controls(shell, Table.class).get(0).getItems())
                .forEach(item -> offered.add(item.getText())));
    fixAt(editor, "check bending").apply(editor.viewer().getDocument());
    until("the value is set", () -> !text(editor).contains("400"));
    assertThat(offered).hasSize(2);
    assertThat(offered.get(0))
        .startsWith(
            "Set Z = "
                + editor.viewer().getTextWidget().getSelectionText()
                + " cm^3, from 400 cm^3");
    assertThat(offered.get(1)).contains("from 30 kN/m", "adds no strength");
    settle();
    assertThat(state(editor).results().results())
        .allSatisfy(result -> assertThat(Rating.betaOrBound(result)).isBetween(3.0, 3.02));
  }

  @Test
  void miningsGiveTheLeastBetaAndLookStaleUntilTheSave() throws CoreException {
    FrameEditor editor = analysed(STUDY + "scenario heavy { load uniform(10 kN/m) on beams }\n");
    assertThat(minings(editor))
        .hasSize(4)
        .anyMatch(
            line ->
                line.matches(
                    "least β = \\d\\.\\d\\d in B2_\\d, heavy \\(Live \\d+ %, fy \\d+ %\\)"))
        .anyMatch(line -> line.matches("α² up to \\d+ % \\(B2_\\d\\)"));
    StyledText widget = editor.viewer().getTextWidget();
    until("the check has a line above it", () -> widget.getLineVerticalIndent(7) > 0);

    replace(editor, "let Z", "\n\nlet Z");
    assertThat(minings(editor))
        .hasSize(4)
        .allMatch(line -> line.startsWith("(out of date)") || line.startsWith("(was"));
    save(editor);
    assertThat(minings(editor)).hasSize(4).noneMatch(line -> line.startsWith("("));
  }

  @Test
  void formatOutlineAndFoldingFollowTheText() throws Exception {
    FrameEditor editor = analysed("let a=1 // kept\nscenario s{\nlet a=2\n}");
    command("format");
    assertThat(text(editor)).isEqualTo("let a = 1 // kept\nscenario s {\n  let a = 2\n}\n");
    until("the text is compiled", () -> editor.reconciled().isPresent());
    assertThat(((Tree) editor.getAdapter(IContentOutlinePage.class).getControl()).getItems())
        .extracting(TreeItem::getText)
        .containsExactly("let a", "scenario s");
    editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
    assertThat(editor.viewer().getTextWidget().getText()).doesNotContain("a = 2");
  }

  @Test
  void aFileFromWindowsKeepsItsLettersThroughAnEdit() throws CoreException {
    for (String encoding : List.of("windows-1252", "x-UTF-16LE-BOM")) {
      IFile file = project.getFile(encoding + ".frame");
      file.write("let seção = 1\r\n".getBytes(Charset.forName(encoding)), true, false, false, null);
      FrameEditor editor = open(file);
      replace(editor, "seção = 1", "seção = 2");
      save(editor);
      assertThat(Decoding.decode(file.readAllBytes())).isEqualTo("let seção = 2\r\n");
    }
  }

  @Test
  void aBareNumberIsOfferedTheUnitOfItsNeighbour() throws CoreException {
    FrameEditor editor =
        analysed(
            "section s = rc_rectangle(b = 20 cm, h = 50 cm, top = 4 cm^2, bottom = 4 cm^2, cover = 4, concrete = concrete(30 MPa), steel = steel(500 MPa))");
    fixAt(editor, "cover").apply(editor.viewer().getDocument());
    assertThat(text(editor)).contains("cover = 4 cm,");
  }

  @Test
  void renameLeavesThePerMilleKeyOfMacOsAlone() {
    assertThat(page.getWorkbenchWindow().getService(IBindingService.class).getBindings())
        .filteredOn(
            key ->
                key.getContextId().equals("org.betaframe.ui.editing")
                    && key.getTriggerSequence().toString().equals("ALT+SHIFT+R"))
        .extracting(Binding::getPlatform)
        .isNotEmpty()
        .isSubsetOf("gtk", "win32");
  }
}
