package org.betaframe.ui.editor;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Shell;

/** Plain text in a hover with a border, without which it merges into the text behind it. */
final class FramedHover extends DefaultInformationControl {
  FramedHover(Shell parent) {
    super(parent, (IInformationPresenter) null);
    Shell shell = getShell();
    if (shell.getLayout() instanceof GridLayout layout) {
      layout.marginWidth = 3;
      layout.marginHeight = 3;
    }
    shell.addPaintListener(
        event -> {
          event.gc.setForeground(Highlighter.colour("argument"));
          event.gc.drawRectangle(
              0, 0, shell.getClientArea().width - 1, shell.getClientArea().height - 1);
        });
  }
}
