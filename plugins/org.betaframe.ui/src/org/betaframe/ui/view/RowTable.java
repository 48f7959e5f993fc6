package org.betaframe.ui.view;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/**
 * A table that sorts by a click on a heading, filters by words and copies as tab-separated text.
 */
public final class RowTable<T> {
  private static final int PADDING = 22;
  private static final int WIDEST = 420;
  private static final int MEASURED_ROWS = 300;

  /** A column; one in which every row is empty is hidden. */
  public record Column<T>(
      String heading, Function<T, String> text, Comparator<T> order, int alignment) {
    public static <T> Column<T> words(String heading, Function<T, String> text) {
      return new Column<>(
          heading, text, Comparator.comparing(text.andThen(Column::padded)), SWT.LEFT);
    }

    public static <T> Column<T> number(
        String heading, Function<T, String> text, ToDoubleFunction<T> value) {
      return new Column<>(heading, text, Comparator.comparingDouble(value), SWT.RIGHT);
    }

    /** So that B2_1 comes before B10_1. */
    private static String padded(String text) {
      return DIGITS
          .matcher(text)
          .replaceAll(
              digits -> "0".repeat(Math.max(0, 9 - digits.group().length())) + digits.group());
    }
  }

  private static final Pattern DIGITS = Pattern.compile("(?<![.\\d])\\d+");

  private final Table table;
  private final List<Column<T>> columns;
  private final Function<T, @Nullable Color> ink;
  private List<T> all = List.of();
  private List<T> rows = List.of();
  private String filter = "";

  /** {@code ink} gives the colour of a row's text, or null for the usual one. */
  public RowTable(Composite parent, List<Column<T>> columns, Function<T, @Nullable Color> ink) {
    this.columns = columns;
    this.ink = ink;
    table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    for (Column<T> column : columns) {
      TableColumn heading = new TableColumn(table, column.alignment);
      heading.setText(column.heading);
      heading.addListener(SWT.Selection, event -> sortBy(heading));
    }
    // The last column is stretched, which would take its figures far from the others.
    new TableColumn(table, SWT.NONE).setWidth(1);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    Menu menu = new Menu(table);
    MenuItem copy = new MenuItem(menu, SWT.PUSH);
    copy.setText("&Copy");
    copy.addListener(SWT.Selection, event -> copy());
    table.setMenu(menu);
  }

  private void fill(TableItem item, int index) {
    // GTK also asks for rows that it is removing.
    if (index >= 0 && index < rows.size()) {
      item.setText(cells(rows.get(index)).toArray(String[]::new));
      item.setForeground(ink.apply(rows.get(index)));
    }
  }

  private Stream<String> cells(T row) {
    return columns.stream().map(column -> column.text.apply(row));
  }

  /** Calls the action with the row that the user selects. */
  public void onSelection(Consumer<T> action) {
    table.addListener(SWT.Selection, event -> Optional.ofNullable(selected()).ifPresent(action));
  }

  public Table table() {
    return table;
  }

  /** In the order in which they are shown. */
  public List<T> rows() {
    return rows;
  }

  public void setRows(List<T> next) {
    all = next;
    GC gc = new GC(table);
    int step = Math.max(1, all.size() / MEASURED_ROWS);
    for (int i = 0; i < columns.size(); i++) {
      Column<T> column = columns.get(i);
      int widest =
          IntStream.iterate(0, row -> row < all.size(), row -> row + step)
              .mapToObj(all::get)
              .map(column.text)
              .distinct()
              .mapToInt(text -> text.isEmpty() ? 0 : gc.stringExtent(text).x)
              .max()
              .orElse(0);
      boolean used =
          widest > 0
              || all.isEmpty()
              || all.stream().anyMatch(row -> !column.text.apply(row).isEmpty());
      table
          .getColumn(i)
          .setWidth(
              used
                  ? Math.min(WIDEST, Math.max(widest, gc.stringExtent(column.heading).x) + PADDING)
                  : 0);
    }
    gc.dispose();
    arrange();
  }

  void setFilter(String words) {
    filter = words.toLowerCase(Locale.ROOT).strip();
    arrange();
    table.setTopIndex(0);
  }

  private void sortBy(TableColumn heading) {
    table.setSortDirection(
        table.getSortColumn() == heading && table.getSortDirection() == SWT.UP ? SWT.DOWN : SWT.UP);
    table.setSortColumn(heading);
    arrange();
    table.setTopIndex(0);
  }

  private void arrange() {
    T selected = selected();
    List<String> words = List.of(filter.split("\\s+", -1));
    Stream<T> shown =
        filter.isEmpty()
            ? all.stream()
            : all.stream()
                .filter(
                    row ->
                        words.stream()
                            .allMatch(
                                cells(row).collect(joining("\t")).toLowerCase(Locale.ROOT)
                                    ::contains));
    if (table.getSortColumn() != null) {
      Comparator<T> order = columns.get(table.indexOf(table.getSortColumn())).order;
      shown = shown.sorted(table.getSortDirection() == SWT.UP ? order : order.reversed());
    }
    rows = shown.toList();
    table.setItemCount(rows.size());
    table.clearAll();
    table.deselectAll();
    select(selected);
  }

  public @Nullable T selected() {
    int index = table.getSelectionIndex();
    return index >= 0 && index < rows.size() ? rows.get(index) : null;
  }

  void select(@Nullable T row) {
    if (row != selected()) {
      table.setSelection(IntStream.range(0, rows.size()).filter(i -> rows.get(i) == row).toArray());
    }
  }

  /** Copies the selected rows, or all if none is, under their headings. */
  public void copy() {
    Stream<T> chosen =
        table.getSelectionCount() == 0
            ? rows.stream()
            : IntStream.of(table.getSelectionIndices()).sorted().mapToObj(rows::get);
    String text =
        Stream.concat(Stream.of(columns.stream().map(Column::heading)), chosen.map(this::cells))
            .map(cells -> cells.collect(joining("\t")))
            .collect(joining(System.lineSeparator()));
    Clipboard clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }
}
