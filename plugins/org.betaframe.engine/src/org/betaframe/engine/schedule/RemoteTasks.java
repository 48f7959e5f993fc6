package org.betaframe.engine.schedule;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.engine.cache.Codec;
import org.betaframe.engine.cache.ResultFolder;
import org.betaframe.engine.evaluate.Execution;
import org.betaframe.engine.evaluate.PreparedCase;
import org.betaframe.engine.task.AnalysisInput;
import org.betaframe.engine.task.NamedLimit;
import org.betaframe.engine.task.Origin;
import org.betaframe.engine.task.Procedure;
import org.betaframe.engine.task.TaskExecutor;

/**
 * Sends tasks as bytes to whoever has the study's text and a {@link TaskServer}. The partial
 * results of long work also go to a folder, so that a run can resume.
 */
public final class RemoteTasks implements TaskExecutor {
  /** Carries bytes to the servers and back. */
  public interface Courier {
    /**
     * Gives each answer with the place of its task, on the calling thread, as it arrives. It throws
     * once it is cancelled.
     */
    void deliver(
        byte[] order,
        byte[] procedure,
        List<byte[]> tasks,
        BiConsumer<Integer, byte[]> answers,
        Runnable stopIfCancelled);
  }

  private final Courier courier;
  private final ResultFolder folder;
  private final String digest;

  /** The digest is that of the study's text. */
  public RemoteTasks(Courier courier, ResultFolder folder, String digest) {
    this.courier = courier;
    this.folder = folder;
    this.digest = digest;
  }

  /** Work without an origin cannot be named to a server. */
  @Override
  public <T extends Record, P extends Record> Function<List<T>, List<P>> open(
      Procedure<T, P> procedure, AnalysisInput input, PreparedCase prepared, Execution execution) {
    return THREADS.open(procedure, input, prepared, execution);
  }

  @Override
  public TaskExecutor about(Supplier<Origin> origin, AnalysisInput whole) {
    IdentityHashMap<NamedLimit, Integer> places = new IdentityHashMap<>();
    whole.limits().forEach(limit -> places.put(limit, places.size()));
    return new TaskExecutor() {
      @Override
      public <T extends Record, P extends Record> Function<List<T>, List<P>> open(
          Procedure<T, P> procedure,
          AnalysisInput input,
          PreparedCase prepared,
          Execution execution) {
        Order order =
            new Order(
                origin.get(),
                input.limits().stream()
                    .map(limit -> Objects.requireNonNull(places.get(limit)))
                    .toList(),
                input.model().observations().isEmpty() && !whole.model().observations().isEmpty(),
                input.scrutinised());
        return tasks -> {
          try {
            return round(order, procedure, tasks, input, execution);
          } catch (IOException unwritable) {
            throw new IllegalStateException(unwritable);
          }
        };
      }
    };
  }

  // The server runs the same procedure, so its partial results are of that type.
  @SuppressWarnings("unchecked")
  private <T extends Record, P extends Record> List<P> round(
      Order order,
      Procedure<T, P> procedure,
      List<T> tasks,
      AnalysisInput input,
      Execution execution)
      throws IOException {
    Codec codec = new Codec(input.model().variables().all());
    byte[] orderBytes = codec.encode(order);
    byte[] procedureBytes = codec.encode(procedure);
    ResultFolder kept = input.method().isLong() ? folder : null;
    Order.Done[] done = new Order.Done[tasks.size()];
    BiConsumer<Integer, byte[]> take =
        (place, bytes) -> {
          try {
            done[place] = codec.decode(bytes, Order.Done.class);
          } catch (IOException malformed) {
            throw new IllegalStateException(malformed);
          }
          execution.finished(done[place].units());
        };
    List<Integer> missing = new ArrayList<>();
    List<byte[]> sent = new ArrayList<>();
    for (int place = 0; place < tasks.size(); place++) {
      byte[] task = codec.encode(tasks.get(place));
      byte[] known = kept == null ? null : kept.read(key(orderBytes, procedureBytes, task));
      if (known == null) {
        missing.add(place);
        sent.add(task);
      } else {
        take.accept(place, known);
      }
    }
    if (!sent.isEmpty()) {
      courier.deliver(
          orderBytes,
          procedureBytes,
          sent,
          (k, answer) -> {
            if (kept != null) {
              kept.write(key(orderBytes, procedureBytes, sent.get(k)), answer);
            }
            take.accept(missing.get(k), answer);
          },
          execution::stopIfCancelled);
    }
    return Stream.of(done).map(each -> (P) each.partial()).toList();
  }

  private String key(byte[]... parts) {
    return Stream.of(parts)
        .map(Base64.getEncoder()::encodeToString)
        .collect(Collectors.joining(" ", digest + " ", ""));
  }
}
