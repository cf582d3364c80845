package io.nestline.pipeline.stored;

import io.nestline.job.stock.Booking;
import io.nestline.message.LayoutStatusMessage;
import io.nestline.pipeline.Lane;
import io.nestline.pipeline.kafka.Archive;
import io.nestline.pipeline.kafka.Topics;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** What the dispatcher hears. The order of these in their one partition decides every race. */
public sealed interface QueueEvent {
    TaggedJson<QueueEvent> FORMAT = new TaggedJson<>(
            QueueEvent.class,
            Map.ofEntries(
                    Map.entry("arrival", Arrival.class),
                    Map.entry("control", Control.class),
                    Map.entry("heartbeat", Heartbeat.class),
                    Map.entry("done", Done.class),
                    Map.entry("tick", Tick.class),
                    Map.entry("revoked", Revoked.class),
                    Map.entry("fenced", Fenced.class),
                    Map.entry("restock", Restock.class),
                    Map.entry("reserved", Reserved.class),
                    Map.entry("settled", Settled.class),
                    Map.entry("released", Released.class)));

    /** One order, or several that are to be nested together. */
    record Arrival(List<QueuedOrder> orders) implements QueueEvent {}

    /** A command for the order with that {@link QueuedOrder#key}. */
    record Control(Command command, String order) implements QueueEvent {}

    /**
     * How a process's workers stand. It is sent at every change and every two seconds.
     *
     * @param session differs for each start of a process
     * @param instance ends its transactional ids
     */
    record Heartbeat(String session, String instance, List<Slot> slots) implements QueueEvent {}

    /**
     * One lane of a process.
     *
     * @param lease the latest that it has heard of
     * @param epoch of the producer that it would commit with
     * @param unconfirmed whether it waits to hear that this producer may
     * @param saved the latest checkpoint under that lease
     */
    record Slot(
            Lane lane,
            State state,
            long lease,
            int epoch,
            boolean unconfirmed,
            @Nullable Saved saved) {}

    /** Where a {@link Checkpoint} lies, and its seconds. */
    record Saved(Archive.Place place, double seconds) {}

    /** In any state but nesting, the worker will never commit under that lease. */
    enum State {
        IDLE,
        NESTING,
        UNAVAILABLE
    }

    /**
     * Part of the transaction that answers a job.
     *
     * @param requeued new jobs, each as the keys of its orders
     * @param wantsMoreStock if so, nothing is answered, and the job waits again for a larger allotment
     */
    record Done(long lease, List<List<String>> requeued, boolean wantsMoreStock) implements QueueEvent {}

    /** A command that changes the inventory. */
    record Restock(Command command) implements QueueEvent {}

    /** Of the transaction that publishes the layout, and before its {@link Done}. */
    record Reserved(Booking booking) implements QueueEvent {}

    /** A layout is cut or withdrawn. */
    record Settled(LayoutStatusMessage status) implements QueueEvent {}

    /** The cancel from that source has been carried out, and has freed all that it will. */
    record Released(String source) implements QueueEvent {}

    /** A second has passed. Silence is counted in these, so that neither an outage nor a backlog looks like it. */
    record Tick() implements QueueEvent {}

    /** From here on, these leases are not confirmed to their worker. */
    record Revoked(List<Long> leases) implements QueueEvent {}

    /** No producer can commit under these leases any more. One that did has its {@link Done} before this. */
    record Fenced(List<Long> leases) implements QueueEvent {}

    default ProducerRecord<byte[], byte[]> toQueue(Topics topics) {
        // The topic is compacted, so only what may be superseded shares a key.
        String key = this instanceof Heartbeat heartbeat
                ? heartbeat.session
                : this instanceof Tick ? "tick" : UUID.randomUUID().toString();
        return new ProducerRecord<>(topics.queueEvents(), 0, key.getBytes(StandardCharsets.UTF_8), FORMAT.write(this));
    }
}
