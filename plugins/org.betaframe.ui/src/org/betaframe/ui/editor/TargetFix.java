package org.betaframe.ui.editor;

import java.util.List;
import org.betaframe.application.Remedy;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.ide.Edit;
import org.betaframe.report.Wording;
import org.betaframe.study.input.Fix;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.result.Result;
import org.betaframe.ui.build.JobProgress;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.host.Host;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListDialog;
import org.jspecify.annotations.Nullable;

/** Looks for values that would meet a missed target, and sets the one that the user picks. */
record TargetFix(FrameEditor editor, Compilation compilation, Result missed)
    implements ICompletionProposal {
  private static final String TITLE = "Meet the Target";

  @Override
  public String getDisplayString() {
    return "Meet the target: " + missed.check().label() + " in " + missed.studyCase().label();
  }

  @Override
  public String getAdditionalProposalInfo() {
    return Hovers.wrapped(Wording.headline(missed), Hovers.BESIDE_A_LIST);
  }

  /** The search takes a while, so it starts once the list of proposals has closed. */
  @Override
  public void apply(IDocument document) {
    Host.later(this::search);
  }

  private void search() {
    Shell shell = editor.getSite().getShell();
    List<Fix> fixes =
        EditorCommands.await(monitor -> Remedy.find(compilation, missed, new JobProgress(monitor)))
            .orElse(null);
    if (fixes == null) {
      return;
    }
    if (fixes.isEmpty()) {
      MessageDialog.openInformation(
          shell,
          TITLE,
          "No single 'let' that is a plain number meets this target within a factor of 4. Name the size that you would change, as in 'let As = 6.8 cm^2'.");
      return;
    }
    ListDialog dialog =
        listDialog(
            shell,
            TITLE,
            "Each of these would do alone. Those that strengthen the design come first.",
            fixes.stream().map(Fix::title).toList());
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      fixes.stream()
          .filter(fix -> fix.title().equals(dialog.getResult()[0]))
          .findFirst()
          .ifPresent(fix -> set(shell, fix));
    }
  }

  private void set(Shell shell, Fix fix) {
    try {
      if (Studies.get().state(editor.file()).isStale()) {
        throw new InputException("The study has changed meanwhile.");
      }
      RenameCommand.apply(List.of(new Edit(fix.location(), fix.replacement())), fix.title());
      Location place = fix.location();
      editor.open(
          new Location(
              place.file(),
              place.line(),
              place.column(),
              place.offset(),
              fix.replacement().length()));
    } catch (InputException | CoreException refusal) {
      MessageDialog.openWarning(shell, TITLE, String.valueOf(refusal.getMessage()));
    }
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  public @Nullable Image getImage() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  private static ListDialog listDialog(Shell shell, String title, String message, List<?> items) {
    ListDialog dialog = new ListDialog(shell);
    dialog.setTitle(title);
    dialog.setMessage(message);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(new LabelProvider());
    dialog.setInput(items);
    dialog.setInitialSelections(items.get(0));
    dialog.setWidthInChars(120);
    dialog.setHelpAvailable(false);
    return dialog;
  }
}
