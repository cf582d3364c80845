package io.nestline.pipeline;

import static io.nestline.pipeline.Program.patiently;
import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.message.LayoutMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Three brokers, intake and workers, which are killed, paused or replaced while orders and commands flow, and
 * stock runs out. The long form is {@code -Dfault-rounds=4 -Dfault-orders=2000}.
 */
@Tag("long")
class FaultIT {
    private static final int ROUNDS = Integer.getInteger("fault-rounds", 1);
    private static final int ORDERS = Integer.getInteger("fault-orders", 50);
    private static final int FAULTS_PER_ROUND = 5;

    /** Three orders in ten want a board each. */
    private static final int BOARDS = ORDERS / 8;

    /** By chance the faults may strike one order several times, which is not what this test is about. */
    private static final Map<String, String> SETTINGS = Map.of("NESTLINE_ATTEMPTS", "20", "NESTLINE_DRAIN", "PT0S");

    private final List<Program> running = new ArrayList<>();

    /** By id; 0 for a bad order. */
    private final Map<String, Integer> copies = new HashMap<>();

    private final Set<String> cancelled = new HashSet<>();
    private final Set<String> finished = new HashSet<>();
    private final Set<String> fromStock = new HashSet<>();
    private final Set<String> cutLayouts = new HashSet<>();
    private final List<String> sent = new ArrayList<>();
    private final Random random = new Random(Long.getLong("seed", 1));
    private String kafka;

    @TempDir
    Path folder;

    @Test
    void everyOrderHasOneResultAndNoLayoutIsMissingOrDoubled() throws Exception {
        try (var brokers = new ThreeBrokers(folder);
                var peer = new Peer(brokers.address(), "nesting")) {
            kafka = brokers.address();
            patiently().ignoreExceptions().untilAsserted(() -> peer.createTopics(4, -1));
            try {
                Program intake = role("intake");
                Program veteran = role("short-worker").awaitReadiness(200);
                peer.store("{'id': 'board', 'material': 'walnut', 'quantity': " + BOARDS
                        + ", 'shape': {'type': 'rectangle', 'width': 100, 'height': 100}}");
                peer.awaitAtLeast(1, peer.topics.stock());
                for (int round = 0; round < ROUNDS; round++) {
                    Program newcomer = role("worker");
                    sendSome(peer, false);
                    newcomer.awaitReadiness(200);

                    freezeUntilItsJobIsTaken(newcomer, peer);

                    sendSome(peer, false);
                    veteran.kill();
                    intake.kill();
                    intake = role("intake");
                    veteran = role("short-worker");

                    sendSome(peer, false);
                    brokers.killOne();

                    sendSome(peer, false);
                    newcomer.terminate();
                    brokers.revive();
                }
                patiently()
                        .atMost(Program.PATIENCE.multipliedBy(1 + ORDERS / 200))
                        .pollInterval(Duration.ofMillis(500))
                        .until(() -> peer.results().size() >= copies.size());
                peer.awaitEmptyQueue();
                check(peer);
            } finally {
                running.forEach(Program::close);
            }
        }
    }

    /** Only this worker takes long orders, so it is sure to have a search, and to wake to a lease that it has lost. */
    private void freezeUntilItsJobIsTaken(Program worker, Peer peer) throws Exception {
        String held = "order-" + copies.size();
        sendSome(peer, true);
        patiently()
                .until(() ->
                        peer.inQueue(held).filter(row -> row.endsAt() != null).isPresent());
        long starts = peer.starts(held);
        worker.signal("STOP");
        patiently()
                .until(() ->
                        peer.inQueue(held).filter(row -> row.place() != null).isPresent());
        worker.signal("CONT");
        peer.awaitStarts(held, starts + 1);
        finished.add(held);
        peer.finish(held);
    }

    private void check(Peer peer) throws Exception {
        List<ResultMessage> results = peer.results();
        assertThat(results)
                .extracting(ResultMessage::orderId)
                .hasSize(ORDERS)
                .containsExactlyInAnyOrderElementsOf(copies.keySet());
        assertThat(results)
                .anyMatch(result -> result.pool() != null)
                .anyMatch(result -> result.status() == Status.PARTIAL)
                .anyMatch(result -> result.status() == Status.CANCELLED);
        for (ResultMessage result : results) {
            String id = result.orderId();
            if (result.status() == Status.CANCELLED) {
                assertThat(cancelled).contains(id);
            } else if (fromStock.contains(id)) {
                assertThat(result.status()).as(id).isIn(Status.COMPLETE, Status.PARTIAL);
                copies.put(id, copies.get(id) - result.metrics().partsUnplaced());
            } else {
                assertThat(result.status()).as(id).isEqualTo(copies.get(id) == 0 ? Status.REJECTED : Status.COMPLETE);
            }
            assertThat(result.warnings().isEmpty()
                            || finished.contains(id)
                            || result.pool() != null
                            || fromStock.contains(id))
                    .as("only finish cuts %s short", id)
                    .isTrue();
        }
        List<ResultMessage> nested =
                results.stream().filter(result -> result.status().isNested()).toList();
        List<LayoutMessage> layouts = peer.layouts();
        assertThat(layouts)
                .extracting(LayoutMessage::layoutId)
                .containsExactlyInAnyOrderElementsOf(nested.stream()
                        .flatMap(result -> result.layouts().stream())
                        .map(ResultMessage.LayoutRow::layoutId)
                        .collect(Collectors.toSet()));
        Map<String, Integer> cut = new HashMap<>();
        layouts.forEach(layout -> layout.cutting()
                .placements()
                .forEach(placement ->
                        cut.merge(placement.orderId(), layout.cutting().repeat(), Integer::sum)));
        assertThat(cut)
                .isEqualTo(nested.stream()
                        .map(ResultMessage::orderId)
                        .filter(id -> copies.get(id) > 0)
                        .collect(Collectors.toMap(id -> id, copies::get)));
        List<String> unwanted = layouts.stream()
                .filter(layout -> layout.cutting().placements().stream()
                        .allMatch(placement -> cancelled.contains(placement.orderId())))
                .map(LayoutMessage::layoutId)
                .toList();
        patiently().untilAsserted(() -> {
            List<String> statuses = peer.layoutStatuses();
            // A cut and a cancel may race for one layout, which then gets the status of either.
            assertThat(statuses)
                    .extracting(status -> status.split(" ", -1)[0])
                    .containsExactlyInAnyOrderElementsOf(Stream.concat(unwanted.stream(), cutLayouts.stream())
                            .distinct()
                            .toList());
            assertThat(statuses)
                    .allMatch(status ->
                            (status.endsWith(" cut") ? cutLayouts : unwanted).contains(status.split(" ", -1)[0]));
            assertThat(Books.assertBalance(peer, Map.of("board", BOARDS), "walnut"))
                    .isPositive();
        });
        assertThat(peer.read(peer.topics.deadLetters())).hasSize(ORDERS / 10);

        var topic = new ConfigResource(ConfigResource.Type.TOPIC, peer.topics.orders());
        assertThat(peer.cluster
                        .admin()
                        .describeConfigs(List.of(topic))
                        .all()
                        .get()
                        .get(topic)
                        .get("min.insync.replicas")
                        .value())
                .isEqualTo("2");
        System.out.printf(
                "%d results: %d cancelled, %d layouts withdrawn, %d pieces of stock cut%n",
                results.size(),
                results.stream()
                        .filter(result -> result.status() == Status.CANCELLED)
                        .count(),
                unwanted.size(),
                Books.assertBalance(peer, Map.of("board", BOARDS), "walnut"));
    }

    /** New orders, repeats and commands. It returns once one of them is being nested, so that the next fault strikes work. */
    private void sendSome(Peer peer, boolean endlessFirst) throws Exception {
        String first = "order-" + copies.size();
        for (LayoutMessage layout : peer.layouts()) {
            if ("walnut".equals(layout.terms().material()) && (cutLayouts.isEmpty() || random.nextBoolean())) {
                cutLayouts.add(layout.layoutId());
                peer.command("cut", layout.layoutId());
            }
        }
        for (int count = 0; count < ORDERS / ROUNDS / FAULTS_PER_ROUND; count++) {
            String id = "order-" + copies.size();
            String order = order(id, count, endlessFirst);
            if (count % 10 == 5) {
                order = Orders.with(order, "'priority': 1, 'replaces': '" + cancelOne() + "'");
            }

            sent.add(order);
            peer.send(random.nextInt(4), order);
            if (count % 3 == 0) {
                peer.send(random.nextInt(4), sent.get(random.nextInt(sent.size())));
            }
            if (count % 10 == 8) {
                peer.command("cancel", cancelOne());
                String other = recent(12);
                finished.add(other);
                peer.command("finish", other);
            }
        }
        // Progress has only best effort, and a fault may have lost it.
        patiently()
                .until(() -> peer.starts(first) > 0
                        || peer.results().stream()
                                .anyMatch(result -> result.orderId().equals(first)));
    }

    /** Each batch begins with an order that no command touches. Beyond its first ten, the searches are brief. */
    private String order(String id, int count, boolean endlessFirst) {
        boolean bad = count % 10 == 3;
        boolean pooled = count % 10 > 6;
        if (List.of(1, 2, 6).contains(count % 10)) {
            copies.put(id, 2);
            fromStock.add(id);
            return count % 10 == 6
                    ? Orders.with(Orders.fromStock(id), "'batch': {'maxWaitSeconds': 3}")
                    : Orders.fromStock(id);
        }
        copies.put(id, bad ? 0 : pooled ? 2 : 15);
        if (endlessFirst && count == 0) {
            return Orders.endless(id);
        }
        return bad ? Orders.misspelt(id) : pooled ? Orders.pooled(id, 3) : Orders.lasting(id, count < 10 ? 1 : 0.05);
    }

    /** A recent one, which may be unread, waiting, running or done by the time that the command arrives. */
    private String cancelOne() {
        String id = recent(15);
        cancelled.add(id);
        return id;
    }

    /** Never the first of a batch. */
    private String recent(int among) {
        int number = random.nextInt(Math.max(0, copies.size() - among), copies.size() - 1);
        return "order-" + (number % 10 == 0 ? number + 1 : number);
    }

    private Program role(String role) throws IOException {
        running.add(Program.serve(folder, SETTINGS, "--kafka", kafka, "--roles", role));
        return running.get(running.size() - 1);
    }
}
