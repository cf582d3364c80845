package io.nestline.engine.overlap;

import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.evaluation.Fields;
import io.nestline.engine.evaluation.PairTables;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.engine.type.TypeStore;
import io.nestline.geometry.RandomShapes;
import io.nestline.geometry.field.Direction;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The search's inner loops. docs/performance.md says how to run them. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class KernelBenchmark {
    private static Catalogue stars(int vertices) {
        Random random = new Random(1);
        List<Part> parts = IntStream.range(0, 8)
                .mapToObj(type -> Part.of(
                        "star" + type, RandomShapes.star(random, vertices).scaled(100), 1))
                .toList();
        return new Catalogue(
                Order.of("stars", parts, List.of(Stock.roll("roll", 600))), new TypeStore(1L << 28).open());
    }

    /** Random pairs of parts whose boxes overlap. */
    @State(Scope.Thread)
    public static class Pairs {
        @Param({"tables", "fields"})
        public String form;

        @Param({"10", "1000"})
        public int vertices;

        final RandomSource source = new RandomSource(1);
        final Direction way = new Direction();
        Evaluation evaluation;
        Orientation[] orientations;

        @Setup
        public void setUp() {
            Catalogue catalogue = stars(vertices);
            evaluation = form.equals("tables") ? new PairTables(catalogue) : new Fields(0);
            orientations = catalogue.kinds().stream()
                    .flatMap(kind -> List.of(kind.orientations()).stream())
                    .toArray(Orientation[]::new);
            // Tables and cells are built on first use, which is not what is measured.
            for (int sample = 0; sample < 500_000; sample++) {
                evaluation.roughDepth(any(), any(), offset(), offset());
            }
        }

        Orientation any() {
            return orientations[source.below(orientations.length)];
        }

        double offset() {
            return 140 * (source.share() - 0.5);
        }
    }

    /** A roll that is too short for its pieces, so that they never stop moving. */
    @State(Scope.Thread)
    public static class Roll {
        @Param({"100", "1000"})
        public int pieces;

        final RandomSource source = new RandomSource(1);
        Board board;
        Conflicts conflicts;
        OverlapLoss overlapLoss;
        Mover mover;

        @Setup
        public void setUp() {
            Catalogue catalogue = stars(10);
            List<Piece> strewn = new ArrayList<>();
            for (int piece = 0; piece < pieces; piece++) {
                Kind kind = catalogue.kinds().get(piece % 8);
                strewn.add(new Piece(kind, kind.orientations()[0], 0, 0));
            }
            Fill fill = new Fill(catalogue.blanks().get(0), 0, strewn);
            double length = fill.partArea() / 600 / 0.85;
            board = new Board(catalogue, List.of(fill.withLength(length)));
            conflicts = new Conflicts(pieces);
            Evaluation tables = new PairTables(catalogue);
            Tuning tuning = Tuning.of(tables);
            overlapLoss = new OverlapLoss(catalogue, board, conflicts, tables, tuning);
            mover = new Mover(catalogue, board, overlapLoss, tuning, source);
            for (int piece = 0; piece < pieces; piece++) {
                board.put(
                        piece,
                        board.orientation(piece),
                        0,
                        50 + (length - 100) * source.share(),
                        50 + 500 * source.share());
            }
        }
    }

    @Benchmark
    public double roughDepth(Pairs pairs) {
        return pairs.evaluation.roughDepth(pairs.any(), pairs.any(), pairs.offset(), pairs.offset());
    }

    @Benchmark
    public double depth(Pairs pairs) {
        return pairs.evaluation.depth(pairs.any(), pairs.any(), pairs.offset(), pairs.offset(), pairs.way);
    }

    @Benchmark
    public void move(Roll roll) {
        int piece = roll.source.below(roll.pieces);
        roll.conflicts.lift(piece);
        if (roll.mover.move(piece)) {
            roll.overlapLoss.record(piece);
        }
        roll.conflicts.release();
    }
}
