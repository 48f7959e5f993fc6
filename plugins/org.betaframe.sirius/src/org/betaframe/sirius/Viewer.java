package org.betaframe.sirius;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.betaframe.model.ModelExport;
import org.betaframe.model.expanded.ExpandedScenario;
import org.betaframe.model.expanded.ExpandedStudy;
import org.betaframe.report.Wording;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.build.StudyFiles;
import org.betaframe.ui.build.StudyState;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The Sirius session of one study, kept in step with its builds. Used on the display's thread. */
@SuppressWarnings("ReferenceEquality") // Results are large, and each run makes new ones.
final class Viewer implements IWorkbenchListener {
  /** Holds the model and the session, which are made anew from the text and may be deleted. */
  private static final String FOLDER = ".betaframe";

  private static final ModelExport EXPANSION = new ModelExport(Wording::beta, Wording::headline);
  private static final Map<IFile, Viewer> OPEN = new HashMap<>();

  private final IFile file;
  private final Sirius sirius;
  private final Runnable listener = this::built;
  private final Set<IEditorPart> editors = Collections.newSetFromMap(new WeakHashMap<>());
  private final Set<String> cuts = new HashSet<>();
  private Results shown;
  private boolean stale;

  private Viewer(IFile file, Results results) throws CoreException, IOException {
    this.file = file;
    shown = results;
    IFolder folder = file.getProject().getFolder(FOLDER);
    if (!folder.exists()) {
      folder.create(IResource.DERIVED | IResource.FORCE, true, null);
    }
    String name = String.join("~", file.getProjectRelativePath().removeFileExtension().segments());
    IFile aird = folder.getFile(name + ".aird");
    Sirius.closeSession(uri(aird));
    aird.delete(true, null);
    Resource model = new XMIResourceImpl(uri(folder.getFile(name + ".expanded")));
    model.getContents().add(EXPANSION.of(results, cuts));
    model.save(Map.of(XMLResource.OPTION_ENCODING, "UTF-8"));
    sirius = new Sirius(uri(aird), model.getURI());
    Studies.get().addListener(listener);
    Studies.get().shows(this, StudyFiles.path(file), false);
    PlatformUI.getWorkbench().addWorkbenchListener(this);
  }

  /** A diagram that the next start restored would follow no build, and could show an old β. */
  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    List.copyOf(editors)
        .forEach(
            editor ->
                Optional.ofNullable(editor.getSite().getPage())
                    .ifPresent(page -> page.closeEditor(editor, false)));
    return true;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {}

  static Viewer of(IFile file, Results results) throws CoreException, IOException {
    Viewer viewer = OPEN.get(file);
    if (viewer == null || !viewer.sirius.isOpen()) {
      viewer = new Viewer(file, results);
      OPEN.put(file, viewer);
    }
    return viewer;
  }

  private static URI uri(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }

  private ExpandedStudy study() {
    return (ExpandedStudy) sirius.root();
  }

  void showTable() {
    show(study());
  }

  /** The cut is null for a plane frame. */
  void showDiagram(String scenario, @Nullable Cutaway cut) {
    String name = cut == null ? scenario : ModelExport.name(scenario, cut);
    if (cut != null && cuts.add(name)) {
      EXPANSION.of(shown, Set.of(name)).getCuts().stream()
          .findFirst()
          .ifPresent(made -> sirius.change(() -> study().getCuts().add(made)));
    }
    frames().filter(each -> each.getName().equals(name)).findFirst().ifPresent(this::show);
  }

  private Stream<ExpandedScenario> frames() {
    return Stream.concat(study().getScenarios().stream(), study().getCuts().stream());
  }

  private void show(EObject subject) {
    if (sirius.representation(subject).isEmpty()) {
      sirius.change(() -> sirius.create(subject, title(subject)));
      if (subject instanceof ExpandedScenario scenario) {
        sirius
            .representation(subject)
            .ifPresent(diagram -> diagram.eAdapters().add(new Keeper(scenario, diagram)));
      }
    }
    sirius.representation(subject).flatMap(sirius::show).ifPresent(editors::add);
    sirius.save();
  }

  private String title(EObject subject) {
    return (stale ? "(out of date) " : "")
        + (subject instanceof ExpandedScenario scenario ? scenario.getName() : "Members")
        + " · "
        + file.getName();
  }

  private void built() {
    if (!sirius.isOpen()) {
      Studies.get().removeListener(listener);
      Studies.get().shows(this, null, false);
      PlatformUI.getWorkbench().removeWorkbenchListener(this);
      OPEN.remove(file, this);
      return;
    }
    StudyState state = Studies.get().state(StudyFiles.path(file));
    Results results = state.results();
    boolean fresh = results != null && results != shown;
    if (!fresh && stale == state.isStale()) {
      return;
    }
    stale = state.isStale();
    sirius.change(
        () -> {
          if (results != null && fresh) {
            shown = results;
            merge(EXPANSION.of(results, cuts));
          }
          for (EObject subject : Stream.<EObject>concat(Stream.of(study()), frames()).toList()) {
            sirius.rename(subject, title(subject));
            sirius.representation(subject).ifPresent(sirius::refresh);
          }
        });
    sirius.save();
  }

  private void merge(ExpandedStudy next) {
    study().setTitle(next.getTitle());
    merge(study().getScenarios(), next.getScenarios());
    merge(study().getCuts(), next.getCuts());
  }

  /** Keeps each scenario or cut that is still there, because its diagram refers to it. */
  private void merge(List<ExpandedScenario> present, List<ExpandedScenario> next) {
    Map<String, ExpandedScenario> fresh = new LinkedHashMap<>();
    next.forEach(scenario -> fresh.put(scenario.getName(), scenario));
    for (ExpandedScenario old : List.copyOf(present)) {
      ExpandedScenario replacement = fresh.remove(old.getName());
      if (replacement == null) {
        sirius.deleteRepresentations(old);
        present.remove(old);
      } else {
        old.eClass()
            .getEAllAttributes()
            .forEach(attribute -> old.eSet(attribute, replacement.eGet(attribute)));
        for (EReference children : old.eClass().getEAllContainments()) {
          old.eSet(children, List.copyOf((List<?>) replacement.eGet(children)));
        }
      }
    }
    present.addAll(fresh.values());
  }

  /**
   * Puts shapes back after anything has moved them: a refresh, a new layer, an automatic layout.
   */
  private final class Keeper extends EContentAdapter {
    private final ExpandedScenario scenario;
    private final EObject diagram;
    private boolean pending;

    Keeper(ExpandedScenario scenario, EObject diagram) {
      this.scenario = scenario;
      this.diagram = diagram;
      schedule();
    }

    @Override
    public void notifyChanged(Notification notification) {
      super.notifyChanged(notification);
      if (!notification.isTouch()) {
        schedule();
      }
    }

    private synchronized void schedule() {
      if (!pending && !PlatformUI.getWorkbench().isClosing()) {
        pending = true;
        PlatformUI.getWorkbench().getDisplay().asyncExec(this::place);
      }
    }

    private void place() {
      synchronized (this) {
        pending = false;
      }
      if (sirius.isOpen() && diagram.eResource() != null) {
        List<Runnable> moves = Placement.moves(scenario, diagram);
        if (!moves.isEmpty()) {
          sirius.change(() -> moves.forEach(Runnable::run));
        }
        sirius.save();
      }
    }
  }
}
