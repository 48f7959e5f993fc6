package org.betaframe.application.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.jspecify.annotations.Nullable;

/** Finds the Git repository whose revisions describe a file. */
public final class Repositories {
  private Repositories() {}

  /**
   * The top folder of that repository. A submodule gives way to the repository around it, unless
   * the user is working inside the submodule, as with Git's own commands.
   *
   * @param here the folder that the user works in
   */
  public static Path around(Path place, Path here) throws IOException {
    Path root = nearest(real(place));
    if (root == null) {
      throw new IOException(place + " is not in a Git repository");
    }
    Path inside = real(here);
    for (Path outer = nearest(root.getParent());
        outer != null && !inside.startsWith(root) && isSubmodule(outer, root);
        outer = nearest(root.getParent())) {
      root = outer;
    }
    return root;
  }

  private static @Nullable Path nearest(@Nullable Path place) throws IOException {
    for (Path folder = place; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(Constants.DOT_GIT))) {
        try (Repository repository = open(folder)) {
          if (repository.getObjectDatabase().exists()) {
            return folder;
          }
        }
      }
    }
    return null;
  }

  private static boolean isSubmodule(Path outer, Path inner) throws IOException {
    try (Repository repository = open(outer)) {
      DirCacheEntry entry = repository.readDirCache().getEntry(name(outer, inner));
      return entry != null && FileMode.GITLINK.equals(entry.getRawMode());
    }
  }

  static Repository open(Path root) throws IOException {
    return new FileRepositoryBuilder().setWorkTree(root.toFile()).build();
  }

  /** What the repository with this top folder calls a path. */
  static String name(Path root, Path path) {
    return root.relativize(path).toString().replace(root.getFileSystem().getSeparator(), "/");
  }

  /** The path with the links in its folders resolved, as far as those still exist. */
  static Path real(Path path) throws IOException {
    Path absolute = path.toAbsolutePath().normalize();
    Path parent = absolute.getParent();
    return Files.isDirectory(absolute)
        ? absolute.toRealPath()
        : parent == null ? absolute : real(parent).resolve(absolute.getFileName());
  }
}
