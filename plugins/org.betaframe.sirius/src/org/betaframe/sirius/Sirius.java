package org.betaframe.sirius;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.IEditorPart;

/**
 * A session of Sirius, and all use of its Java API. Sirius is in no Maven repository, so its public
 * interfaces are called by name.
 */
final class Sirius {
  private static final String CORE = "org.eclipse.sirius";
  private static final String UI = "org.eclipse.sirius.ui";

  private static final String REGISTRY = CORE + ".business.api.componentization.ViewpointRegistry";
  private static final IProgressMonitor QUIET = new NullProgressMonitor();

  private final Object session;

  /** Opens the session, and first makes its file if there is none. */
  Sirius(URI aird, URI model) {
    session =
        call(singleton(CORE, ".business.api.session.SessionManager"), "getSession", aird, QUIET);
    call(session, "open", QUIET);
    change(
        () -> {
          call(session, "addSemanticResource", model, QUIET);
          Object viewpoint = viewpoint();
          call(session, "createView", viewpoint, List.of(root()), false, QUIET);
        });
  }

  static void registerViewpoint() {
    call(registry(), "registerFromPlugin", "org.betaframe.sirius/description/frame.odesign");
  }

  boolean isOpen() {
    return (Boolean) call(session, "isOpen");
  }

  /** Closes a session that the workbench has restored from an earlier run. */
  static void closeSession(URI aird) {
    Object sessions = singleton(CORE, ".business.api.session.SessionManager");
    Object existing = call(sessions, "getExistingSession", aird);
    if (existing != sessions) {
      call(existing, "close", QUIET);
    }
  }

  void save() {
    call(session, "save", QUIET);
  }

  /** The root of the session's model. */
  EObject root() {
    return ((Resource) ((Collection<?>) call(session, "getSemanticResources")).iterator().next())
        .getContents()
        .get(0);
  }

  /** Runs a change of the model or of a representation in a transaction. */
  void change(Runnable change) {
    CommandStack stack =
        (CommandStack) call(call(session, "getTransactionalEditingDomain"), "getCommandStack");
    stack.execute(
        new AbstractCommand("Update from the text") {
          @Override
          protected boolean prepare() {
            return true;
          }

          @Override
          public void execute() {
            change.run();
          }

          @Override
          public boolean canUndo() {
            return false;
          }

          @Override
          public void redo() {
            execute();
          }
        });
  }

  /** The diagram of a scenario or the table of a study, if it has been made. */
  Optional<EObject> representation(EObject subject) {
    return ((Collection<?>) call(dialects(), "getRepresentations", subject, session))
        .stream().map(EObject.class::cast).findFirst();
  }

  /** Inside a {@link #change}. */
  void create(EObject subject, String name) {
    Object viewpoints = call(session, "getSelectedViewpoints", false);
    Object description =
        ((Collection<?>)
                call(dialects(), "getAvailableRepresentationDescriptions", viewpoints, subject))
            .iterator()
            .next();
    call(dialects(), "createRepresentation", name, subject, description, session, QUIET);
  }

  /** Inside a {@link #change}. */
  void refresh(EObject representation) {
    call(dialects(), "refresh", representation, QUIET);
  }

  /** Inside a {@link #change}. */
  void deleteRepresentations(EObject subject) {
    descriptors(subject)
        .forEach(descriptor -> call(dialects(), "deleteRepresentation", descriptor, session));
  }

  /** Inside a {@link #change}. */
  void rename(EObject subject, String name) {
    descriptors(subject).forEach(descriptor -> call(descriptor, "setName", name));
  }

  private Collection<?> descriptors(EObject subject) {
    return (Collection<?>) call(dialects(), "getRepresentationDescriptors", subject, session);
  }

  Optional<IEditorPart> show(EObject representation) {
    Object opened =
        call(
            singleton(UI, ".business.api.dialect.DialectUIManager"),
            "openEditor",
            session,
            representation,
            QUIET);
    return opened instanceof IEditorPart editor ? Optional.of(editor) : Optional.empty();
  }

  private static Object viewpoint() {
    return call(
        registry(), "getViewpoint", URI.createURI("viewpoint:/org.betaframe.sirius/Betaframe"));
  }

  private static Object dialects() {
    return singleton(CORE, ".business.api.dialect.DialectManager");
  }

  private static Object registry() {
    try {
      return Platform.getBundle(CORE).loadClass(REGISTRY).getMethod("getInstance").invoke(null);
    } catch (ReflectiveOperationException failure) {
      throw incompatible(REGISTRY, failure);
    }
  }

  private static Object singleton(String bundle, String type) {
    try {
      return Platform.getBundle(bundle).loadClass(bundle + type).getField("INSTANCE").get(null);
    } catch (ReflectiveOperationException failure) {
      throw incompatible(type, failure);
    }
  }

  /**
   * Calls the public method that takes these arguments. One that returns nothing gives the target.
   */
  private static Object call(Object target, String name, Object... arguments) {
    try {
      for (Method method : target.getClass().getMethods()) {
        if (method.getName().equals(name) && takes(method.getParameterTypes(), arguments)) {
          return Objects.requireNonNullElse(method.invoke(target, arguments), target);
        }
      }
      throw new NoSuchMethodException(name);
    } catch (InvocationTargetException failure) {
      throw new IllegalStateException("Sirius failed in " + name, failure);
    } catch (ReflectiveOperationException failure) {
      throw incompatible(name, failure);
    }
  }

  private static boolean takes(Class<?>[] types, Object[] arguments) {
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(
                i ->
                    (types[i] == boolean.class ? Boolean.class : types[i])
                        .isInstance(arguments[i]));
  }

  private static IllegalStateException incompatible(String what, Exception cause) {
    return new IllegalStateException("This release of Sirius has no " + what, cause);
  }
}
