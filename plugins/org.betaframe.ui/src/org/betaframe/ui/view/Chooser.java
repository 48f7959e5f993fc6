package org.betaframe.ui.view;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** A list of names, headed by one that stands for all. It hides when there is nothing to choose. */
final class Chooser {
  private final Combo combo;
  private final String all;
  private List<String> names = List.of();

  Chooser(Composite parent, String all, String help, Runnable changed) {
    this.all = all;
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(help);
    combo.setVisibleItemCount(20);
    combo.setLayoutData(new RowData());
    combo.addListener(SWT.Selection, event -> changed.run());
    offer(Stream.of());
  }

  /** Keeps the choice if it is still on offer. */
  void offer(Stream<String> offered) {
    List<String> next = offered.distinct().toList();
    if (!next.equals(names) || combo.getItemCount() == 0) {
      String before = chosen();
      names = next;
      combo.setItems(Stream.concat(Stream.of(all), names.stream()).toArray(String[]::new));
      choose(before);
      combo.setVisible(names.size() > 1);
      ((RowData) combo.getLayoutData()).exclude = names.size() <= 1;
      combo.requestLayout();
    }
  }

  void choose(@Nullable String name) {
    combo.select(name == null || names.size() <= 1 ? 0 : names.indexOf(name) + 1);
  }

  /** Null for all. */
  @Nullable String chosen() {
    return combo.getSelectionIndex() > 0 ? names.get(combo.getSelectionIndex() - 1) : null;
  }
}
