package org.betaframe.ui.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.betaframe.report.elevation.ResponseTable;
import org.betaframe.report.elevation.Scene;
import org.betaframe.ui.editor.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.jspecify.annotations.Nullable;

/** The tabs that list the forces, reactions and displacements of what the frame view has drawn. */
@SuppressWarnings("ReferenceEquality") // A scene is large, and each drawing makes a new one.
final class ResponseTabs {
  private static final List<String> TITLES = List.of("Forces", "Reactions", "Displacements");

  private final List<CTabItem> items = new ArrayList<>();
  private final Map<CTabItem, RowTable<ResponseTable.Row>> tables = new HashMap<>();
  private final Map<CTabItem, List<ResponseTable.Heading>> headings = new HashMap<>();
  private @Nullable Scene shown;
  private String filter = "";

  ResponseTabs(CTabFolder tabs) {
    for (String title : TITLES) {
      CTabItem item = new CTabItem(tabs, SWT.NONE);
      item.setText(title);
      items.add(item);
    }
  }

  /** Null if it is none of these, or has nothing to show yet. */
  @Nullable RowTable<ResponseTable.Row> in(CTabItem item) {
    return tables.get(item);
  }

  /** What the figures of a tab are of; empty if it is none of these. */
  String describe(CTabItem item) {
    return !items.contains(item)
        ? ""
        : shown == null
            ? "These figures are of what the Frame view draws; open it."
            : shown.solution().profiles().isEmpty()
                ? "No figures: there is no frame, or it is a mechanism or has no solution."
                : item.getText() + " in " + shown.studyCase().label() + ", " + shown.point() + ".";
  }

  void setFilter(String words) {
    filter = words;
    tables.values().forEach(table -> table.setFilter(words));
  }

  void show(@Nullable Scene scene) {
    if (scene != shown) {
      shown = scene;
      if (scene == null) {
        tables.values().forEach(table -> table.setRows(List.of()));
      } else {
        List<ResponseTable> found = ResponseTable.of(scene);
        for (int i = 0; i < items.size(); i++) {
          fill(items.get(i), found.get(i));
        }
      }
    }
  }

  /** The columns follow the study's units, so a table is made anew when those change. */
  private void fill(CTabItem item, ResponseTable found) {
    RowTable<ResponseTable.Row> table = tables.get(item);
    if (table == null || !found.headings().equals(headings.get(item))) {
      if (table != null) {
        table.table().dispose();
      }
      List<RowTable.Column<ResponseTable.Row>> columns = new ArrayList<>();
      columns.add(RowTable.Column.words(found.subject(), ResponseTable.Row::name));
      IntStream.range(0, found.headings().size())
          .forEach(
              i ->
                  columns.add(
                      RowTable.Column.number(
                          found.headings().get(i).toString(),
                          row -> row.cell(i),
                          row -> row.values().get(i))));
      RowTable<ResponseTable.Row> made = new RowTable<>(item.getParent(), columns, row -> null);
      made.onSelection(row -> Focus.get().highlight(Set.of(row.name())));
      made.setFilter(filter);
      item.setControl(made.table());
      tables.put(item, made);
      headings.put(item, found.headings());
      table = made;
    }
    table.setRows(found.rows());
  }
}
