package org.betaframe.ui.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.application.history.Versions;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Asks what to commit, why, and in whose name. */
final class CommitDialog extends Dialog {
  private final List<Versions.Pending> pending;
  private final Versions.Author known;
  private @Nullable Answer answer;

  record Answer(List<Versions.Pending> files, String message, Versions.Author author) {}

  private CommitDialog(Shell parent, List<Versions.Pending> pending, Versions.Author known) {
    super(parent);
    this.pending = pending;
    this.known = known;
  }

  /** Empty if the user cancels. */
  static Optional<Answer> ask(Shell parent, List<Versions.Pending> pending, Versions.Author known) {
    CommitDialog dialog = new CommitDialog(parent, pending, known);
    return dialog.open() == OK ? Optional.ofNullable(dialog.answer) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Commit");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(area);
    Text message = field(area, "What changed, and why", "");
    Text name = field(area, "Your name", known.name());
    Text email = field(area, "Your e-mail", known.email());
    Table files = new Table(area, SWT.CHECK | SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(560, 180).applyTo(files);
    for (Versions.Pending file : pending) {
      TableItem item = new TableItem(files, SWT.NONE);
      item.setText(file.name() + " (" + file.change() + ")");
      item.setChecked(true);
    }
    Listener read =
        event -> {
          Answer given =
              new Answer(
                  IntStream.range(0, pending.size())
                      .filter(i -> files.getItem(i).getChecked())
                      .mapToObj(pending::get)
                      .toList(),
                  message.getText().strip(),
                  new Versions.Author(name.getText().strip(), email.getText().strip()));
          answer = given;
          getButton(OK)
              .setEnabled(
                  !given.files.isEmpty()
                      && !given.message.isEmpty()
                      && !given.author.name().isEmpty());
        };
    Stream.of(message, name, email).forEach(text -> text.addListener(SWT.Modify, read));
    files.addListener(SWT.Selection, read);
    return area;
  }

  private static Text field(Composite area, String label, String value) {
    new Label(area, SWT.NONE).setText(label);
    Text text = new Text(area, SWT.BORDER);
    text.setText(value);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    return text;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Commit", true).setEnabled(false);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
  }
}
