package org.betaframe.ui.view;

import java.util.List;
import java.util.Objects;
import org.betaframe.lang.ide.References;
import org.betaframe.lang.ide.Subject;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.input.Location;
import org.betaframe.ui.build.StudyFiles;
import org.betaframe.ui.editor.EditorCommands;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.host.Host;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/**
 * The places of a name in the workspace. It stays open while the user goes from one to the next.
 */
public final class ReferencesView extends ViewPart {
  public static final String ID = "org.betaframe.ui.references.view";

  private @Nullable RowTable<Hit> table;

  private record Hit(Location place, String file, String line) {}

  /** Lists the places of the name at the cursor. */
  public static final class Find extends EditorCommands {
    @Override
    protected void run(FrameEditor editor) {
      int caret = editor.caret();
      List<Hit> hits =
          compute(
                  editor,
                  subject ->
                      References.everywhere(subject, caret).stream()
                          .map(place -> hit(subject, place))
                          .toList())
              .orElse(List.of());
      if (hits.isEmpty()) {
        editor.say("Put the cursor on a declared name.");
      } else {
        Host.view(editor.getSite().getPage(), ID, ReferencesView.class)
            .ifPresent(view -> view.show(hits));
      }
    }

    private static Hit hit(Subject subject, Location place) {
      return new Hit(
          place,
          Catalogue.isLibraryFile(place.file())
              ? place.file()
              : StudyFiles.distinctName(place.file()),
          subject
              .workspace()
              .text(place.file())
              .lines()
              .skip(place.line() - 1L)
              .findFirst()
              .orElse("")
              .strip());
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    table =
        new RowTable<>(
            parent,
            List.of(
                RowTable.Column.words("File", Hit::file),
                RowTable.Column.number(
                    "Line", hit -> String.valueOf(hit.place.line()), hit -> hit.place.line()),
                RowTable.Column.words("Text", Hit::line)),
            hit -> null);
    table.onSelection(hit -> FrameEditor.open(getSite().getPage(), hit.place, false));
    setContentDescription(
        "In a study, put the cursor on a name and choose Study > Find References.");
  }

  private void show(List<Hit> hits) {
    setContentDescription("Places in the workspace: " + hits.size());
    Objects.requireNonNull(table).setRows(hits);
  }

  public Table hits() {
    return Objects.requireNonNull(table).table();
  }

  @Override
  public void setFocus() {
    hits().setFocus();
  }
}
