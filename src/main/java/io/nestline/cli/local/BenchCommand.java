package io.nestline.cli.local;

import io.nestline.bench.BenchTable;
import io.nestline.bench.Experiment;
import io.nestline.bench.Series;
import io.nestline.bench.Trial;
import io.nestline.cli.terminal.BadUsage;
import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.cli.terminal.Summary;
import io.nestline.cli.terminal.TerminalCommand;
import io.nestline.engine.Nester;
import io.nestline.engine.StopRule;
import io.nestline.engine.TypeCache;
import io.nestline.message.order.OrderDocument;
import io.nestline.message.order.SearchOptions;
import io.nestline.methods.Strategies;
import io.nestline.model.Order;
import io.nestline.output.ConvergencePlot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        header = "Measures the engine on a folder of orders.",
        description =
                "Prints a Markdown table: net utilisation (mean, standard deviation and by time), time to the first "
                        + "layout, time spent building cache entries, evaluations a second and peak heap. The JVM is warmed "
                        + "up first, and each run starts with an empty type cache. Run it on an idle machine.",
        footer = "%nExample:%n  nestline bench examples --time 5 --seeds 3 --plot convergence.svg",
        sortOptions = false)
public final class BenchCommand extends TerminalCommand {
    /** Longer or more warm-ups leave less for the JIT to do in a measured run, and delay the first row. */
    private static final double WARM_UP_SECONDS = 0.7;

    private static final int MOST_WARM_UPS = 6;

    @Parameters(paramLabel = "ORDER", arity = "0..*", description = "Order files, or folders of .json orders.")
    private List<Path> inputs = List.of();

    @Option(
            names = "--experiment",
            paramLabel = "NAME",
            description =
                    "Rerun an experiment on the published methods: ${COMPLETION-CANDIDATES}. Each has its own time and seeds, and all but the last their own order.")
    private @Nullable Experiment experiment;

    @Mixin
    private StrategyOptions strategy = new StrategyOptions();

    @Option(names = "--time", paramLabel = "S", description = "Seconds for each run (default: 10).")
    private @Nullable Double givenSeconds;

    @Option(names = "--seeds", paramLabel = "N", description = "Runs for each order, seeded 1 to N (default: 3).")
    private @Nullable Integer givenSeeds;

    @Option(names = "--threads", paramLabel = "N", description = "Search threads (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--scale", paramLabel = "N", description = "Multiply the quantities of parts and stock by N.")
    private int scale = 1;

    @Option(names = "--repeat", description = "Run each order again on the cache that it filled, as a row of its own.")
    private boolean repeat;

    @Option(names = "--plot", paramLabel = "FILE", description = "Write the convergence plot to this SVG file.")
    private @Nullable Path plot;

    @Override
    protected int run() {
        checkOptions();
        List<OrderDocument> orders = new ArrayList<>();
        for (Path input : inputs) {
            for (Path file : InputFiles.attempt("read", input, () -> filesOf(input))) {
                orders.add(InputFiles.checkedOrder(file, strategy.fields()));
            }
        }
        // Trouble is found out now, and not after the benchmark.
        writePlot(() -> "");
        return experiment == null ? measure(orders) : rerun(experiment, orders);
    }

    private void writePlot(Supplier<String> picture) {
        Path file = plot;
        if (file != null) {
            InputFiles.attempt("write to", file, () -> Files.writeString(file, picture.get()));
        }
    }

    private static List<Path> filesOf(Path input) throws IOException {
        if (!Files.isDirectory(input)) {
            return List.of(input);
        }
        try (Stream<Path> entries = Files.list(input)) {
            List<Path> files = entries.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new IOException("it holds no .json order");
            }
            return files;
        }
    }

    private int rerun(Experiment chosen, List<OrderDocument> documents) {
        List<Order> orders = documents.stream()
                .map(document -> document.order().times(scale))
                .toList();
        try {
            return reportFaults(chosen.run(orders, givenSeconds, givenSeeds, threads, out()::println));
        } catch (IllegalArgumentException unfit) {
            throw new BadUsage(Summary.printable(String.valueOf(unfit.getMessage())));
        }
    }

    private Trial trial(Nester nester, OrderDocument document, double seconds, int seed) {
        SearchOptions search = document.search();
        return Trial.run(
                nester,
                document.order().times(scale),
                Strategies.named(search.strategy(), search.parameters()),
                () -> StopRule.after(Duration.ofNanos(Math.round(seconds * 1e9))),
                seed);
    }

    private int measure(List<OrderDocument> orders) {
        double seconds = Objects.requireNonNullElse(givenSeconds, SearchOptions.DEFAULT.timeLimitSeconds());
        int seeds = Objects.requireNonNullElse(givenSeeds, 3);
        for (OrderDocument document : orders) {
            for (String objection : Strategies.objections(
                    document.search().strategy(), document.order().times(scale))) {
                throw new BadUsage(Summary.printable(objection));
            }
        }
        for (int index = 0; index < MOST_WARM_UPS; index++) {
            OrderDocument order = orders.get(index * orders.size() / MOST_WARM_UPS);
            trial(new Nester(TypeCache.forHeap(), threads), order, Math.min(seconds, WARM_UP_SECONDS), 0);
        }

        int longest = orders.stream()
                .mapToInt(document -> document.order().id().length())
                .max()
                .orElseThrow();
        BenchTable table = new BenchTable(seconds, Math.max(4, longest) + (repeat ? ", again".length() : 0));
        out().println(table.heading());
        List<Series> cold = new ArrayList<>();
        List<Series> warm = new ArrayList<>();
        for (OrderDocument order : orders) {
            List<Trial> first = new ArrayList<>();
            List<Trial> again = new ArrayList<>();
            for (int seed = 1; seed <= seeds; seed++) {
                Nester nester = new Nester(TypeCache.forHeap(), threads);
                first.add(trial(nester, order, seconds, seed));
                if (repeat) {
                    again.add(trial(nester, order, seconds, seed));
                }
            }
            String name = Summary.printable(order.order().id());
            add(table, cold, new Series(name, first));
            if (repeat) {
                add(table, warm, new Series(name + ", again", again));
            }
        }
        print(table.row("mean", cold));
        if (repeat) {
            print(table.row("mean, again", warm));
        }
        writePlot(() ->
                ConvergencePlot.draw(cold.stream().map(BenchCommand::curve).toList(), seconds));
        return reportFaults(Stream.concat(cold.stream(), warm.stream()).toList());
    }

    private void add(BenchTable table, List<Series> all, Series series) {
        all.add(series);
        print(table.row(series.name(), List.of(series)));
    }

    private static ConvergencePlot.Curve curve(Series series) {
        return new ConvergencePlot.Curve(series.name(), time -> series.mean(trial -> trial.utilizationAt(time)));
    }

    private int reportFaults(List<Series> all) {
        List<String> faults = all.stream()
                .flatMap(series -> series.trials().stream()
                        .flatMap(trial -> trial.faults().stream().limit(1))
                        .map(fault -> "nestline: " + series.name() + " failed verification. " + fault.message()))
                .toList();
        faults.forEach(this::remark);
        return faults.isEmpty() ? ExitCode.COMPLETE : ExitCode.FAILED;
    }

    private void checkOptions() {
        if (inputs.isEmpty() && experiment == null) {
            throw new BadUsage("Name the orders to measure, or an --experiment.");
        }
        SearchFlags.check(givenSeconds, threads);
        if (givenSeeds != null && givenSeeds < 1) {
            throw new BadUsage("--seeds", givenSeeds, "at least 1");
        }
        if (scale < 1 || scale > 1000) {
            throw new BadUsage("--scale", scale, "from 1 to 1000");
        }
    }
}
