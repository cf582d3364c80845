package io.nestline.pipeline.intake;

import io.nestline.pipeline.stored.OrderBatch;
import java.time.Duration;
import java.util.Objects;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Empties format 1's store and topic of pools. Their orders go on through its lanes, where {@link EarlierJobs} finds them. */
final class EarlierPools extends Step {
    static final String NAME = "pooler";
    static final String STORE = "pools";

    private @Nullable Cancellable alarm;

    EarlierPools(IntakeContext intake) {
        super(NAME, intake);
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> context) {
        super.init(context);
        try (var members = store().all()) {
            // Nothing can be sent before the task runs.
            alarm = members.hasNext()
                    ? context.schedule(Duration.ofMillis(1), PunctuationType.WALL_CLOCK_TIME, now -> passOnOne())
                    : null;
        }
    }

    /** One at a time, so that no transaction grows large. */
    private void passOnOne() {
        try (var members = store().all()) {
            if (members.hasNext()) {
                passOn(OrderBatch.read(store().delete(members.next().key)).orElseThrow());
                context().commit();
            } else if (alarm != null) {
                alarm.cancel();
            }
        }
    }

    @Override
    void take(Record<byte[], byte[]> record) {
        OrderBatch.read(record.value())
                .filter(batch -> batch.summary() != null)
                .ifPresentOrElse(this::passOn, () -> refuseUnreadable(record));
    }

    /** The first release made sure that the order fits its lane without the summary. */
    private void passOn(OrderBatch batch) {
        String topic = topics.jobs(Objects.requireNonNull(batch.summary()).lane());
        String id = batch.first().orderId();
        var message = batch.message(topic, id);
        send(intake.fits().test(message) ? message : new OrderBatch(null, batch.sendings()).message(topic, id));
    }

    private KeyValueStore<String, byte[]> store() {
        return context().getStateStore(STORE);
    }
}
