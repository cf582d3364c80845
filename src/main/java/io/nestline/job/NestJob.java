package io.nestline.job;

import io.nestline.engine.Nester;
import io.nestline.engine.Outcome;
import io.nestline.engine.StopRule;
import io.nestline.engine.Strategy;
import io.nestline.job.files.MachineSetup;
import io.nestline.job.files.UnsoundProgramException;
import io.nestline.job.result.JobOutput;
import io.nestline.job.result.Messages;
import io.nestline.machine.Machines;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.order.OrderDocument;
import io.nestline.message.order.SearchOptions;
import io.nestline.methods.Strategies;
import io.nestline.model.Order;
import io.nestline.model.RemnantSize;
import io.nestline.verify.Fault;
import io.nestline.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Nests an order, verifies the nesting and makes its messages. It may run several orders at once. */
public final class NestJob {
    private static final int MOST_FAULTS_REPORTED = 10;

    /** What finds the nesting. The job trusts nothing that it returns. */
    @FunctionalInterface
    interface Search {
        Outcome nest(Order order, Strategy strategy, StopRule stop, long seed, Consumer<Outcome> onImprovement);
    }

    private final Search search;
    private final Supplier<Machines> machines;
    private final RemnantSize leastRemnant;

    /** The machines are asked for only by an order that needs one. The shop's least remnant is in millimetres. */
    public NestJob(Nester nester, Supplier<Machines> machines, RemnantSize leastRemnant) {
        this(nester::nest, machines, leastRemnant);
    }

    public NestJob(Nester nester, Supplier<Machines> machines) {
        this(nester, machines, RemnantSize.DEFAULT);
    }

    NestJob(Search search, Supplier<Machines> machines) {
        this(search, machines, RemnantSize.DEFAULT);
    }

    private NestJob(Search search, Supplier<Machines> machines, RemnantSize leastRemnant) {
        this.search = search;
        this.machines = machines;
        this.leastRemnant = leastRemnant;
    }

    /**
     * Checks what reading an order cannot, as it depends on this installation's settings or on the verifier.
     *
     * @throws InvalidOrderException if its machine cannot give the G-code that it asks for, or its fixed parts break a rule
     */
    public static void check(OrderDocument document, Supplier<Machines> machines) {
        FixedCheck.require(
                MachineSetup.of(document, machines).completed(document).order());
    }

    /**
     * A fault in the search gives a {@code failed} result, not an exception.
     *
     * @param cancelled once true, the search ends and its best nesting so far is the result
     * @param onImprovement called from the search threads with each better nesting, which is not verified yet
     * @throws InvalidOrderException at once, if its machine cannot give the G-code that it asks for, or its fixed parts break a rule
     */
    public JobOutput run(OrderDocument given, BooleanSupplier cancelled, Consumer<Outcome> onImprovement) {
        return run(given, Long.MAX_VALUE, cancelled, onImprovement);
    }

    /** As above, but layouts leave out the files that would take them past that size. */
    public JobOutput run(
            OrderDocument given, long mostLayoutBytes, BooleanSupplier cancelled, Consumer<Outcome> onImprovement) {
        MachineSetup setup = MachineSetup.of(given, machines);
        OrderDocument document = setup.completed(given);
        FixedCheck.require(document.order());
        SearchOptions options = document.search();
        boolean choosesSide = SideChoice.appliesTo(document);
        StopRule stop =
                stopRule(options, choosesSide ? 1 - SideChoice.SHARE : 1).or(StopRule.when(cancelled));
        Fallbacks fallbacks = new Fallbacks();
        // What depends on the order alone is prepared beside the search, so that little is left for after the limit.
        CompletableFuture<Messages> messages = CompletableFuture.supplyAsync(
                () -> new Messages(document, setup, setup.remnantFinder(document, leastRemnant), mostLayoutBytes));
        try {
            ToolRoom room = new ToolRoom(
                    document.order(), setup.widestKerf(document.order().units()));
            SearchPrices prices =
                    new SearchPrices(room.forTheSearch(), document.stockTerms().inventory());
            EarlierResult earlier = new EarlierResult(prices.forTheSearch());
            Strategy strategy = Strategies.named(options.strategy(), options.parameters());
            Outcome outcome =
                    earlier.atLeast(search.nest(earlier.forTheSearch(), strategy, stop, options.seed(), found -> {
                        Outcome better = room.restored(prices.restored(earlier.atLeast(found)));
                        fallbacks.add(better);
                        onImprovement.accept(better);
                    }));
            if (choosesSide && !cancelled.getAsBoolean()) {
                outcome = new SideChoice(prices.forTheSearch(), setup.remnantFinder(document, leastRemnant))
                        .improve(
                                outcome,
                                (sheet, share) -> search.nest(
                                        sheet,
                                        strategy,
                                        stopRule(options, share).or(StopRule.when(cancelled)),
                                        options.seed(),
                                        found -> {}));
            }
            List<String> warnings = new ArrayList<>(room.warnings());
            warnings.addAll(prices.warnings());
            warnings.addAll(earlier.warnings());
            if (cancelled.getAsBoolean()) {
                warnings.add("The search was stopped early; this is the best layout that it had found.");
            }
            return verified(document, messages.join(), room.restored(prices.restored(outcome)), fallbacks, warnings);
        } catch (UnsoundProgramException unsound) {
            return Messages.failed(document, List.of(String.valueOf(unsound.getMessage())));
        } catch (RuntimeException | AssertionError | StackOverflowError problem) {
            StackTraceElement[] trace = problem.getStackTrace();
            return Messages.failed(
                    document, List.of("Nesting failed: " + problem + (trace.length == 0 ? "" : " at " + trace[0])));
        } catch (OutOfMemoryError problem) {
            return Messages.failed(
                    document, List.of("Nesting ran out of memory. Give Java a larger heap, or split the order."));
        }
    }

    private static JobOutput verified(
            OrderDocument document, Messages messages, Outcome last, Fallbacks fallbacks, List<String> warnings) {
        List<Fault> faults = Verifier.check(document.order(), last.nesting());
        if (faults.isEmpty()) {
            return messages.nested(last, warnings);
        }
        for (Outcome earlier : fallbacks.bestFirst()) {
            if (Verifier.check(document.order(), earlier.nesting()).isEmpty()) {
                warnings.add("The tightest layout failed verification, so an earlier one that passed is given. "
                        + faults.get(0).message());
                return messages.nested(last.withNesting(earlier.nesting()), warnings);
            }
        }
        return Messages.failed(
                document,
                faults.stream()
                        .limit(MOST_FAULTS_REPORTED)
                        .map(fault -> "No layout passed verification. " + fault.message())
                        .toList());
    }

    private static StopRule stopRule(SearchOptions options, double share) {
        StopRule clock = StopRule.after(Duration.ofNanos(Math.round(share * options.timeLimitSeconds() * 1e9)));
        Long evaluations = options.maxEvaluations();
        return evaluations == null
                ? clock
                : StopRule.afterEvaluations(share == 1 ? evaluations : Math.max(1, Math.round(share * evaluations)))
                        .or(clock);
    }
}
