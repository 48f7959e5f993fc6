package org.betaframe.application.history;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.catalogue.Catalogue;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/**
 * The files of one commit and its submodules, under the paths that they have in the work tree. It
 * only reads. A file outside the repository is read from the disk.
 */
public final class Revision implements Sources, AutoCloseable {
  private static final int MOST_LINKS = 20;

  private final Tree tree;

  private Revision(Tree tree) {
    this.tree = tree;
  }

  /** A revision, such as HEAD~1 or a tag, of a repository that {@link Repositories} has found. */
  public static Revision of(String revision, Path root) throws IOException {
    Repository repository = Repositories.open(root);
    try {
      ObjectId commit = repository.resolve(revision + "^{commit}");
      if (commit != null) {
        return new Revision(new Tree(repository, root, commit));
      }
    } catch (RevisionSyntaxException | IOException unknown) {
      // It gets the same message as a name that is well formed.
    }
    repository.close();
    throw new IOException("this Git repository has no revision '" + revision + "'");
  }

  /** Where a path led at this revision, with every link resolved. */
  private Path resolved(String file) throws IOException {
    try {
      return resolved(Path.of(file).toAbsolutePath(), MOST_LINKS);
    } catch (InvalidPathException impossible) {
      throw new IOException("this is not a valid path", impossible);
    }
  }

  private Path resolved(Path path, int linksLeft) throws IOException {
    Path reached = requireNonNull(path.getRoot());
    for (int i = 0; i < path.getNameCount(); i++) {
      reached = reached.resolve(path.getName(i)).normalize();
      Path target = linkAt(reached);
      if (target != null) {
        if (linksLeft == 0) {
          throw new IOException("there are too many links in its path");
        }
        Path next = reached.resolveSibling(target);
        return resolved(
            i + 1 == path.getNameCount()
                ? next
                : next.resolve(path.subpath(i + 1, path.getNameCount())),
            linksLeft - 1);
      }
    }
    return reached;
  }

  /** A link to a folder counts even if it was never committed. */
  private @Nullable Path linkAt(Path path) throws IOException {
    Tree.Entry entry = isInside(path) ? tree.find(path) : null;
    if (entry != null) {
      return entry.isLink() ? Path.of(entry.text()) : null;
    }
    return Files.isSymbolicLink(path) && (!isInside(path) || Files.isDirectory(path))
        ? Files.readSymbolicLink(path)
        : null;
  }

  private boolean isInside(Path path) {
    return path.startsWith(tree.root) && !path.equals(tree.root);
  }

  @Override
  public String read(String file) throws IOException {
    Path path = resolved(file);
    if (!isInside(path)) {
      return DISK.read(path.toString());
    }
    Tree.Entry entry = tree.find(path);
    if (entry == null || !entry.isFile()) {
      throw new NoSuchFileException(file);
    }
    return entry.text();
  }

  @Override
  public String identity(String file) {
    try {
      return resolved(file).toString();
    } catch (IOException unreadable) {
      return file;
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

  /** A clause for each file of a study, compiled from this revision, whose past is not known. */
  public List<String> gaps(Compilation old) {
    return old.files().stream()
        .filter(file -> !Catalogue.isLibraryFile(file) && isOutside(file))
        .map(file -> file + " is outside the repository, so both runs read it as it is now")
        .toList();
  }

  private boolean isOutside(String file) {
    try {
      return !isInside(resolved(file));
    } catch (IOException unreadable) {
      // Reading it has given an error.
      return false;
    }
  }

  /**
   * The .frame files that it has below a folder, relative to that folder.
   *
   * @param gaps takes a clause for each submodule there that cannot be read
   */
  public List<String> studies(Path folder, Consumer<String> gaps) throws IOException {
    Path below = Repositories.real(folder);
    return tree.studies(below, gaps).stream()
        .map(path -> below.relativize(path).toString())
        .toList();
  }

  /** For each of these files that had another name at this revision, that name. */
  public Map<String, String> formerNames(List<String> files) throws IOException {
    List<String> added =
        files.stream().filter(file -> !holds(file) && Files.isRegularFile(Path.of(file))).toList();
    return added.isEmpty() ? Map.of() : Renames.of(tree, added);
  }

  @Override
  public void close() {
    tree.close();
  }
}
