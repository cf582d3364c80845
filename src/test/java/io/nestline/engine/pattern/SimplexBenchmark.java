package io.nestline.engine.pattern;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A programme of 50 items that is solved 50 times while it grows to 600 patterns. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(1)
public class SimplexBenchmark {
    private final CoveringProblem problem = new CoveringProblem(new Random(1), 50, 600);

    @Benchmark
    public double own() {
        return problem.bySimplex(12);
    }

    @Benchmark
    public double ojAlgo() {
        return problem.byLibrary(12);
    }
}
