package org.betaframe.ui.build;

import java.io.StringReader;
import java.util.Map;
import org.betaframe.lang.FrameStandaloneSetup;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParser;

/** Marks the syntax errors of a project's studies. */
public final class FrameBuilder extends IncrementalProjectBuilder {
  private final IParser parser =
      new FrameStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(IParser.class);

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    for (IResource member : getProject().members()) {
      if (member instanceof IFile file && "frame".equals(file.getFileExtension())) {
        file.deleteMarkers(IMarker.PROBLEM, false, IResource.DEPTH_ZERO);
        for (INode error : parser.parse(new StringReader(file.readString())).getSyntaxErrors()) {
          file.createMarker(
              IMarker.PROBLEM,
              Map.of(
                  IMarker.MESSAGE,
                  error.getSyntaxErrorMessage().getMessage(),
                  IMarker.LINE_NUMBER,
                  error.getStartLine(),
                  IMarker.SEVERITY,
                  IMarker.SEVERITY_ERROR));
        }
      }
    }
    return new IProject[0];
  }
}
