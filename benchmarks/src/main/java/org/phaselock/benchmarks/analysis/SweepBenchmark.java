package org.phaselock.benchmarks.analysis;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.phaselock.analysis.result.Waveform;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.benchmarks.load.Script;
import org.phaselock.benchmarks.report.Workbench;
import org.phaselock.contracts.SweepsMessage;

/** What the server computes for a condition, early and late in it. JMH runs it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 5)
@Measurement(iterations = 15)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods.
public class SweepBenchmark {
  private static final int BATCH = 100;
  private static final int WARM_UP_SWEEPS = 30_000;

  /** The number of the first sweep that is timed. */
  @Param({"100", "8000"})
  public int from;

  private Script script;
  private ConditionAnalysis analysis;

  public static void run(Workbench bench) throws RunnerException {
    for (RunResult run :
        new Runner(
                new OptionsBuilder()
                    .include(SweepBenchmark.class.getName())
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run()) {
      bench.print(
          run.getPrimaryResult().getLabel() + " at sweep " + run.getParams().getParam("from"),
          "%,.1f +/- %,.1f us",
          run.getPrimaryResult().getScore(),
          run.getPrimaryResult().getScoreError());
    }
  }

  /** Both cases first do the same work, or the late one would be the better compiled. */
  @Setup(Level.Trial)
  public void warmUp(Blackhole sink) throws IOException {
    script = Script.simulate(Script.protocol("count", 8000 + BATCH), 0, 1);
    for (int i = 0; i < WARM_UP_SWEEPS; i++) {
      if (i % 8000 == 0) {
        analysis = new ConditionAnalysis(script.plan().conditions().get(0));
      }
      next(sink);
      if (i % 4 == 0) {
        sink.consume(analysis.result());
      }
    }
  }

  @Setup(Level.Iteration)
  public void windForward() {
    analysis = new ConditionAnalysis(script.plan().conditions().get(0));
    while (analysis.sweepsSeen() < from - 1) {
      acceptNext();
    }
  }

  /** For each sweep: decoding, the verdict, the statistics and a point of the trace. */
  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void sweep(Blackhole sink) {
    for (int i = 0; i < BATCH; i++) {
      next(sink);
    }
  }

  /** Once a second for each session: a sweep, and then its whole result. */
  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void sweepAndResult(Blackhole sink) {
    for (int i = 0; i < BATCH; i++) {
      next(sink);
      sink.consume(analysis.result());
    }
  }

  /** For a dashboard that shows the condition. */
  @Benchmark
  public @Nullable Waveform waveform() {
    return analysis.waveform();
  }

  private void next(Blackhole sink) {
    acceptNext();
    sink.consume(analysis.tracePoint());
  }

  private void acceptNext() {
    byte[] message = script.sweeps().get(analysis.sweepsSeen());
    analysis.accept(((SweepsMessage.Data) SweepsMessage.CODEC.decode(message)).sweep());
  }
}
