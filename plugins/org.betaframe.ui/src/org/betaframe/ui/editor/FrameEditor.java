package org.betaframe.ui.editor;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.betaframe.lang.ide.Folding;
import org.betaframe.lang.ide.LibraryCopies;
import org.betaframe.lang.ide.Outline;
import org.betaframe.lang.ide.References;
import org.betaframe.lang.ide.Selections;
import org.betaframe.lang.ide.Subject;
import org.betaframe.lang.names.Occurrence;
import org.betaframe.lang.names.Space;
import org.betaframe.study.Study;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.input.Location;
import org.betaframe.study.result.Result;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.build.StudyFiles;
import org.betaframe.ui.build.StudyState;
import org.betaframe.ui.host.Host;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.MatchingCharacterPainter;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** Edits a study. It compiles the text after each pause in typing, and shows what that finds. */
@SuppressWarnings("ReferenceEquality") // Results are large, and each run makes new ones.
public final class FrameEditor extends TextEditor {
  public static final String ID = "org.betaframe.ui.editor";

  private static final int PAUSE_MILLIS = 250;

  private final Job reconciler = Job.createSystem("Checking the text", this::reconcile);
  private final Runnable studyListener = this::studyChanged;
  private final Decorations decorations = new Decorations(this);
  private final OutlinePage outline = new OutlinePage(this);
  private final IDocumentListener typing =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
          reconcileSoon(PAUSE_MILLIS);
        }
      };
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
          partVisible(part);
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
          if (part.getPart(false) == FrameEditor.this && Focus.get().editor() != FrameEditor.this) {
            Focus.get().follow(FrameEditor.this);
            reconcileSoon(0);
          }
        }
      };

  private volatile String file = "";
  private volatile @Nullable IDocument document;
  private volatile @Nullable Subject reconciled;
  private volatile @Nullable Study known;
  private StudyState shown = StudyState.NONE;
  private @Nullable ITextSelection revealed;

  public FrameEditor() {
    setSourceViewerConfiguration(new Configuration(this, getPreferenceStore()));
    setEditorContextMenuId(ID + ".menu");
    setKeyBindingScopes(new String[] {"org.betaframe.ui.editing"});
  }

  /** The path of its file. */
  public String file() {
    return file;
  }

  public ProjectionViewer viewer() {
    return (ProjectionViewer) getSourceViewer();
  }

  /** The compilation of the text as it is now, if that is ready. */
  public Optional<Subject> reconciled() {
    String text = text();
    return Optional.ofNullable(reconciled)
        .filter(subject -> subject.file().equals(file) && subject.document().text().equals(text));
  }

  /** Compiles the text and its imports as they are now. It may take long, on any thread. */
  Subject compile(BooleanSupplier cancelled) {
    return StudyFiles.edited(file, text()).open(file, cancelled);
  }

  Subject subject() {
    return reconciled().orElseGet(() -> compile(() -> false));
  }

  /** The last compilation, which may be of an earlier text. */
  @Nullable Subject latest() {
    return reconciled;
  }

  /** The last study that its text compiled to. */
  @Nullable Study known() {
    return known;
  }

  String text() {
    IDocument current = document;
    return current == null ? "" : current.get();
  }

  public int caret() {
    return viewer().getSelectedRange().x;
  }

  public void say(String message) {
    setStatusLineErrorMessage(message);
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    watch(null);
    super.doSetInput(input);
    URI location = input instanceof IURIEditorInput located ? located.getURI() : null;
    file =
        location != null && "file".equals(location.getScheme())
            ? new File(location).getPath()
            : input.getName();
    setPartName(StudyFiles.distinctName(file));
    watch(getDocumentProvider().getDocument(input));
    Studies.get().shows(this, file, isDirty());
    reconcileSoon(0);
  }

  private void watch(@Nullable IDocument next) {
    Optional.ofNullable(document).ifPresent(old -> old.removeDocumentListener(typing));
    document = next;
    Optional.ofNullable(next).ifPresent(fresh -> fresh.addDocumentListener(typing));
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    ISourceViewer viewer =
        new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
    getSourceViewerDecorationSupport(viewer);
    return viewer;
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(NatureOffer.around(parent, ResourceUtil.getFile(getEditorInput())));
    ProjectionViewer viewer = viewer();
    new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors()).install();
    viewer.doOperation(ProjectionViewer.TOGGLE);
    MatchingCharacterPainter brackets =
        new MatchingCharacterPainter(
            viewer, new DefaultCharacterPairMatcher("()[]{}".toCharArray()));
    brackets.setColor(Highlighter.colour("argument"));
    viewer.addPainter(brackets);
    viewer.appendVerifyKeyListener(new Brackets(this));
    viewer.addPostSelectionChangedListener(event -> cursorMoved());
    getSite().getPage().addPartListener(parts);
    Studies.get().addListener(studyListener);
    Focus.get().follow(this);
    reconcileSoon(0);
  }

  @Override
  protected void installCodeMiningProviders() {
    viewer().setCodeMiningProviders(new ICodeMiningProvider[] {new Minings(this)});
  }

  @Override
  protected boolean affectsTextPresentation(PropertyChangeEvent event) {
    return event.getProperty().startsWith(Host.ID) || super.affectsTextPresentation(event);
  }

  private void reconcileSoon(int delay) {
    reconciler.cancel();
    reconciler.schedule(delay);
  }

  private IStatus reconcile(IProgressMonitor monitor) {
    try {
      Subject subject = compile(monitor::isCanceled);
      List<Outline> statements = Outline.of(subject.document());
      List<Folding.Fold> folds = Folding.of(subject.document());
      // Indexed here, so that the display need not wait for it.
      var unused = subject.compilation().occurrences();
      Host.later(() -> show(subject, statements, folds));
      return Status.OK_STATUS;
    } catch (CancellationException outdated) {
      return Status.CANCEL_STATUS;
    }
  }

  private void show(Subject subject, List<Outline> statements, List<Folding.Fold> folds) {
    if (getSourceViewer() == null || !subject.document().text().equals(text())) {
      return;
    }
    reconciled = subject;
    known = Optional.ofNullable(subject.compilation().study()).orElse(known);
    outline.show(statements);
    decorations.fold(folds);
    decorations.problems(subject);
    viewer().updateCodeMinings();
    if (this.equals(getSite().getPage().getActivePart())) {
      cursorMoved();
    }
  }

  private void studyChanged() {
    StudyState state = Studies.get().state(file);
    if (getSourceViewer() != null
        && (state.phase() != shown.phase() || state.results() != shown.results())) {
      if (shown.phase() == StudyState.Phase.RUNNING && state.phase() != shown.phase()) {
        // An import may be what changed.
        reconcileSoon(PAUSE_MILLIS);
      }
      shown = state;
      reconciled().ifPresent(decorations::problems);
      viewer().updateCodeMinings();
    }
  }

  private void cursorMoved() {
    if (getSourceViewer() == null) {
      return;
    }
    reconciled()
        .ifPresent(
            subject -> {
              decorations.occurrences(References.inFile(subject, caret()));
              // A selection that a view asked for must not widen the view's own.
              boolean asked =
                  revealed != null
                      && revealed.getOffset() == caret()
                      && revealed.getLength() == viewer().getSelectedRange().y;
              if (!asked && Focus.get().editor() == this) {
                revealed = null;
                Focus.get().highlight(Selections.at(subject, caret()));
              }
            });
  }

  /** Selects the text of a member or node, or without one that of the result's check. */
  public void revealElement(@Nullable String name, @Nullable Result result) {
    reconciled()
        .ifPresent(
            subject ->
                Optional.ofNullable(name)
                    .flatMap(element -> Selections.of(subject, element))
                    .or(
                        () ->
                            subject.compilation().occurrences().stream()
                                .filter(
                                    each ->
                                        result != null
                                            && each.space() == Space.CHECK
                                            && each.isDeclaration()
                                            && each.name().equals(result.check().name()))
                                .map(Occurrence::location)
                                .findFirst())
                    .flatMap(subject::inFile)
                    .ifPresent(
                        place -> {
                          revealed = new TextSelection(place.offset(), place.length());
                          selectAndReveal(place.offset(), place.length());
                        }));
  }

  /** Shows a place in this file or in another. */
  public void open(Location place) {
    if (place.file().equals(file)) {
      selectAndReveal(place.offset(), place.length());
    } else {
      open(getSite().getPage(), place, true);
    }
  }

  /** Without {@code activate}, the keyboard stays with the view that asks. */
  public static void open(IWorkbenchPage page, Location place, boolean activate) {
    try {
      File target =
          Catalogue.isLibraryFile(place.file())
              ? LibraryCopies.of(place.file()).toFile()
              : new File(place.file());
      ((ITextEditor) IDE.openEditor(page, target.toURI(), ID, activate))
          .selectAndReveal(place.offset(), place.length());
    } catch (PartInitException | IOException failure) {
      MessageDialog.openWarning(
          page.getWorkbenchWindow().getShell(), "Open", String.valueOf(failure.getMessage()));
    }
  }

  @Override
  protected void firePropertyChange(int property) {
    if (property == PROP_DIRTY && document != null) {
      Studies.get().shows(this, file, isDirty());
    }
    super.firePropertyChange(property);
  }

  @Override
  protected void editorSaved() {
    super.editorSaved();
    Studies.get().saved(file);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == IContentOutlinePage.class ? type.cast(outline) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    reconciler.cancel();
    watch(null);
    Studies.get().removeListener(studyListener);
    Studies.get().shows(this, null, false);
    if (getSite() != null) {
      getSite().getPage().removePartListener(parts);
    }
    if (Focus.get().editor() == this) {
      Focus.get().follow(null);
    }
    super.dispose();
  }
}
