package org.betaframe.ui.start;

import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/**
 * Starts Eclipse's workbench behind a splash. Eclipse's own needs the native launcher, which this
 * product lacks.
 */
public final class Splash implements IApplication {
  private @Nullable IApplication workbench;

  @Override
  public Object start(IApplicationContext context) throws Exception {
    show(PlatformUI.createDisplay());
    IConfigurationElement declared =
        Platform.getExtensionRegistry()
            .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench")
            .getConfigurationElements()[0];
    workbench = (IApplication) declared.createExecutableExtension("run");
    return workbench.start(context);
  }

  @Override
  public void stop() {
    Optional.ofNullable(workbench).ifPresent(IApplication::stop);
  }

  /** It closes when any other window opens. */
  public static Shell show(Display display) {
    Shell shell = new Shell(display, SWT.NO_TRIM);
    shell.setText("Betaframe is starting");
    shell.setBackground(new Color(18, 63, 124));
    GridLayoutFactory.fillDefaults().margins(56, 44).applyTo(shell);
    line(shell, "Betaframe", 34);
    line(shell, "Structural reliability of frames", 13);
    line(shell, "Starting…", 10);
    shell.pack();
    Rectangle screen = display.getPrimaryMonitor().getBounds();
    shell.setLocation(
        screen.x + (screen.width - shell.getSize().x) / 2,
        screen.y + (screen.height - shell.getSize().y) / 2);
    Listener closing =
        event -> {
          if (event.widget instanceof Shell other
              && !other.equals(shell)
              && other.getLocation().x > -other.getSize().x) {
            display.asyncExec(shell::dispose);
          }
        };
    display.addFilter(SWT.Show, closing);
    shell.addDisposeListener(event -> display.removeFilter(SWT.Show, closing));
    shell.open();
    shell.update();
    while (display.readAndDispatch()) {
      // It must be painted now, because nothing else will until the workbench is up.
    }
    return shell;
  }

  private static void line(Shell shell, String text, int points) {
    Label label = new Label(shell, SWT.NONE);
    Font font =
        FontDescriptor.createFrom(label.getFont()).setHeight(points).createFont(shell.getDisplay());
    label.addDisposeListener(event -> font.dispose());
    label.setFont(font);
    label.setForeground(new Color(255, 255, 255));
    label.setBackground(shell.getBackground());
    label.setText(text);
  }
}
