package org.betaframe.ui.start;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.betaframe.application.exchange.Importer;
import org.betaframe.study.data.Decimal;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Asks for the workbook or the two tables of a model. */
final class ImportSourcePage extends WizardPage {
  private final Consumer<String> named;
  private @Nullable Fields fields;

  private record Fields(Text model, Text members, Combo up, Combo decimal) {}

  /** {@code named} is told the model's file name without its ending. */
  ImportSourcePage(Consumer<String> named) {
    super("source");
    this.named = named;
    setTitle("Model of Another Program");
    setDescription(
        "Choose a workbook in the Structural Analysis Format, or CSV tables of nodes and members.");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(root);
    fields =
        new Fields(
            file(root, "&Workbook, or table of nodes:"),
            file(root, "Table of &members:"),
            list(root, "Axis that points &up (--up):", "not stated", "y", "z"),
            list(root, "&Decimal mark (--decimal):", "as the tables show", "point", "comma"));
    enable();
    setControl(root);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      Objects.requireNonNull(fields).model.setFocus();
    }
  }

  private Text file(Composite root, String label) {
    new Label(root, SWT.NONE).setText(label);
    Text text = new Text(root, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(300, SWT.DEFAULT)
        .applyTo(text);
    text.addModifyListener(event -> changed());
    Button browse = new Button(root, SWT.PUSH);
    browse.setText("Browse...");
    browse.addListener(
        SWT.Selection,
        event -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
          dialog.setFilterExtensions(new String[] {"*.xlsx;*.csv;*.tsv;*.txt", "*"});
          Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
    text.setData(browse);
    return text;
  }

  private Combo list(Composite root, String label, String... items) {
    new Label(root, SWT.NONE).setText(label);
    Combo combo = new Combo(root, SWT.READ_ONLY);
    combo.setItems(items);
    combo.select(0);
    combo.addListener(SWT.Selection, event -> changed());
    GridDataFactory.swtDefaults().span(2, 1).applyTo(combo);
    return combo;
  }

  private boolean isTables() {
    return Importer.isTable(Objects.requireNonNull(fields).model.getText().strip());
  }

  private void enable() {
    Fields shown = Objects.requireNonNull(fields);
    Stream.of(shown.members, (Button) shown.members.getData(), shown.up, shown.decimal)
        .forEach(control -> control.setEnabled(isTables()));
  }

  private void changed() {
    enable();
    List<String> names = names();
    Optional<String> missing = names.stream().filter(name -> !new File(name).isFile()).findFirst();
    setErrorMessage(
        missing
            .filter(name -> !name.isEmpty())
            .map(name -> "There is no file " + name + ".")
            .orElse(null));
    setPageComplete(missing.isEmpty());
    if (missing.isEmpty()) {
      named.accept(new File(names.get(0)).getName().replaceFirst("\\.[^.]*$", ""));
    }
  }

  private List<String> names() {
    Fields shown = Objects.requireNonNull(fields);
    return Stream.of(shown.model, shown.members)
        .limit(isTables() ? 2 : 1)
        .map(text -> text.getText().strip())
        .toList();
  }

  List<Path> files() {
    return names().stream().map(Path::of).toList();
  }

  Importer.TableOptions options() {
    Fields shown = Objects.requireNonNull(fields);
    return isTables()
        ? new Importer.TableOptions(
            chosen(shown.up, Importer.Up.class), chosen(shown.decimal, Decimal.class))
        : Importer.TableOptions.NONE;
  }

  private static <T extends Enum<T>> @Nullable T chosen(Combo list, Class<T> type) {
    return list.getSelectionIndex() == 0
        ? null
        : Enum.valueOf(type, list.getText().toUpperCase(Locale.ROOT));
  }
}
