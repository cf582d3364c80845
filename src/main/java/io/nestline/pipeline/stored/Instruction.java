package io.nestline.pipeline.stored;

import io.nestline.pipeline.Lane;
import io.nestline.pipeline.kafka.Topics;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * What a worker is to do under a lease. It is said again whenever a heartbeat shows that it has not been heard.
 *
 * @param epoch of the one producer that may commit the job
 * @param orders absent if the worker has them
 * @param failure present if the job is not to be nested, but failed with this reason
 * @param saved present if an earlier worker got some way
 * @param claims come with the orders, and are in their order
 * @param allotment comes with the orders, if they use the inventory
 */
public record Instruction(
        Lane lane,
        long lease,
        Action action,
        int epoch,
        @Nullable List<QueuedOrder> orders,
        @Nullable String failure,
        QueueEvent.@Nullable Saved saved,
        @Nullable Claims claims,
        @Nullable Allotment allotment) {
    public static final TaggedJson<Instruction> FORMAT =
            new TaggedJson<>(Instruction.class, Map.of("assignment", Instruction.class));

    /** The last two take the lease away. */
    public enum Action {
        NEST,
        /** End the search with its best layout. */
        FINISH,
        DROP,
        /** The commit that seemed to fail has succeeded. */
        DONE
    }

    public ProducerRecord<byte[], byte[]> toWorker(Topics topics, String session) {
        return new ProducerRecord<>(
                topics.assignments(), 0, session.getBytes(StandardCharsets.UTF_8), FORMAT.write(this));
    }
}
