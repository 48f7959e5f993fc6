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
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.Result;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/** The inputs and results in which two runs of one file differ. */
public record Difference(String file, List<Input> inputs, List<Move> moves) {
  /** A β that moves by less than this would print the same. */
  private static final double UNMOVED = 0.005;

  /** A statement's text before and now; null where there was or is none. */
  public record Input(String name, @Nullable String before, @Nullable String now) {}

  /** What a change did to a target. */
  public enum Verdict {
    NEWLY_MISSED,
    NEWLY_MET,
    UNCHANGED
  }

  /** A result before and now; null where there was or is none. */
  public record Move(@Nullable Result before, @Nullable Result now) {
    /** The one that names the row. */
    public Result either() {
      return now == null ? requireNonNull(before) : now;
    }

    /** A check that is taken away, or loses its target, has not met it. */
    public Verdict verdict() {
      boolean missed = before != null && before.missesTarget();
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

  /** One side of a comparison: the statements by name, and the results. */
  public record Side(Map<String, String> inputs, List<Result> results) {
    public static final Side NOTHING = new Side(Map.of(), List.of());
  }

  public static Difference of(String file, Side before, Side now) {
    List<Input> inputs =
        Stream.concat(now.inputs.keySet().stream(), before.inputs.keySet().stream())
            .distinct()
            .map(name -> new Input(name, before.inputs.get(name), now.inputs.get(name)))
            .filter(input -> !Objects.equals(input.before, input.now))
            .toList();
    Map<List<Object>, Deque<Result>> old = new LinkedHashMap<>();
    before.results.forEach(
        result -> old.computeIfAbsent(key(result), unused -> new ArrayDeque<>()).add(result));
    List<Move> moves = new ArrayList<>();
    now.results.forEach(
        result ->
            moves.add(new Move(old.getOrDefault(key(result), new ArrayDeque<>()).poll(), result)));
    old.values().forEach(gone -> gone.forEach(result -> moves.add(new Move(result, null))));
    return new Difference(
        file,
        inputs,
        moves.stream().filter(Move::matters).sorted(Comparator.comparing(Move::verdict)).toList());
  }

  private static List<Object> key(Result result) {
    return List.of(
        result.analysis().name(),
        result.situation().scenario().name(),
        result.check().label(),
        result.situation().sweep().stream()
            .map(setting -> setting.name() + "=" + Figures.significant(setting.value(), 12))
            .sorted()
            .toList());
  }

  public long count(Verdict verdict) {
    return moves.stream().filter(move -> move.verdict() == verdict).count();
  }

  /** "1 input changed, 12 results moved, 2 targets newly missed, 0 newly met." */
  public String summary() {
    return inputs.isEmpty() && moves.isEmpty()
        ? "No change."
        : plural(inputs.size(), "input")
            + " changed, "
            + plural(moves.size(), "result")
            + " moved, "
            + plural(count(Verdict.NEWLY_MISSED), "target")
            + " newly missed, "
            + count(Verdict.NEWLY_MET)
            + " newly met.";
  }

  private static String plural(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
