package org.betaframe.engine.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;

/** A procedure of one round, in which each task takes some of the limits on their own. */
public interface BySlices extends Procedure<BySlices.Slice, Findings> {
  /** Limits that share a solver. The number is fixed, so that threads cannot change a result. */
  int SHARING_A_SOLVER = 8;

  /** The places of some limits in the input, from the first up to but not including the last. */
  record Slice(int from, int to) {
    public <E> List<E> of(List<E> items) {
      return items.subList(from, to);
    }
  }

  /** How many limits one task takes. */
  int sliceSize();

  Findings analyse(Slice slice, AnalysisInput input, PreparedCase prepared, Execution execution);

  @Override
  default Function<Slice, Findings> worker(
      AnalysisInput input, PreparedCase prepared, Execution execution) {
    return slice -> analyse(slice, input, prepared, execution);
  }

  @Override
  default Rounds<Slice, Findings> split(AnalysisInput input) {
    int count = input.limits().size();
    List<Slice> waiting = new ArrayList<>();
    for (long from = 0; from < count; from += sliceSize()) {
      waiting.add(new Slice((int) from, (int) Math.min(count, from + sliceSize())));
    }
    List<Findings> parts = new ArrayList<>();
    return new Rounds<>() {
      @Override
      public List<Slice> next() {
        return parts.isEmpty() ? waiting : List.of();
      }

      @Override
      public void merge(List<Findings> partials) {
        parts.addAll(partials);
      }

      @Override
      public Findings findings() {
        return new Findings(
            parts.stream().flatMap(part -> part.answers().stream()).toList(),
            parts.stream().flatMap(part -> part.indices().stream()).toList(),
            parts.stream().flatMap(part -> part.summaries().stream()).toList());
      }
    };
  }
}
