package io.nestline.web.view;

import io.nestline.message.InventoryItem;
import io.nestline.message.json.MessageJson;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** The inventory, as the dispatcher has shown it. Thread safe. */
public final class InventoryView {
    private final Map<String, InventoryItem> items = new TreeMap<>();

    /** Of the entries that are gone, the latest that were bought and not left over. They say what to buy again. */
    private final Recent<InventoryItem> usedUp = new Recent<>(1000);

    InventoryView() {}

    synchronized void read(ConsumerRecord<byte[], byte[]> message) {
        String id = new String(message.key(), StandardCharsets.UTF_8);
        if (message.value() == null) {
            Optional.ofNullable(items.remove(id))
                    .filter(item -> item.origin() == null)
                    .ifPresent(item -> usedUp.put(id, message.timestamp(), item.usedUp()));
        } else {
            items.put(id, MessageJson.read(message.value(), InventoryItem.class));
            usedUp.remove(id);
        }
    }

    /** By id. */
    public synchronized List<InventoryItem> items() {
        return List.copyOf(items.values());
    }

    public synchronized List<InventoryItem> withUsedUp() {
        return Stream.concat(
                        items.values().stream(), usedUp.page(null, Integer.MAX_VALUE, any -> true).items().stream())
                .toList();
    }
}
