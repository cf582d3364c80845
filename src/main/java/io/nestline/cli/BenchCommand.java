package io.nestline.cli;

import io.nestline.bench.BenchTable;
import io.nestline.bench.Series;
import io.nestline.bench.Trial;
import io.nestline.engine.Nester;
import io.nestline.engine.TypeCache;
import io.nestline.message.InvalidOrderException;
import io.nestline.message.OrderReader;
import io.nestline.message.SearchOptions;
import io.nestline.model.Order;
import io.nestline.output.ConvergencePlot;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        header = "Measures the engine on a folder of orders.",
        description =
                "Prints a Markdown table: net utilisation (mean, standard deviation and by time), time to the first "
                        + "layout, time spent building cache entries, evaluations a second and peak heap. The JVM is warmed "
                        + "up first, and each run starts with an empty type cache. Run it on an idle machine.",
        footer = "%nExample:%n  nestline bench examples --time 5 --seeds 3 --plot convergence.svg",
        sortOptions = false)
final class BenchCommand implements Callable<Integer> {
    private static final Duration WARM_UP = Duration.ofMillis(700);
    private static final int MOST_WARM_UPS = 6;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Parameters(paramLabel = "ORDER", arity = "1..*", description = "Order files, or folders of .json orders.")
    private List<Path> inputs = List.of();

    @Option(names = "--time", paramLabel = "S", description = "Seconds for each run (default: 10).")
    private double seconds = SearchOptions.DEFAULT.timeLimitSeconds();

    @Option(names = "--seeds", paramLabel = "N", description = "Runs for each order, seeded 1 to N (default: 3).")
    private int seeds = 3;

    @Option(names = "--threads", paramLabel = "N", description = "Search threads (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--scale", paramLabel = "N", description = "Multiply the quantities of parts and stock by N.")
    private int scale = 1;

    @Option(names = "--repeat", description = "Run each order again on the cache that it filled, as a row of its own.")
    private boolean repeat;

    @Option(names = "--plot", paramLabel = "FILE", description = "Write the convergence plot to this SVG file.")
    private @Nullable Path plot;

    @Override
    public Integer call() {
        checkOptions();
        PrintWriter err = command.commandLine().getErr();
        List<Order> orders = new ArrayList<>();
        Path current = inputs.get(0);
        try {
            for (Path input : inputs) {
                current = input;
                for (Path file : filesOf(input)) {
                    current = file;
                    orders.add(
                            OrderReader.read(InputFiles.readOrder(file)).order().times(scale));
                }
            }
            if (plot != null) {
                current = plot;
                // Found out now, and not after the benchmark.
                Files.writeString(plot, "");
            }
            return measure(orders);
        } catch (IOException problem) {
            return InputFiles.refuse(err, current.equals(plot) ? "write to" : "read", current, problem);
        } catch (InvalidOrderException refusal) {
            return InputFiles.refuse(err, current, refusal);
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

    private int measure(List<Order> orders) throws IOException {
        Duration limit = Duration.ofNanos(Math.round(seconds * 1e9));
        for (int index = 0; index < MOST_WARM_UPS; index++) {
            Order order = orders.get(index * orders.size() / MOST_WARM_UPS);
            Trial.run(
                    new Nester(TypeCache.forHeap(), threads), order, limit.compareTo(WARM_UP) < 0 ? limit : WARM_UP, 0);
        }
        int longest =
                orders.stream().mapToInt(order -> order.id().length()).max().orElseThrow();
        BenchTable table = new BenchTable(seconds, Math.max(4, longest) + (repeat ? ", again".length() : 0));
        print(table.heading());
        List<Series> cold = new ArrayList<>();
        List<Series> warm = new ArrayList<>();
        for (Order order : orders) {
            List<Trial> first = new ArrayList<>();
            List<Trial> again = new ArrayList<>();
            for (int seed = 1; seed <= seeds; seed++) {
                Nester nester = new Nester(TypeCache.forHeap(), threads);
                first.add(Trial.run(nester, order, limit, seed));
                if (repeat) {
                    again.add(Trial.run(nester, order, limit, seed));
                }
            }
            add(table, cold, new Series(Summary.printable(order.id()), first));
            if (repeat) {
                add(table, warm, new Series(Summary.printable(order.id()) + ", again", again));
            }
        }
        print(table.row("mean", cold));
        if (repeat) {
            print(table.row("mean, again", warm));
        }
        if (plot != null) {
            Files.writeString(
                    plot,
                    ConvergencePlot.draw(cold.stream().map(BenchCommand::curve).toList(), seconds));
        }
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
        faults.forEach(fault -> command.commandLine().getErr().println(Summary.printable(fault)));
        return faults.isEmpty() ? ExitCode.COMPLETE : ExitCode.FAILED;
    }

    private void print(String line) {
        command.commandLine().getOut().println(line);
        command.commandLine().getOut().flush();
    }

    private void checkOptions() {
        SearchFlags.checkSeconds(command, seconds);
        SearchFlags.checkThreads(command, threads);
        if (seeds < 1) {
            throw new ParameterException(command.commandLine(), "--seeds is " + seeds + ", but must be at least 1.");
        }
        if (scale < 1 || scale > 1000) {
            throw new ParameterException(
                    command.commandLine(), "--scale is " + scale + ", but must be from 1 to 1000.");
        }
    }
}
