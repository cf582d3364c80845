package io.nestline.cli;

import io.nestline.engine.Nester;
import io.nestline.engine.TypeCache;
import io.nestline.job.JobOutput;
import io.nestline.job.NestJob;
import io.nestline.job.ResultFiles;
import io.nestline.message.InvalidOrderException;
import io.nestline.message.LayoutMessage;
import io.nestline.message.OrderDocument;
import io.nestline.message.OrderReader;
import io.nestline.message.ResultMessage;
import io.nestline.message.SearchOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "nest",
        header = "Nests one order here and now, without Kafka.",
        description =
                "Writes DIR/result.json and a drawing DIR/<layoutId>.svg for each layout, all verified. "
                        + "Ctrl-C ends the search early and keeps the best layout. Options override the order's own search settings.",
        footer = "%nExample:%n  nestline nest examples/steel-brackets.json --out out --time 5",
        sortOptions = false)
final class NestCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Parameters(paramLabel = "ORDER", description = "The order, as a JSON file.")
    private Path orderFile = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write; made if missing.")
    private Path directory = Path.of("");

    @Option(names = "--time", paramLabel = "S", description = "Seconds to search (default: the order's, else 10).")
    private @Nullable Double seconds;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the search (default: the order's, else 1).")
    private @Nullable Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Search threads (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--strategy", paramLabel = "NAME", description = "How to search: auto.")
    private @Nullable String strategy;

    @Option(
            names = "--max-evaluations",
            paramLabel = "N",
            description = "Stop after trying this many poses. With --threads 1 the result then repeats exactly, "
                    + "provided the time limit is not reached first.")
    private @Nullable Long maxEvaluations;

    @Override
    public Integer call() {
        checkOptions();
        PrintWriter err = command.commandLine().getErr();
        OrderDocument document;
        try {
            document = OrderReader.read(InputFiles.read(orderFile, OrderReader.MOST_BYTES));
        } catch (IOException problem) {
            return InputFiles.refuse(err, "read", orderFile, problem);
        } catch (InvalidOrderException refusal) {
            refusal.orderId().ifPresent(id -> save(ResultMessage.rejected(id, refusal.errors()), List.of()));
            return InputFiles.refuse(err, orderFile, refusal);
        }
        try {
            // Found out now, and not after a long search.
            if (!Files.isWritable(Files.createDirectories(directory))) {
                throw new AccessDeniedException(directory.toString());
            }
        } catch (IOException problem) {
            return InputFiles.refuse(err, "write to", directory, problem);
        }
        return Interruption.guard(
                stopRequested -> nest(document.withSearch(overridden(document.search())), stopRequested));
    }

    private int nest(OrderDocument document, BooleanSupplier stopRequested) {
        JobOutput output;
        try (ProgressLine progress = new ProgressLine(
                command.commandLine().getErr(), document.search().timeLimitSeconds())) {
            output = new NestJob(new Nester(TypeCache.forHeap(), threads)).run(document, stopRequested, progress::show);
        }
        if (!save(output.result(), output.layouts())) {
            return ExitCode.FAILED;
        }
        PrintWriter out = output.result().status().isNested()
                ? command.commandLine().getOut()
                : command.commandLine().getErr();
        Summary.print(out, output.result());
        out.println(Summary.printable("  saved in " + directory));
        out.flush();
        return ExitCode.of(output.result().status());
    }

    private boolean save(ResultMessage result, List<LayoutMessage> layouts) {
        try {
            ResultFiles.write(directory, result, layouts);
            return true;
        } catch (IOException problem) {
            InputFiles.refuse(command.commandLine().getErr(), "write to", directory, problem);
            return false;
        }
    }

    private SearchOptions overridden(SearchOptions own) {
        return new SearchOptions(
                own.strategy(),
                seconds == null ? own.timeLimitSeconds() : seconds,
                seed == null ? own.seed() : seed,
                maxEvaluations == null ? own.maxEvaluations() : maxEvaluations);
    }

    private void checkOptions() {
        if (seconds != null) {
            SearchFlags.checkSeconds(command, seconds);
        }
        SearchFlags.checkThreads(command, threads);
        if (maxEvaluations != null && maxEvaluations < 1) {
            throw misuse("--max-evaluations is " + maxEvaluations + ", but must be at least 1.");
        }
        if (strategy != null && !strategy.equals(SearchOptions.DEFAULT.strategy())) {
            throw misuse("The strategy \"" + strategy + "\" is not supported yet. Use --strategy auto.");
        }
        if (orderFile
                .toAbsolutePath()
                .normalize()
                .equals(directory.resolve(ResultFiles.RESULT).toAbsolutePath().normalize())) {
            throw misuse("The result would replace the order " + orderFile + ". Choose another --out.");
        }
    }

    private ParameterException misuse(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
