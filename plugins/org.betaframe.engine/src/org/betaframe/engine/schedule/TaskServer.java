package org.betaframe.engine.schedule;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.betaframe.engine.cache.Codec;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.Procedure;
import org.betaframe.study.Case;
import org.betaframe.study.CaseRecipe;
import org.betaframe.study.Study;
import org.betaframe.study.progress.Monitor;

/**
 * Runs the tasks that {@link RemoteTasks} sends, on its own compilation of the study. Several
 * threads may ask at once.
 */
public final class TaskServer {
  /** The cases that stay prepared. */
  private static final int KEPT = 8;

  private record Prepared(Case studyCase, PreparedCase prepared) {}

  private final Study study;
  private final Function<CaseRecipe, Case> cases;
  private final Map<CaseRecipe, Prepared> recent = new LinkedHashMap<>(KEPT, 1, true);

  public TaskServer(Study study, Function<CaseRecipe, Case> cases) {
    this.study = study;
    this.cases = cases;
  }

  public byte[] answer(byte[] orderBytes, byte[] procedure, byte[] task, BooleanSupplier cancelled)
      throws IOException {
    Order order = new Codec(List.of()).decode(orderBytes, Order.class);
    Prepared whole = prepared(order.origin().recipe());
    Set<String> labels = Set.copyOf(order.origin().checks());
    AnalysisRun run =
        new AnalysisRun(
            study.analyses().stream()
                .filter(each -> each.name().equals(order.origin().analysis()))
                .findFirst()
                .orElseThrow(),
            whole.studyCase,
            whole.prepared,
            whole.studyCase.checks().stream()
                .filter(check -> labels.contains(check.label()))
                .toList(),
            order.scrutinised());
    PreparedCase prepared =
        order.prior() ? run.prepared().with(run.input().model().prior()) : run.prepared();
    AnalysisInput input =
        new AnalysisInput(
            run.input().method(),
            prepared.model(),
            order.limits().stream().map(run.input().limits()::get).toList(),
            order.scrutinised());
    Codec codec = new Codec(input.model().variables().all());
    // It was written together with the task, so their types agree.
    @SuppressWarnings("unchecked")
    Procedure<Record, ?> work = codec.decode(procedure, Procedure.class);
    Record wanted = codec.decode(task, Record.class);
    AtomicLong units = new AtomicLong();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return cancelled.getAsBoolean();
          }

          @Override
          public void progress(long done, long total) {
            units.set(done);
          }
        };
    Record partial =
        Execution.onThreads(
            1,
            monitor,
            Long.MAX_VALUE,
            execution -> work.worker(input, prepared, execution).apply(wanted));
    return codec.encode(new Order.Done(partial, units.get()));
  }

  private synchronized Prepared prepared(CaseRecipe recipe) {
    Prepared found =
        recent.computeIfAbsent(
            recipe,
            unused -> {
              Case made = cases.apply(recipe);
              return new Prepared(made, new PreparedCase(made.model()));
            });
    if (recent.size() > KEPT) {
      recent.remove(recent.keySet().iterator().next());
    }
    return found;
  }
}
