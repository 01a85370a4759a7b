package org.gridpanel.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Times tasks in turns, so that a busy spell of the machine falls on all of them alike. */
final class Timings {
  private static final double NANOS_PER_MILLI = 1e6;

  /**
   * Milliseconds.
   *
   * @param threadCpu of the calling thread alone
   * @param processCpu with the garbage collector's and the compiler's threads
   */
  record Time(double wall, double threadCpu, double processCpu) {}

  private Timings() {}

  /** The median time of each task, over the runs that follow the warm-up. */
  static List<Time> medians(int warmUps, int runs, List<Callable<?>> tasks) throws Exception {
    List<List<Time>> times = new ArrayList<>();
    tasks.forEach(task -> times.add(new ArrayList<>()));
    for (int run = -warmUps; run < runs; run++) {
      for (int task = 0; task < tasks.size(); task++) {
        Time time = once(tasks.get(task));
        if (run >= 0) {
          times.get(task).add(time);
        }
      }
    }
    return IntStream.range(0, tasks.size())
        .mapToObj(times::get)
        .map(
            each ->
                new Time(
                    median(each, Time::wall),
                    median(each, Time::threadCpu),
                    median(each, Time::processCpu)))
        .toList();
  }

  private static Time once(Callable<?> task) throws Exception {
    // No task should pay for the garbage of the one before.
    System.gc();
    Time before = now();
    task.call();
    Time after = now();
    return new Time(
        after.wall() - before.wall(),
        after.threadCpu() - before.threadCpu(),
        after.processCpu() - before.processCpu());
  }

  private static Time now() {
    return new Time(
        System.nanoTime() / NANOS_PER_MILLI,
        ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / NANOS_PER_MILLI,
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
            / NANOS_PER_MILLI);
  }

  private static double median(List<Time> times, ToDoubleFunction<Time> part) {
    return times.stream().mapToDouble(part).sorted().toArray()[times.size() / 2];
  }
}
