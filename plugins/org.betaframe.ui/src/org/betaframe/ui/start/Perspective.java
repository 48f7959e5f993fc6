package org.betaframe.ui.start;

import java.util.stream.Stream;
import org.betaframe.ui.history.ChangesView;
import org.betaframe.ui.history.HistoryView;
import org.betaframe.ui.view.FrameView;
import org.betaframe.ui.view.PlotsView;
import org.betaframe.ui.view.ProblemsView;
import org.betaframe.ui.view.ReferencesView;
import org.betaframe.ui.view.ResultsView;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The text, with the frame beside it and the results below. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.betaframe.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.67f, editors);
    Stream.of(ResultsView.ID, ProblemsView.ID, IPageLayout.ID_PROGRESS_VIEW)
        .forEach(bottom::addView);
    Stream.of(
            HistoryView.ID,
            ChangesView.ID,
            ReferencesView.ID,
            IPageLayout.ID_PROBLEM_VIEW,
            "org.eclipse.search.ui.views.SearchView")
        .forEach(bottom::addPlaceholder);
    layout.addActionSet("org.eclipse.search.searchActionSet");
    IFolderLayout left = layout.createFolder("left", IPageLayout.LEFT, 0.14f, editors);
    left.addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.5f, "left")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.55f, editors);
    Stream.of(FrameView.ID, PlotsView.ID).forEach(right::addView);
    Stream.of(
            FrameView.ID,
            ResultsView.ID,
            PlotsView.ID,
            HistoryView.ID,
            ChangesView.ID,
            ProblemsView.ID,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROGRESS_VIEW,
            IPageLayout.ID_PROJECT_EXPLORER)
        .forEach(layout::addShowViewShortcut);
    Stream.of("project", "study", "examples")
        .forEach(name -> layout.addNewWizardShortcut("org.betaframe.ui.new." + name));
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }
}
