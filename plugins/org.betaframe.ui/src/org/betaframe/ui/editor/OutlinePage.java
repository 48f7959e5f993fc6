package org.betaframe.ui.editor;

import java.util.List;
import org.betaframe.lang.ide.Outline;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The statements of the text, with those of a scenario under it. */
final class OutlinePage extends ContentOutlinePage {
  private final FrameEditor editor;
  private List<Outline> statements = List.of();

  OutlinePage(FrameEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setContentProvider(new Tree());
    getTreeViewer().setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    getTreeViewer()
        .getTree()
        .addListener(
            SWT.Selection,
            event -> {
              if (event.item != null && event.item.getData() instanceof Outline statement) {
                editor.open(statement.anchor());
              }
            });
    show(statements);
  }

  void show(List<Outline> next) {
    statements = next;
    if (getControl() != null
        && !getControl().isDisposed()
        && !next.equals(getTreeViewer().getInput())) {

      getTreeViewer().setAutoExpandLevel(2);
      getTreeViewer().setInput(next);
    }
  }

  private static final class Tree extends ArrayContentProvider implements ITreeContentProvider {
    @Override
    public Object[] getChildren(Object parent) {
      return ((Outline) parent).children().toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return !((Outline) element).children().isEmpty();
    }
  }

  private static final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      Outline statement = (Outline) element;
      StyledString label = new StyledString(statement.keyword(), StyledString.QUALIFIER_STYLER);
      // A title is a sentence, too long for this narrow view. The Frame view shows it.
      return statement.keyword().equals("title")
          ? label
          : label.append(
              " " + (statement.name().isEmpty() ? statement.detail() : statement.name()));
    }
  }
}
