package org.betaframe.ui.build;

import java.io.File;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.lang.ide.StudyWorkspace;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.catalogue.Catalogue;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/** Translates between the workspace's files and the paths by which the compiler knows them. */
public final class StudyFiles {
  private StudyFiles() {}

  public static boolean isStudy(IResource resource) {
    return resource instanceof IFile
        && "frame".equals(resource.getFileExtension())
        && resource.getLocation() != null;
  }

  public static String path(IResource resource) {
    return resource.getLocation().toOSString();
  }

  /** A file of the workspace with this path; if it can, one that gets markers. */
  public static Optional<IFile> find(String path) {
    return all(path).max(Comparator.comparing(StudyFiles::isMarked));
  }

  /** Links and nested projects can make one file on the disk several in the workspace. */
  private static Stream<IFile> all(String path) {
    return Catalogue.isLibraryFile(path)
        ? Stream.of()
        : Stream.of(
                ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .findFilesForLocationURI(new File(path).toURI()))
            .filter(IFile::exists);
  }

  /** Whether it is a study that the builder looks after. */
  static boolean isMarked(IFile file) {
    return isStudy(file)
        && FrameNature.isOn(file.getProject())
        && !file.getParent().isDerived(IResource.CHECK_ANCESTORS);
  }

  /** The files that get the markers of the study with this path. */
  static List<IFile> marked(String path) {
    return all(path).filter(StudyFiles::isMarked).toList();
  }

  /** The studies in a folder or project, or in the whole workspace. */
  static List<IFile> in(IContainer container) {
    List<IFile> files = new ArrayList<>();
    try {
      container.accept(
          proxy -> {
            if (proxy.getName().endsWith(".frame") && isStudy(proxy.requestResource())) {
              files.add((IFile) proxy.requestResource());
            }
            return !proxy.isDerived();
          },
          IContainer.DO_NOT_CHECK_EXISTENCE);
    } catch (CoreException closedMeanwhile) {
      return List.of();
    }
    return files;
  }

  /**
   * The name of a file, with as much of its folder as tells it from the workspace's others of that
   * name.
   */
  public static String distinctName(String path) {
    IPath own = IPath.fromOSString(path);
    int folders =
        in(ResourcesPlugin.getWorkspace().getRoot()).stream()
            .map(IResource::getLocation)
            .filter(other -> !other.equals(own))
            .mapToInt(other -> sharedEnd(own, other))
            .max()
            .orElse(0);
    IPath folder = own.removeLastSegments(1);
    return own.lastSegment()
        + (folders == 0
            ? ""
            : " ("
                + String.join(
                    "/",
                    folder
                        .removeFirstSegments(Math.max(0, folder.segmentCount() - folders))
                        .segments())
                + ")");
  }

  private static int sharedEnd(IPath a, IPath b) {
    return a.segmentCount() > 0 && Objects.equals(a.lastSegment(), b.lastSegment())
        ? 1 + sharedEnd(a.removeLastSegments(1), b.removeLastSegments(1))
        : 0;
  }

  /** The saved studies of the workspace. */
  public static StudyWorkspace saved() {
    return workspace(Sources.DISK);
  }

  /**
   * The studies of the workspace, with the given text for one and that of open editors for others.
   */
  public static StudyWorkspace edited(String file, String fileText) {
    Map<String, String> texts = new HashMap<>();
    var manager = FileBuffers.getTextFileBufferManager();
    for (IFileBuffer buffer :
        Stream.concat(
                Stream.of(manager.getFileBuffers()), Stream.of(manager.getFileStoreFileBuffers()))
            .toList()) {
      URI location = buffer.getFileStore() == null ? null : buffer.getFileStore().toURI();
      if (buffer.isDirty()
          && buffer instanceof ITextFileBuffer text
          && location != null
          && "file".equals(location.getScheme())) {
        texts.put(new File(location).getPath(), text.getDocument().get());
      }
    }
    texts.put(file, fileText);
    return workspace(Sources.withText(texts));
  }

  static StudyWorkspace workspace(Sources sources) {
    return new StudyWorkspace(
        sources,
        () ->
            in(ResourcesPlugin.getWorkspace().getRoot()).stream()
                .map(StudyFiles::path)
                .distinct()
                .toList());
  }
}
