package org.betaframe.ui.view;

import org.betaframe.report.elevation.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A field for a scale of the drawing, which is there only while its layer is. */
final class ScaleField {
  private final Composite root;
  private final Text text;

  ScaleField(Composite parent, String name, String help, Runnable changed) {
    root = new Composite(parent, SWT.NONE);
    root.setLayoutData(new RowData());
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(root);
    Label label = new Label(root, SWT.NONE);
    label.setText(name);
    GridDataFactory.swtDefaults().indent(4, 0).applyTo(label);
    text = new Text(root, SWT.BORDER);
    text.setMessage("auto");
    text.setToolTipText(help);
    GridDataFactory.swtDefaults().hint(50, SWT.DEFAULT).applyTo(text);
    text.addModifyListener(
        event -> {
          text.setForeground(Painter.ink(!text.getText().isBlank() && value() == null));
          changed.run();
        });
  }

  void show(boolean shown) {
    RowData data = (RowData) root.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      root.setVisible(shown);
      root.requestLayout();
    }
  }

  void clear() {
    text.setText("");
  }

  /** Null unless it holds a positive number. */
  @Nullable Double value() {
    try {
      double number = Double.parseDouble(text.getText());
      return Look.isScale(number) ? number : null;
    } catch (NumberFormatException none) {
      return null;
    }
  }
}
