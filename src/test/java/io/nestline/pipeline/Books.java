package io.nestline.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.message.LayoutMessage;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps the inventory's books a second time, from the layouts and their statuses alone. */
final class Books {
    private Books() {}

    /** Each piece that was supplied, or left by a layout that is cut, is at hand, reserved or cut, once. Returns how many are cut. */
    static int assertBalance(Peer peer, Map<String, Integer> supplied, String material) {
        List<String> statuses = peer.layoutStatuses();
        Map<String, Integer> atHand = new TreeMap<>(supplied);
        Map<String, Integer> reserved = new TreeMap<>();
        int cut = 0;
        for (LayoutMessage layout : peer.layouts()) {
            if (!material.equals(layout.terms().material()) || statuses.contains(layout.layoutId() + " withdrawn")) {
                continue;
            }
            if (statuses.contains(layout.layoutId() + " cut")) {
                cut += layout.cutting().repeat();
                atHand.merge(layout.cutting().stock().id(), -layout.cutting().repeat(), Integer::sum);
                layout.cutting()
                        .remnants()
                        .forEach(remnant -> atHand.merge(remnant.id(), remnant.quantity(), Integer::sum));
            } else {
                reserved.merge(layout.cutting().stock().id(), layout.cutting().repeat(), Integer::sum);
            }
        }
        atHand.forEach((id, quantity) -> assertThat(quantity)
                .as("%s is promised twice", id)
                .isGreaterThanOrEqualTo(reserved.getOrDefault(id, 0)));
        assertThat(atHand.keySet()).containsAll(reserved.keySet());
        atHand.values().removeIf(quantity -> quantity == 0);
        assertThat(peer.inventory().values())
                .extracting(item -> item.id() + " " + item.quantity() + "/" + item.reserved())
                .containsExactlyElementsOf(atHand.keySet().stream()
                        .map(id -> id + " " + atHand.get(id) + "/" + reserved.getOrDefault(id, 0))
                        .toList());
        return cut;
    }
}
