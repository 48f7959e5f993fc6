package org.betaframe.application.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.betaframe.lang.source.Sources;
import org.eclipse.jgit.diff.SimilarityIndex;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/**
 * Pairs new files with the studies that have left the disk since a commit, the most alike first. A
 * file is as alike as the closest of its versions, so one that was moved and later rewritten is
 * still followed.
 */
final class Renames {
  /** The percentage of text that two files must share, as in Git. */
  private static final int ALIKE = 50;

  private record Pair(String now, Path before, int likeness) {
    boolean keepsItsName() {
      return Objects.equals(Path.of(now).getFileName(), before.getFileName());
    }
  }

  private Renames() {}

  /** The former names, relative to the current folder where the present ones are. */
  static Map<String, String> of(Tree past, List<String> added) throws IOException {
    Map<Path, List<SimilarityIndex>> gone = new LinkedHashMap<>();
    for (Path study : past.studies(past.root, gap -> {})) {
      Tree.Entry entry = Files.exists(study, LinkOption.NOFOLLOW_LINKS) ? null : past.find(study);
      if (entry != null && !entry.isLink()) {
        gone.put(study, indexed(entry::text));
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (String file : gone.isEmpty() ? List.<String>of() : added) {
      List<SimilarityIndex> versions = versions(past, file);
      gone.forEach((study, old) -> pairs.add(new Pair(file, study, likeness(old, versions))));
    }
    pairs.removeIf(pair -> pair.likeness < ALIKE);
    pairs.sort(
        Comparator.comparingInt(Pair::likeness).thenComparing(Pair::keepsItsName).reversed());
    Path here = Repositories.real(Path.of(""));
    Map<String, String> former = new HashMap<>();
    for (Pair pair : pairs) {
      if (!former.containsKey(pair.now) && gone.remove(pair.before) != null) {
        former.put(
            pair.now,
            (Path.of(pair.now).isAbsolute() ? pair.before : here.relativize(pair.before))
                .toString());
      }
    }
    return former;
  }

  private static int likeness(List<SimilarityIndex> some, List<SimilarityIndex> others) {
    return some.stream()
        .flatMapToInt(one -> others.stream().mapToInt(other -> one.score(other, 100)))
        .max()
        .orElse(0);
  }

  /** On the disk, in the index, and in each commit since. */
  private static List<SimilarityIndex> versions(Tree past, String file) throws IOException {
    Repository repository = past.repository;
    String name = Repositories.name(past.root, Repositories.real(Path.of(file)));
    List<SimilarityIndex> versions = new ArrayList<>(indexed(() -> Sources.DISK.read(file)));
    DirCacheEntry staged = repository.readDirCache().getEntry(name);
    if (staged != null) {
      versions.addAll(
          indexed(new Tree.Entry(repository, staged.getObjectId(), staged.getFileMode())::text));
    }
    ObjectId head = repository.resolve(Constants.HEAD);
    if (head == null) {
      return versions;
    }
    try (RevWalk walk = new RevWalk(repository)) {
      walk.markStart(walk.parseCommit(head));
      walk.markUninteresting(walk.parseCommit(past.commit));
      walk.setTreeFilter(AndTreeFilter.create(PathFilter.create(name), TreeFilter.ANY_DIFF));
      for (RevCommit commit : walk) {
        try (TreeWalk found = TreeWalk.forPath(repository, name, commit.getTree())) {
          if (found != null) {
            versions.addAll(
                indexed(
                    new Tree.Entry(repository, found.getObjectId(0), found.getFileMode())::text));
          }
        }
      }
    }
    return versions;
  }

  private interface Text {
    String read() throws IOException;
  }

  /** None for a text that is too large or cannot be read, which is then like no other. */
  private static List<SimilarityIndex> indexed(Text text) {
    try {
      return List.of(
          SimilarityIndex.create(
              new ObjectLoader.SmallObject(Constants.OBJ_BLOB, text.read().getBytes(UTF_8))));
    } catch (IOException | SimilarityIndex.TableFullException unreadable) {
      return List.of();
    }
  }
}
