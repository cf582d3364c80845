package io.nestline.pipeline.worker;

import io.nestline.engine.Outcome;
import io.nestline.job.NestJob;
import io.nestline.job.pool.Pool;
import io.nestline.job.result.JobOutput;
import io.nestline.job.stock.Booking;
import io.nestline.job.stock.StoredStock;
import io.nestline.message.ResultMessage;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.json.Digests;
import io.nestline.message.json.MessageJson;
import io.nestline.message.order.OrderDocument;
import io.nestline.pipeline.SampleOrder;
import io.nestline.pipeline.stored.Allotment;
import io.nestline.pipeline.stored.Answer;
import io.nestline.pipeline.stored.Sending;
import io.nestline.reading.OrderReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Nests a job, be it one order or a pool. Whatever goes wrong short of a crash comes back as a publication. */
record JobRunner(NestJob job, ProgressFeed progress, IntSupplier mostLayoutBytes) {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);

    /** Loads the classes that a job needs, which on a busy machine takes seconds that no order should wait for. */
    void warmUp() {
        var unused = MessageJson.read(
                MessageJson.write(job.run(OrderReader.read(SampleOrder.json())).result()), ResultMessage.class);
    }

    /**
     * @param onStart gets what is about to be searched, be it an order or a pool, and may change how
     * @param keep gets each better nesting. Only what it keeps is announced, so that progress does not fall back when
     *     the job is handed to another worker
     */
    Publication run(
            List<Sending> sendings,
            @Nullable Allotment allotment,
            BooleanSupplier cancelled,
            UnaryOperator<OrderDocument> onStart,
            Predicate<Outcome> keep) {
        // The first layout comes at once, so a long search is not spent on stock that may be too little.
        AtomicBoolean tooLittle = new AtomicBoolean();
        Consumer<Outcome> stockCheck = better -> {
            if (allotment != null && !allotment.last() && !better.nesting().isComplete()) {
                tooLittle.set(true);
            }
        };
        Function<OrderDocument, JobOutput> nest = document -> {
            try (ProgressFeed.Ticker ticker = progress.start(sendings)) {
                return job.run(
                        onStart.apply(document),
                        mostLayoutBytes.getAsInt(),
                        () -> tooLittle.get() || cancelled.getAsBoolean(),
                        stockCheck.andThen(better -> {
                            if (keep.test(better)) {
                                ticker.accept(better);
                            }
                        }));
            }
        };
        try {
            List<OrderDocument> orders = sendings.stream()
                    .map(sending -> OrderReader.read(sending.order()))
                    .map(order -> allotment == null ? order : StoredStock.add(order, allotment.stock()))
                    .toList();
            Publication publication =
                    orders.size() > 1 ? pooled(sendings, orders, nest) : alone(sendings.get(0), orders.get(0), nest);
            return tooLittle.get() ? Publication.TOO_LITTLE_STOCK : publication;
        } catch (InvalidOrderException refusal) {
            // Intake passed it, so this worker has other settings or another version.
            return sendings.size() > 1
                    ? Publication.apart(sendings)
                    : Publication.of(Answer.rejected(sendings.get(0), refusal.errors()));
        } catch (RuntimeException | AssertionError | VirtualMachineError fault) {
            LOG.errorf(
                    fault, "The order at %s failed.", sendings.get(0).source().place());
            return Publication.failed(sendings, "Nestline failed on this order: " + fault);
        }
    }

    private static Publication alone(Sending sending, OrderDocument order, Function<OrderDocument, JobOutput> nest) {
        JobOutput output = nest.apply(order);
        return Publication.of(
                List.of(Answer.of(sending, output.result())),
                output.layouts(),
                output.metrics(),
                Booking.of(order, output.layouts()));
    }

    /** Pooling must never leave an order worse off, so any that it does not complete goes back into the lane alone. */
    private static Publication pooled(
            List<Sending> sendings, List<OrderDocument> orders, Function<OrderDocument, JobOutput> nest) {
        // Possible only if a pool waits for longer than ids are remembered.
        if (sendings.stream().map(Sending::orderId).distinct().count() < sendings.size()) {
            return Publication.apart(sendings);
        }
        String members = sendings.stream()
                .map(sending -> sending.source().place() + "@" + sending.receivedAt())
                .collect(Collectors.joining(" "));
        Pool pool = new Pool(
                "pool-" + Digests.of(members.getBytes(StandardCharsets.UTF_8)).substring(0, 16), orders);
        JobOutput output = nest.apply(pool.document());
        if (!output.result().status().isNested()) {
            return Publication.apart(sendings);
        }
        Set<String> leftShort = pool.leftShort(output);
        if (!leftShort.isEmpty()) {
            Map<Integer, List<Sending>> jobs = IntStream.range(0, sendings.size())
                    .boxed()
                    .collect(Collectors.groupingBy(
                            at -> leftShort.contains(orders.get(at).order().id()) ? at : -1,
                            Collectors.mapping(sendings::get, Collectors.toList())));
            return Publication.again(List.copyOf(jobs.values()));
        }
        Pool.Shares shares = pool.divide(output);
        List<Answer> answers = IntStream.range(0, sendings.size())
                .mapToObj(at -> Answer.of(sendings.get(at), shares.results().get(at)))
                .toList();
        return Publication.of(
                answers, shares.layouts(), shares.metrics(), Booking.of(pool.document(), shares.layouts()));
    }
}
