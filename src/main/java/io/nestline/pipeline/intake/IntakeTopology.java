package io.nestline.pipeline.intake;

import io.nestline.pipeline.Lane;
import io.nestline.pipeline.kafka.Topics;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.StreamPartitioner;
import org.apache.kafka.streams.processor.api.ProcessorSupplier;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/** Wires the steps that run on Kafka Streams. Their order and the stores' names are part of what is stored, and must stay. */
final class IntakeTopology {
    private final Topology topology = new Topology();
    private final Topics topics;
    private final Backlog backlog;

    private IntakeTopology(IntakeContext intake) {
        topics = intake.topics();
        backlog = intake.backlog();
    }

    static Topology of(IntakeContext intake, BiConsumer<String, Map<Lane, Long>> fencer, Dispatch.Gauges gauges) {
        Topics topics = intake.topics();
        IntakeTopology wiring = new IntakeTopology(intake);
        wiring.add(
                Dispatch.NAME,
                topics.queueEvents(),
                () -> new Dispatch(intake, fencer, gauges),
                topics.queueEvents(),
                topics.assignments(),
                topics.snapshots(),
                topics.stock(),
                topics.orderStatus(),
                topics.layoutStanding(),
                topics.layoutStatus(),
                topics.clerkTasks(),
                topics.keptOrders(),
                topics.admitted(),
                topics.replies());
        wiring.add(
                Ledger.NAME,
                topics.admitted(),
                () -> new Ledger(intake),
                topics.queueEvents(),
                topics.admitted(),
                topics.progress(),
                topics.replies());
        wiring.add(
                EarlierPools.NAME,
                topics.pooling(),
                () -> new EarlierPools(intake),
                topics.jobs(Lane.SHORT),
                topics.jobs(Lane.LONG));
        var ids = Stores.persistentWindowStore(Ledger.STORE, intake.settings().remember(), Duration.ofMillis(1), false);
        return wiring.topology
                .addStateStore(Stores.windowStoreBuilder(ids, Serdes.ByteArray(), Serdes.ByteArray()), Ledger.NAME)
                .addStateStore(byKey(Dispatch.BOOK), Dispatch.NAME)
                .addStateStore(byKey(Dispatch.STORE), Dispatch.NAME)
                .addStateStore(byKey(EarlierPools.STORE), EarlierPools.NAME);
    }

    private static StoreBuilder<?> byKey(String name) {
        return Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(name), Serdes.String(), Serdes.ByteArray());
    }

    private void add(
            String name, String source, ProcessorSupplier<byte[], byte[], byte[], byte[]> step, String... ownSinks) {
        topology.addSource(backlog, source, source).addProcessor(name, step, source);
        StreamPartitioner<byte[], byte[]> first = (topic, key, value, partitions) -> Optional.of(Set.of(0));
        Stream.concat(Stream.of(ownSinks), Stream.of(topics.results(), topics.deadLetters()))
                .forEach(topic ->
                        topology.addSink(Step.sink(name, topic), topic, topics.isSerial(topic) ? first : null, name));
    }
}
