package io.nestline.pipeline.intake;

import io.nestline.job.PoolTerms;
import io.nestline.pipeline.Parcel;
import io.nestline.pipeline.Sending;
import io.nestline.pipeline.Ticket;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Holds orders that may share sheets until their pool is full or due, and then makes them one job. */
final class Pooler extends Step {
    static final String NAME = "pooler";

    /** Holds each waiting parcel under its pool's key, a slash, and its number in the pool. */
    static final String STORE = "pools";

    private static final int MOST_BYTES = 12 << 20;

    private final Map<String, OpenPool> pools = new HashMap<>();
    private final AtomicInteger waiting;
    private @Nullable Cancellable alarm;

    /** {@code waiting} counts the orders in the pools of all this process's tasks. */
    Pooler(Means means, AtomicInteger waiting) {
        super(NAME, means);
        this.waiting = waiting;
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> context) {
        super.init(context);
        forget();
        try (var stored = store().all()) {
            stored.forEachRemaining(member -> {
                Ticket ticket = Parcel.read(member.value).map(Parcel::ticket).orElseThrow();
                count(member.key.substring(0, member.key.lastIndexOf('/')), ticket, member.value.length);
            });
        }
        setAlarm();
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        parcel(record).ifPresent(parcel -> {
            Ticket ticket = Objects.requireNonNull(parcel.ticket());
            PoolTerms terms = Objects.requireNonNull(ticket.pool());
            String key = terms.key() + "/" + ticket.lane();
            int size = record.value().length;
            OpenPool earlier = pools.get(key);
            if (earlier != null
                    && !earlier.hasRoomFor(
                            terms, size, Math.min(MOST_BYTES, means.limits().of(topics.jobs(ticket.lane())) / 2))) {
                release(key);
            }
            OpenPool pool = count(key, ticket, size);
            store().put(key + "/" + pool.orders(), record.value());
            if (pool.isFull(terms, means.settings().poolSheets())) {
                release(key);
            }
            setAlarm();
        });
    }

    private OpenPool count(String key, Ticket ticket, int size) {
        OpenPool pool = pools.computeIfAbsent(key, unused -> new OpenPool(ticket.lane()));
        pool.add(ticket, size);
        waiting.incrementAndGet();
        return pool;
    }

    private void release(String key) {
        OpenPool pool = Objects.requireNonNull(pools.remove(key));
        waiting.addAndGet(-pool.orders());
        List<Sending> members = IntStream.rangeClosed(1, pool.orders())
                .mapToObj(number -> Parcel.read(store().delete(key + "/" + number))
                        .orElseThrow()
                        .first())
                .toList();
        send(Parcel.job(members)
                .message(topics.jobs(pool.lane()), members.get(0).orderId()));
    }

    /** For the next deadline only, since every punctuation costs a transaction. */
    private void setAlarm() {
        if (alarm != null) {
            alarm.cancel();
        }
        OptionalLong next =
                pools.values().stream().mapToLong(OpenPool::deadline).min();
        alarm = next.isEmpty()
                ? null
                : context()
                        .schedule(
                                Duration.ofMillis(Math.max(1, next.getAsLong() - System.currentTimeMillis())),
                                PunctuationType.WALL_CLOCK_TIME,
                                this::releaseWhatIsDue);
    }

    private void releaseWhatIsDue(long now) {
        pools.entrySet().stream()
                .filter(pool -> pool.getValue().deadline() <= now)
                .map(Map.Entry::getKey)
                .toList()
                .forEach(this::release);
        setAlarm();
    }

    private KeyValueStore<String, byte[]> store() {
        return context().getStateStore(STORE);
    }

    private void forget() {
        pools.values().forEach(pool -> waiting.addAndGet(-pool.orders()));
        pools.clear();
    }

    @Override
    public void close() {
        forget();
    }
}
