package org.betaframe.lang.history;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.betaframe.lang.source.Decoding;
import org.betaframe.lang.source.Sources;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * The files of one commit, under the paths that they have in the work tree. It only reads. A file
 * outside the repository is read from the disk.
 */
public final class Revision implements Sources, AutoCloseable {
  private static final int MOST_LINKS = 20;

  private final Repository repository;
  private final Path root;
  private final RevTree tree;

  private Revision(Repository repository, RevTree tree) throws IOException {
    this.repository = repository;
    this.tree = tree;
    root = repository.getWorkTree().toPath().toRealPath();
  }

  /** A revision, such as HEAD~1 or a tag, of the repository that holds a file or folder. */
  public static Revision of(String revision, Path place) throws IOException {
    FileRepositoryBuilder builder = new FileRepositoryBuilder().findGitDir(real(place).toFile());
    if (builder.getGitDir() == null) {
      throw new IOException(place + " is not in a Git repository");
    }
    Repository repository = builder.build();
    try (RevWalk walk = new RevWalk(repository)) {
      ObjectId commit = repository.isBare() ? null : repository.resolve(revision + "^{commit}");
      if (commit != null) {
        return new Revision(repository, walk.parseCommit(commit).getTree());
      }
    } catch (RevisionSyntaxException | IOException unknown) {
      // It gets the same message as a name that is well formed.
    }
    repository.close();
    throw new IOException("this Git repository has no revision '" + revision + "'");
  }

  /** The path with the links in its folders resolved, as far as those still exist. */
  private static Path real(Path path) throws IOException {
    Path absolute = path.toAbsolutePath().normalize();
    Path parent = absolute.getParent();
    return Files.isDirectory(absolute)
        ? absolute.toRealPath()
        : parent == null ? absolute : real(parent).resolve(absolute.getFileName());
  }

  @Override
  public String read(String file) throws IOException {
    try {
      return read(real(Path.of(file)), MOST_LINKS);
    } catch (InvalidPathException impossible) {
      throw new IOException("this is not a valid path", impossible);
    }
  }

  private String read(Path path, int links) throws IOException {
    if (!path.startsWith(root)) {
      return DISK.read(path.toString());
    }
    String inside = root.relativize(path).toString().replace(File.separatorChar, '/');
    try (TreeWalk entry = inside.isEmpty() ? null : TreeWalk.forPath(repository, inside, tree)) {
      if (entry == null
          || entry.getFileMode().getObjectType() != FileMode.REGULAR_FILE.getObjectType()
          || links == 0) {
        throw new NoSuchFileException(inside);
      }
      try (InputStream in = repository.open(entry.getObjectId(0)).openStream()) {
        String text = Decoding.read(in);
        return FileMode.SYMLINK.equals(entry.getRawMode(0))
            ? read(real(path.resolveSibling(text)), links - 1)
            : text;
      }
    }
  }

  public boolean holds(String file) {
    try {
      read(file);
      return true;
    } catch (IOException unreadable) {
      return !(unreadable instanceof NoSuchFileException);
    }
  }

  /** The .frame files that it has below a folder, relative to that folder. */
  public List<String> studies(Path folder) throws IOException {
    Path below = real(folder);
    List<String> found = new ArrayList<>();
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.addTree(tree);
      walk.setRecursive(true);
      while (walk.next()) {
        if (walk.getPathString().endsWith(".frame")
            && root.resolve(walk.getPathString()).startsWith(below)) {
          found.add(below.relativize(root.resolve(walk.getPathString())).toString());
        }
      }
    }
    return found;
  }

  @Override
  public void close() {
    repository.close();
  }
}
