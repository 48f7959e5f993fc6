package org.betaframe.sirius;

import org.eclipse.core.runtime.Plugin;

/** Sirius makes one of these when it looks for viewpoints. */
public final class ViewpointComponent extends Plugin {
  public ViewpointComponent() {
    Sirius.registerViewpoint();
  }
}
