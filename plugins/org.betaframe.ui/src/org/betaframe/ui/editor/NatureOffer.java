package org.betaframe.ui.editor;

import org.betaframe.ui.build.FrameNature;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;

/** A line above the editor that offers the nature to a project without it. */
final class NatureOffer {
  private NatureOffer() {}

  /** Returns the place for the editor itself. */
  static Composite around(Composite parent, @Nullable IFile file) {
    if (file == null || FrameNature.isOn(file.getProject())) {
      return parent;
    }
    Composite stack = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(stack);
    Link offer = new Link(stack, SWT.WRAP);
    offer.setText(
        "This project gets no β markers. <a href=\"add\">Add the Betaframe nature</a> or <a href=\"no\">not now</a>.");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(6, 4)
        .applyTo(offer);
    offer.addListener(
        SWT.Selection,
        event -> {
          try {
            if ("add".equals(event.text)) {
              FrameNature.addTo(file.getProject());
            }
            offer.dispose();
            stack.layout();
          } catch (CoreException failure) {
            ErrorDialog.openError(
                stack.getShell(), "Add the Betaframe Nature", null, failure.getStatus());
          }
        });
    Composite rest = new Composite(stack, SWT.NONE);
    rest.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(rest);
    return rest;
  }
}
