package org.betaframe.ui.view;

import org.eclipse.ui.views.markers.MarkerSupportView;

/**
 * Eclipse's list of problems, for the selected file alone. Its filter is declared with the view.
 */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.betaframe.ui.problems";

  public ProblemsView() {
    super("org.betaframe.ui.problemsOfAStudy");
  }
}
