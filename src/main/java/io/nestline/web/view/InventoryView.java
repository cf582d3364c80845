package io.nestline.web.view;

import io.nestline.message.InventoryItem;
import io.nestline.message.json.MessageJson;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** The inventory, as the dispatcher has shown it. Thread safe. */
public final class InventoryView {
    private final Map<String, InventoryItem> items = new TreeMap<>();

    InventoryView() {}

    synchronized void read(ConsumerRecord<byte[], byte[]> message) {
        String id = new String(message.key(), StandardCharsets.UTF_8);
        if (message.value() == null) {
            items.remove(id);
        } else {
            items.put(id, MessageJson.read(message.value(), InventoryItem.class));
        }
    }

    /** By id. */
    public synchronized List<InventoryItem> items() {
        return List.copyOf(items.values());
    }
}
