package org.betaframe.application.history;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.betaframe.lang.source.Decoding;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.BlobBasedConfig;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** The entries of one commit, with those of its submodules at the commits that it records. */
final class Tree implements AutoCloseable {
  /** A file, link, folder or submodule. */
  record Entry(Repository repository, ObjectId id, FileMode mode) {
    boolean isLink() {
      return FileMode.SYMLINK.equals(mode.getBits());
    }

    boolean isFile() {
      return mode.getObjectType() == Constants.OBJ_BLOB;
    }

    String text() throws IOException {
      try (InputStream in = repository.open(id).openStream()) {
        return Decoding.read(in);
      }
    }
  }

  final Repository repository;
  final Path root;
  final RevCommit commit;
  private final Map<String, Tree> submodules = new HashMap<>();

  /** It closes the repository in the end. */
  Tree(Repository repository, Path root, ObjectId commit) throws IOException {
    this.repository = repository;
    this.root = root;
    this.commit = repository.parseCommit(commit);
  }

  /**
   * The entry at a path below the root, if there is one. No link is followed.
   *
   * @throws IOException if it lies in a submodule whose commit is not at hand
   */
  @Nullable Entry find(Path path) throws IOException {
    Path reached = root;
    Entry entry = null;
    for (Path part : root.relativize(path)) {
      if (entry != null && FileMode.GITLINK.equals(entry.mode.getBits())) {
        return submodule(Repositories.name(root, reached), entry.id).find(path);
      }
      reached = reached.resolve(part);
      entry = own(Repositories.name(root, reached));
      if (entry == null) {
        return null;
      }
    }
    return entry;
  }

  private @Nullable Entry own(String name) throws IOException {
    try (TreeWalk found = TreeWalk.forPath(repository, name, commit.getTree())) {
      return found == null
          ? null
          : new Entry(repository, found.getObjectId(0), found.getFileMode());
    }
  }

  /** The .frame files below a folder. It tells of each submodule there that cannot be read. */
  List<Path> studies(Path folder, Consumer<String> gaps) throws IOException {
    List<Path> found = new ArrayList<>();
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.addTree(commit.getTree());
      walk.setRecursive(true);
      while (walk.next()) {
        String name = walk.getPathString();
        if (!FileMode.GITLINK.equals(walk.getRawMode(0))) {
          if (name.endsWith(".frame") && root.resolve(name).startsWith(folder)) {
            found.add(root.resolve(name));
          }
        } else if (root.resolve(name).startsWith(folder) || folder.startsWith(root.resolve(name))) {
          try {
            found.addAll(submodule(name, walk.getObjectId(0)).studies(folder, gaps));
          } catch (IOException absent) {
            gaps.accept(String.valueOf(absent.getMessage()));
          }
        }
      }
    }
    return found;
  }

  private synchronized Tree submodule(String name, ObjectId recorded) throws IOException {
    Tree known = submodules.get(name);
    if (known != null) {
      return known;
    }
    for (FileRepositoryBuilder place : stores(name)) {
      Repository store = place.build();
      if (store.getObjectDatabase().exists() && store.getObjectDatabase().has(recorded)) {
        Tree tree = new Tree(store, root.resolve(name), recorded);
        submodules.put(name, tree);
        return tree;
      }
      store.close();
    }
    throw new IOException(
        "the submodule "
            + name
            + " lacks its commit "
            + recorded.abbreviate(7).name()
            + "; run 'git submodule update --init', or fetch in it");
  }

  /** Its folder; then where Git keeps it by its name, even after it is moved or removed. */
  private List<FileRepositoryBuilder> stores(String path) throws IOException {
    List<FileRepositoryBuilder> stores = new ArrayList<>();
    stores.add(new FileRepositoryBuilder().setWorkTree(root.resolve(path).toFile()));
    Entry list = own(Constants.DOT_GIT_MODULES);
    if (list != null) {
      try {
        Config modules = new BlobBasedConfig(null, repository, list.id);
        Path kept = repository.getDirectory().toPath().resolve(Constants.MODULES);
        modules.getSubsections("submodule").stream()
            .filter(name -> path.equals(modules.getString("submodule", name, "path")))
            .forEach(
                name ->
                    stores.add(new FileRepositoryBuilder().setGitDir(kept.resolve(name).toFile())));
      } catch (ConfigInvalidException damaged) {
        return stores;
      }
    }
    return stores;
  }

  @Override
  public synchronized void close() {
    submodules.values().forEach(Tree::close);
    repository.close();
  }
}
