package org.betaframe.application.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.betaframe.lang.source.Sources;
import org.betaframe.study.catalogue.Catalogue;
import org.eclipse.jgit.api.CommitCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.lib.UserConfig;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/**
 * Puts a folder under Git, commits it and lists its commits. Branches and remotes are left to other
 * tools.
 */
public final class Versions {
  /** A commit; {@code id} is whole. */
  public record Commit(String id, Instant time, String author, String subject) {
    public String shortId() {
      return id.substring(0, 7);
    }
  }

  /** Who commits; each part is empty if Git has not been told it. */
  public record Author(String name, String email) {}

  /** A file that differs from the last commit, by its name in the repository. */
  public record Pending(String name, String change) {}

  private Versions() {}

  /** The top folder of the repository that holds a file or folder. */
  public static Optional<Path> around(Path place) {
    try {
      return Optional.of(Repositories.around(place, place));
    } catch (IOException none) {
      return Optional.empty();
    }
  }

  /** Makes a repository in a folder, which ignores what the workbench makes anew. */
  public static void start(Path folder) throws IOException {
    try {
      Git.init().setDirectory(folder.toFile()).setInitialBranch("main").call().close();
    } catch (GitAPIException | JGitInternalException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
    Path ignored = folder.resolve(Constants.DOT_GIT_IGNORE);
    if (!Files.exists(ignored)) {
      Files.writeString(ignored, ".betaframe/\n");
    }
  }

  public static Author author(Path folder) throws IOException {
    try (Repository repository = Repositories.open(Repositories.around(folder, folder))) {
      UserConfig user = repository.getConfig().get(UserConfig.KEY);
      return new Author(
          user.isAuthorNameImplicit() ? "" : user.getAuthorName(),
          user.isAuthorEmailImplicit() ? "" : user.getAuthorEmail());
    }
  }

  /** What differs from the last commit below a folder, without what Git ignores. */
  public static List<Pending> pending(Path folder) throws IOException {
    Path root = Repositories.around(folder, folder);
    String name = Repositories.name(root, Repositories.real(folder));
    try (Repository repository = Repositories.open(root)) {
      Status status = status(repository, name.isEmpty() ? List.of() : List.of(name));
      Map<String, String> changes = new TreeMap<>();
      Stream.of(status.getModified(), status.getChanged())
          .flatMap(Set::stream)
          .forEach(file -> changes.put(file, "changed"));
      Stream.of(status.getUntracked(), status.getAdded())
          .flatMap(Set::stream)
          .forEach(file -> changes.put(file, "new"));
      Stream.of(status.getMissing(), status.getRemoved())
          .flatMap(Set::stream)
          .forEach(file -> changes.put(file, "deleted"));
      return changes.entrySet().stream()
          .map(each -> new Pending(each.getKey(), each.getValue()))
          .toList();
    }
  }

  private static Status status(Repository repository, List<String> names) throws IOException {
    try {
      var command = Git.wrap(repository).status();
      names.forEach(command::addPath);
      return command.call();
    } catch (GitAPIException | JGitInternalException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  /**
   * Commits these files as they are on the disk, and no others that may be staged. A new author is
   * kept for this repository.
   */
  public static Commit commit(Path folder, List<Pending> files, String message, Author author)
      throws IOException {
    if (files.isEmpty()) {
      throw new IOException("there is nothing to commit");
    }
    boolean known = author.equals(author(folder));
    try (Repository repository = Repositories.open(Repositories.around(folder, folder))) {
      if (repository.getRepositoryState() != RepositoryState.SAFE) {
        throw new IOException("a merge or a rebase is under way; finish it with Git or EGit");
      }
      if (!known) {
        StoredConfig config = repository.getConfig();
        config.setString("user", null, "name", author.name);
        config.setString("user", null, "email", author.email);
        config.save();
      }
      Git git = Git.wrap(repository);
      var add = git.add();
      CommitCommand commit = git.commit().setMessage(message);
      for (Pending file : files) {
        add.addFilepattern(file.name);
        commit.setOnly(file.name);
      }
      add.call();
      return describe(commit.call());
    } catch (GitAPIException | JGitInternalException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  /**
   * The commits that changed any of the files of a study, its main one first; the newest comes
   * first.
   */
  public static List<Commit> of(List<String> files, int most) throws IOException {
    Path main = Path.of(files.get(0));
    Path root = Repositories.around(main, main);
    try (Repository repository = Repositories.open(root);
        RevWalk walk = new RevWalk(repository)) {
      ObjectId head = repository.resolve(Constants.HEAD);
      List<Commit> commits = new ArrayList<>();
      if (head != null) {
        walk.markStart(walk.parseCommit(head));
        walk.setTreeFilter(
            AndTreeFilter.create(
                PathFilterGroup.createFromStrings(names(root, files)), TreeFilter.ANY_DIFF));
        for (RevCommit commit = walk.next();
            commit != null && commits.size() < most;
            commit = walk.next()) {
          commits.add(describe(commit));
        }
      }
      return commits;
    }
  }

  private static List<String> names(Path root, List<String> files) throws IOException {
    List<String> names = new ArrayList<>();
    for (String file : files) {
      Path path = Catalogue.isLibraryFile(file) ? null : Repositories.real(Path.of(file));
      if (path != null && path.startsWith(root)) {
        names.add(Repositories.name(root, path));
      }
    }
    return names;
  }

  private static Commit describe(RevCommit commit) {
    return new Commit(
        commit.name(),
        Instant.ofEpochSecond(commit.getCommitTime()),
        commit.getAuthorIdent().getName(),
        commit.getShortMessage());
  }

  /**
   * For a report: the commit that is checked out, and which of the files of a study are not as it
   * has them.
   */
  public static String stamp(List<String> files) {
    Path main = Path.of(files.get(0));
    Path root = around(main).orElse(null);
    if (root == null) {
      return "none: the study is not under Git";
    }
    try (Repository repository = Repositories.open(root);
        Revision head = Revision.of(Constants.HEAD, root)) {
      List<String> differing = new ArrayList<>();
      for (String file : files) {
        if (!Catalogue.isLibraryFile(file)
            && !(Repositories.real(Path.of(file)).startsWith(root)
                && head.holds(file)
                && head.read(file)
                    .lines()
                    .toList()
                    .equals(Sources.DISK.read(file).lines().toList()))) {
          differing.add(String.valueOf(Path.of(file).getFileName()));
        }
      }
      return repository.resolve(Constants.HEAD).name()
          + (differing.isEmpty()
              ? ""
              : ", but not committed as used here: " + String.join(", ", differing));
    } catch (IOException empty) {
      return "none: " + empty.getMessage();
    }
  }
}
