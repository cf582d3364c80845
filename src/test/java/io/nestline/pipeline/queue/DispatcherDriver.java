package io.nestline.pipeline.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.job.pool.PoolTerms;
import io.nestline.job.stock.InventoryTerms;
import io.nestline.message.CommandMessage;
import io.nestline.message.InventoryItem;
import io.nestline.message.ReplyMessage;
import io.nestline.pipeline.Lane;
import io.nestline.pipeline.kafka.Archive;
import io.nestline.pipeline.stored.Command;
import io.nestline.pipeline.stored.Instruction;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueueEvent.State;
import io.nestline.pipeline.stored.QueueSnapshot;
import io.nestline.pipeline.stored.QueuedOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plays workers and intake to a dispatcher. Every event also passes through its stored form. */
abstract class DispatcherDriver implements Outbox {
    static final int ATTEMPTS = 2;
    static final Duration MEMORY = Duration.ofHours(1);

    final Map<String, byte[]> stored = new HashMap<>();
    final Map<String, InventoryItem> shown = new TreeMap<>();
    final List<String> said = new ArrayList<>();
    final Map<String, Instruction> latest = new HashMap<>();
    final Map<String, Map<Lane, QueueEvent.Slot>> slots = new HashMap<>();
    final List<Long> revoking = new ArrayList<>();
    Dispatcher dispatcher = new Dispatcher(List.of(), this, ATTEMPTS, 8, MEMORY);
    QueueSnapshot snapshot;
    long now = 1_000_000;

    @Override
    public void store(String key, byte[] value) {
        stored.compute(key, (unused, old) -> value);
    }

    @Override
    public void showStock(String id, InventoryItem item) {
        shown.compute(id, (unused, old) -> item);
    }

    @Override
    public void assign(String session, Instruction instruction) {
        latest.put(session + instruction.lane(), instruction);
        String orders = instruction.orders() == null
                ? ""
                : instruction.orders().stream()
                        .map(order -> " " + order.orderId())
                        .collect(Collectors.joining());
        said.add(session + " " + (instruction.failure() == null ? instruction.action() : "FAIL") + orders);
    }

    @Override
    public void answerCancelled(QueuedOrder order) {
        said.add("cancelled " + order.orderId());
    }

    @Override
    public void reply(Command command, ReplyMessage.Verdict verdict, String detail) {
        said.add(verdict.toString());
    }

    @Override
    public void tick() {
        take(new QueueEvent.Tick());
    }

    @Override
    public void show(QueueSnapshot snapshot) {
        this.snapshot = snapshot;
    }

    @Override
    public void revoke(String instance, Map<Lane, Long> leases) {
        leases.values().stream().filter(lease -> !revoking.contains(lease)).forEach(revoking::add);
    }

    void take(QueueEvent event) {
        dispatcher.take(QueueEvent.FORMAT.read(QueueEvent.FORMAT.write(event)).orElseThrow(), ++now);
    }

    void arrive(String id, Lane lane, int priority, long sentAt, PoolTerms pool) {
        arrive(id, lane, priority, sentAt, pool, null);
    }

    void arrive(String id, Lane lane, int priority, long sentAt, PoolTerms pool, InventoryTerms inventory) {
        take(new QueueEvent.Arrival(List.of(new QueuedOrder(
                id,
                "orders:0:0",
                new Archive.Place("t", 0, 0),
                100,
                sentAt,
                now,
                List.of(),
                lane,
                priority,
                10,
                pool,
                now + 60_000,
                inventory))));
    }

    void arrive(String id, Lane lane) {
        arrive(id, lane, 0, now, null);
    }

    void pool(String... ids) {
        Stream.of(ids).forEach(id -> arrive(id, Lane.SHORT, 0, now, new PoolTerms("oak", 1, 10, 1000, 1, 1)));
    }

    void command(CommandMessage.Kind kind, String id) {
        take(new QueueEvent.Control(
                new Command(CommandMessage.of(kind, id), "commands:0:0", now), QueuedOrder.key(id, "orders:0:0")));
    }

    long lease(String worker, Lane lane) {
        return latest.containsKey(worker + lane) ? latest.get(worker + lane).lease() : 0;
    }

    void beat(String worker, Lane lane, State state) {
        beat(worker, new QueueEvent.Slot(lane, state, lease(worker, lane), 1, false, null));
    }

    void beat(String worker, QueueEvent.Slot slot) {
        slots.computeIfAbsent(worker, unused -> new TreeMap<>()).put(slot.lane(), slot);
        take(new QueueEvent.Heartbeat(
                worker, worker, List.copyOf(slots.get(worker).values())));
    }

    void complete(String worker, Lane lane) {
        beat(worker, lane, State.NESTING);
        take(new QueueEvent.Done(lease(worker, lane), List.of(), false));
        beat(worker, lane, State.IDLE);
    }

    void waitSeconds(int seconds) {
        for (int second = 0; second < seconds; second++) {
            now += 1000;
            dispatcher.wake(now);
        }
    }

    void fence() {
        take(new QueueEvent.Revoked(revoking));
        take(new QueueEvent.Fenced(revoking));
        revoking.clear();
    }

    void failOver() {
        dispatcher = new Dispatcher(List.copyOf(stored.values()), this, ATTEMPTS, 8, MEMORY);
    }

    void assertSaid(String... lines) {
        assertThat(said).containsExactly(lines);
        said.clear();
    }
}
