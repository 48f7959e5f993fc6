import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.betaframe.api.Betaframe;
import org.betaframe.api.InvalidStudyException;
import org.betaframe.api.StudyResults;

/**
 * Measures a study in a warm JVM. Each run reads, compiles and analyses the file anew.
 *
 * <p>The arguments are the file, the seconds to warm up for, measures joined by commas, and any
 * NAME=VALUE. A measure is a number of threads (the median time in s), "results" (their number), or
 * "heap" (the peak of live bytes on one thread).
 */
final class Warm {
  private static final int LEAST_RUNS = 3;
  private static final int HEAP_READINGS = 20;

  private Warm() {}

  public static void main(String[] arguments) throws Exception {
    Betaframe study = Betaframe.study(Path.of(arguments[0]));
    for (String setting : List.of(arguments).subList(3, arguments.length)) {
      String[] sides = setting.split("=", 2);
      study = study.set(sides[0], sides[1]);
    }
    double warmUp = Double.parseDouble(arguments[1]);
    int results = answered(study.run());
    double seconds = medianTime(study.threads(1), 1, warmUp);
    for (String measure : arguments[2].split(",")) {
      System.out.println(
          switch (measure) {
            case "results" -> results;
            case "heap" -> peakHeap(study.threads(1), seconds);
            default -> medianTime(study.threads(Integer.parseInt(measure)), LEAST_RUNS, warmUp / 3);
          });
    }
  }

  private static int answered(StudyResults results) {
    for (var row : results.checks()) {
      if (!List.of("ok", "no_failures", "no_survivors").contains(row.status())) {
        throw new IllegalStateException(row.scenario() + " has a result that is " + row.status());
      }
    }
    return results.checks().size();
  }

  private static double medianTime(Betaframe study, int leastRuns, double leastSeconds)
      throws InvalidStudyException {
    List<Double> times = new ArrayList<>();
    double total = 0;
    while (times.size() < leastRuns || total < leastSeconds) {
      long began = System.nanoTime();
      study.run();
      double seconds = (System.nanoTime() - began) / 1e9;
      times.add(seconds);
      total += seconds;
    }
    times.sort(null);
    return times.get(times.size() / 2);
  }

  /** Reads what full collections leave, during a run and with its results still held. */
  private static long peakHeap(Betaframe study, double seconds) throws Exception {
    FutureTask<StudyResults> run = new FutureTask<>(study::run);
    new Thread(run).start();
    long peak = 0;
    boolean ended;
    do {
      Thread.sleep(Math.max(1, (long) (1000 * seconds / HEAP_READINGS)));
      ended = run.isDone();
      System.gc();
      long live = 0;
      for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
        live += pool.getType() == MemoryType.HEAP ? pool.getCollectionUsage().getUsed() : 0;
      }
      peak = Math.max(peak, live);
    } while (!ended);
    answered(run.get());
    return peak;
  }
}
