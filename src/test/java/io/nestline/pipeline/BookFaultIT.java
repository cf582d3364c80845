package io.nestline.pipeline;

import static io.nestline.pipeline.Program.patiently;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.message.CommandMessage;
import io.nestline.message.InventoryItem;
import io.nestline.message.LayoutMessage;
import io.nestline.message.LayoutStandingMessage;
import io.nestline.message.OrderStatusMessage;
import io.nestline.message.ReplyMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.pipeline.kafka.HeaderNames;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two workers compete for too little stock while random commands flow, some twice, and they and intake are killed. The books are then
 * kept a second time, from the layouts and the replies. The long form is {@code -Dfault-rounds=10}.
 */
@Tag("long")
class BookFaultIT {
    private static final int ROUNDS = Integer.getInteger("fault-rounds", 2);
    private static final int ORDERS_PER_ROUND = 12;
    private static final int COMMANDS_PER_ROUND = 120;
    private static final double PRICE = 40;

    /** By chance the kills may strike one order several times, which is not what this test is about. */
    private static final Map<String, String> SETTINGS = Map.of("NESTLINE_ATTEMPTS", "20");

    private final List<Program> running = new ArrayList<>();
    private final List<String> orders = new ArrayList<>();
    private final List<String> sent = new ArrayList<>();
    private final Random random = new Random(Long.getLong("seed", 1));
    private int commands;

    @TempDir
    Path folder;

    @Test
    void everyLineTheStockAndTheCostsAddUp() throws Exception {
        try (var broker = new TestBroker();
                var peer = broker.peer("nesting", 2)) {
            try {
                Program intake = role(broker, "intake");
                List<Program> workers =
                        new ArrayList<>(List.of(role(broker, "short-worker"), role(broker, "short-worker")));
                peer.store("{'id': 'board', 'material': 'ash', 'cost': " + PRICE
                        + ", 'quantity': 6, 'shape': {'type': 'rectangle', 'width': 100, 'height': 100}}");
                commands++;
                peer.awaitAtLeast(1, peer.topics.stock());
                workers.forEach(worker -> worker.awaitReadiness(200));
                for (int round = 0; round < ROUNDS; round++) {
                    flow(peer);
                    workers.remove(0).kill();
                    workers.add(role(broker, "short-worker"));
                    if (round % 2 == 0) {
                        intake.kill();
                        intake = role(broker, "intake");
                    }
                }
                flow(peer);
                command(peer, "'receive', 'stockId': 'board', 'commandId': 'last', 'quantity': 500");
                awaitReplies(peer);
                // A partial order's rest, and what a dated one has open again, wait for a release.
                patiently().pollInterval(Duration.ofSeconds(1)).until(() -> releaseWhatIsOpen(peer) == 0);
                peer.awaitEmptyQueue();
                patiently().untilAsserted(() -> check(peer));
            } finally {
                running.forEach(Program::close);
            }
        }
    }

    private int releaseWhatIsOpen(Peer peer) throws Exception {
        Map<String, OrderStatusMessage> statuses = peer.latest(peer.topics.orderStatus(), OrderStatusMessage.class);
        List<String> open = orders.stream()
                .filter(id -> !statuses.containsKey(id)
                        || !statuses.get(id).answered()
                        || statuses.get(id).items().get(0).open() > 0)
                .toList();
        for (String id : open) {
            command(peer, "'release', 'orderId': '" + id + "'");
        }
        return open.size();
    }

    /** It returns with commands and searches under way, so that the next kill strikes work. */
    private void flow(Peer peer) throws Exception {
        awaitReplies(peer);
        int layouts = peer.layouts().size();
        command(peer, "'receive', 'stockId': 'board', 'commandId': 'round " + orders.size() + "', 'quantity': 6");
        for (int count = 0; count < ORDERS_PER_ROUND; count++) {
            String id = "O" + orders.size();
            orders.add(id);
            String turn = List.of(
                            "'dueAt': '" + Instant.now() + "'",
                            "'priority': 1",
                            "'dueAt': '2099-01-01T00:00:00Z'",
                            "'batch': {'maxWaitSeconds': 1}",
                            "'hold': true")
                    .get(count % 5);
            peer.send("""
                    {'orderId': '%s', 'material': 'ash', 'inventory': true, 'leastRemnant': {'length': 30, 'width': 30}, %s, 'search': {'timeLimitSeconds': 0.2},
                     'parts': [{'id': 'leaf', 'quantity': %d, 'shape': {'type': 'polygon', 'outer': [[0, 0], [95, 0], [90, 32], [7, 30]]}}]}""".formatted(id, turn, random.nextInt(1, 8)).replace('\'', '"'));
        }
        patiently().until(() -> peer.layouts().size() > layouts);
        for (int count = 0; count < COMMANDS_PER_ROUND; count++) {
            if (count % 30 == 29) {
                awaitReplies(peer);
            }
            sent.add(count % 5 == 4 ? sent.get(random.nextInt(sent.size())) : randomCommand(peer.layouts()));
            command(peer, sent.get(sent.size() - 1));
        }
    }

    private String randomCommand(List<LayoutMessage> layouts) {
        LayoutMessage layout = layouts.get(random.nextInt(layouts.size()));
        String onLayout = "'layoutId': '" + layout.layoutId() + "'";
        String onOrder = "'orderId': '" + orders.get(random.nextInt(orders.size())) + "'";
        String id = ", 'commandId': " + sent.size();
        return switch (random.nextInt(30)) {
            case 0 -> "'cancel', " + onOrder;
            case 1, 2, 3 -> "'change', " + onOrder + id + ", 'quantities': {'leaf': " + random.nextInt(9) + "}";
            case 4 -> "'release', " + onOrder;
            case 5, 6 -> "'withdraw', " + onLayout + (random.nextBoolean() ? "" : ", 'machine': 'spare'");
            case 7, 8 ->
                "'edit', " + onLayout + ", 'placements': "
                        + layout.cutting().placements().stream()
                                .map(placed -> new String(MessageJson.write(placed), UTF_8))
                                .toList();
            case 9 -> "'receive', 'stockId': 'board', 'quantity': 1" + id;
            case 10, 11, 12, 13, 14, 15 ->
                "'scrap', " + onLayout + id + ", 'partId': 'leaf', 'orderId': '"
                        + layout.cutting().placements().get(0).orderId() + "'";
            default -> "'cut', " + onLayout + (random.nextBoolean() ? "" : ", 'count': " + random.nextInt(2));
        };
    }

    private void command(Peer peer, String fields) throws Exception {
        peer.command("{'command': " + fields + "}");
        commands++;
    }

    private void awaitReplies(Peer peer) {
        patiently()
                .until(() -> peer.read(peer.topics.replies()).stream()
                                .map(HeaderNames::source)
                                .distinct()
                                .count()
                        == commands);
    }

    private void check(Peer peer) {
        List<CommandMessage> accepted = peer.read(peer.topics.replies()).stream()
                .map(reply -> MessageJson.read(reply.value(), ReplyMessage.class))
                .filter(reply -> reply.verdict() == ReplyMessage.Verdict.ACCEPTED)
                .map(ReplyMessage::request)
                .distinct()
                .toList();
        assertThat(accepted)
                .extracting(command -> command.command().toString())
                .contains("cut", "scrap", "change", "receive");
        Map<String, LayoutStandingMessage> standings =
                peer.latest(peer.topics.layoutStanding(), LayoutStandingMessage.class);
        assertThat(peer.layouts())
                .extracting(LayoutMessage::layoutId)
                .containsExactlyInAnyOrderElementsOf(standings.keySet());
        Map<String, Integer> made = new HashMap<>();
        Map<String, Integer> reserved = new TreeMap<>();
        for (LayoutMessage layout : peer.layouts()) {
            LayoutStandingMessage standing = standings.get(layout.layoutId());
            layout.cutting()
                    .placements()
                    .forEach(placed -> made.merge(placed.orderId(), standing.sheets(), Integer::sum));
            reserved.merge(layout.cutting().stock().id(), standing.sheets() - standing.cut(), Integer::sum);
        }
        Map<String, OrderStatusMessage> statuses = peer.latest(peer.topics.orderStatus(), OrderStatusMessage.class);
        statuses.forEach((id, order) -> {
            OrderStatusMessage.LineRow line = order.items().get(0);
            int spoiled = (int) accepted.stream()
                    .filter(command -> command.command() == CommandMessage.Kind.SCRAP && id.equals(command.orderId()))
                    .count();
            assertThat(List.of(line.scrapped(), line.planned() + line.cut()))
                    .as(id)
                    .containsExactly(spoiled, made.getOrDefault(id, 0) - spoiled);
            assertThat(line.planned()
                            + line.cut()
                            + (order.status() == OrderStatusMessage.Stage.CANCELLED ? line.cancelled() : 0))
                    .as(id)
                    .isEqualTo(line.ordered());
        });
        assertThat(peer.results()).extracting(ResultMessage::orderId).containsExactlyInAnyOrderElementsOf(orders);
        assertThat(peer.read(peer.topics.deadLetters())).isEmpty();

        Collection<InventoryItem> stock = peer.inventory().values();
        reserved.values().removeIf(sheets -> sheets == 0);
        assertThat(stock).allMatch(item -> item.reserved() <= item.quantity());
        assertThat(stock.stream()
                        .filter(item -> item.reserved() > 0)
                        .collect(Collectors.toMap(InventoryItem::id, InventoryItem::reserved)))
                .isEqualTo(reserved);
        int bought = 6
                + accepted.stream()
                        .filter(command -> command.command() == CommandMessage.Kind.RECEIVE)
                        .mapToInt(command -> command.arguments().quantity())
                        .sum();
        assertThat(statuses.values().stream()
                                .mapToDouble(order -> order.items().get(0).cost())
                                .sum()
                        + stock.stream()
                                .mapToDouble(item -> item.quantity() * item.cost())
                                .sum())
                .isCloseTo(PRICE * bought, within(1e-4));
    }

    private Program role(TestBroker broker, String role) throws IOException {
        running.add(Program.serve(folder, SETTINGS, broker.options("nesting", "--roles", role)));
        return running.get(running.size() - 1);
    }
}
