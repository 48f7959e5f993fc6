package org.betaframe.report.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.result.Result;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The inputs and results in which two runs of one file differ.
 *
 * @param formerFile its name before, which is another if it was renamed
 * @param gaps a clause for each thing that could not be compared
 */
public record Difference(
    String file, String formerFile, List<Input> inputs, List<Move> moves, List<String> gaps) {
  /** A β that moves by less than this would print the same. */
  private static final double UNMOVED = 0.005;

  /** A statement's text before and now; null where there was or is none. */
  public record Input(String name, @Nullable String before, @Nullable String now) {}

  /** What a change did to a target. */
  public enum Verdict {
    NEWLY_MISSED,
    /** It was missed, it still would be, and it is gone from the text. */
    DELETED_WHILE_MISSED,
    NEWLY_MET,
    UNCHANGED
  }

  /**
   * A result before and now; null where there was or is none.
   *
   * @param withDeletedTarget the result now under the target that it had before, if it has none now
   */
  public record Move(
      @Nullable Result before, @Nullable Result now, @Nullable Result withDeletedTarget) {
    /** The one that names the row. */
    public Result either() {
      return now == null ? requireNonNull(before) : now;
    }

    /** A check that is taken away has not met its target. A target that is deleted still judges. */
    public Verdict verdict() {
      boolean missed = before != null && before.missesTarget();
      if (withDeletedTarget != null && withDeletedTarget.missesTarget()) {
        return missed ? Verdict.DELETED_WHILE_MISSED : Verdict.NEWLY_MISSED;
      }
      if (now == null || now.check().target() == null || missed == now.missesTarget()) {
        return Verdict.UNCHANGED;
      }
      return missed ? Verdict.NEWLY_MET : Verdict.NEWLY_MISSED;
    }

    /** How far β moved; null unless both have one. */
    public @Nullable Double change() {
      return before != null
              && now != null
              && before.finding() instanceof Finding.Reliability old
              && now.finding() instanceof Finding.Reliability fresh
          ? Double.valueOf(fresh.beta() - old.beta())
          : null;
    }

    private boolean matters() {
      Double change = change();
      return before == null
          || now == null
          || verdict() != Verdict.UNCHANGED
          || before.finding().status() != now.finding().status()
          || (change != null && Math.abs(change) >= UNMOVED);
    }
  }

  /**
   * One side of a comparison: the statements by name, and the results.
   *
   * @param withDeletedTargets for the later side, what {@link DeletedTargets} found
   */
  public record Side(
      Map<String, String> inputs, List<Result> results, List<Result> withDeletedTargets) {
    public static final Side NOTHING = new Side(Map.of(), List.of(), List.of());
  }

  public static Difference notCompared(String file, List<String> gaps) {
    return new Difference(file, file, List.of(), List.of(), gaps);
  }

  public static Difference of(
      String file, String formerFile, Side before, Side now, List<String> gaps) {
    List<Input> inputs =
        Stream.concat(now.inputs.keySet().stream(), before.inputs.keySet().stream())
            .distinct()
            .map(name -> new Input(name, before.inputs.get(name), now.inputs.get(name)))
            .filter(input -> !Objects.equals(input.before, input.now))
            .toList();
    Map<List<Object>, Deque<Result>> old = byKey(before.results);
    Map<List<Object>, Deque<Result>> restored = byKey(now.withDeletedTargets);
    List<Move> moves = new ArrayList<>();
    for (Result result : now.results) {
      Result judged = take(restored, result);
      boolean deleted =
          judged != null && judged.check().target() != null && result.check().target() == null;
      moves.add(new Move(take(old, result), result, deleted ? judged : null));
    }
    old.values().forEach(gone -> gone.forEach(result -> moves.add(new Move(result, null, null))));
    return new Difference(
        file,
        formerFile,
        inputs,
        moves.stream().filter(Move::matters).sorted(Comparator.comparing(Move::verdict)).toList(),
        gaps);
  }

  private static Map<List<Object>, Deque<Result>> byKey(List<Result> results) {
    Map<List<Object>, Deque<Result>> found = new LinkedHashMap<>();
    results.forEach(
        result -> found.computeIfAbsent(key(result), unused -> new ArrayDeque<>()).add(result));
    return found;
  }

  private static @Nullable Result take(Map<List<Object>, Deque<Result>> results, Result like) {
    return results.getOrDefault(key(like), new ArrayDeque<>()).poll();
  }

  private static List<Object> key(Result result) {
    return List.of(
        result.analysis().name(),
        result.studyCase().scenario().name(),
        result.check().label(),
        result.studyCase().sweep().stream()
            .map(setting -> setting.name() + "=" + Figures.significant(setting.value(), 12))
            .sorted()
            .toList());
  }

  public boolean isRenamed() {
    return !file.equals(formerFile);
  }

  public long count(Verdict verdict) {
    return moves.stream().filter(move -> move.verdict() == verdict).count();
  }

  /** Whether a target is newly missed, or would be missed had it not been deleted. */
  public boolean losesTarget() {
    return count(Verdict.NEWLY_MISSED) + count(Verdict.DELETED_WHILE_MISSED) > 0;
  }

  /** "1 input changed, 12 results moved, 2 targets newly missed, 0 newly met.", then the gaps. */
  public String summary() {
    List<String> sentences = new ArrayList<>();
    if (!inputs.isEmpty() || !moves.isEmpty()) {
      long deleted = count(Verdict.DELETED_WHILE_MISSED);
      sentences.add(
          plural(inputs.size(), "input")
              + " changed, "
              + plural(moves.size(), "result")
              + " moved, "
              + plural(count(Verdict.NEWLY_MISSED), "target")
              + " newly missed, "
              + (deleted == 0 ? "" : deleted + " deleted while missed, ")
              + count(Verdict.NEWLY_MET)
              + " newly met.");
    }
    gaps.forEach(gap -> sentences.add("Not compared: " + gap + "."));
    return sentences.isEmpty() ? "No change." : String.join(" ", sentences);
  }

  private static String plural(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
