package io.nestline.job.stock;

import io.nestline.message.StockMessage;
import io.nestline.message.order.OrderDocument;
import io.nestline.message.order.StockTerms;
import io.nestline.model.Material;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import io.nestline.model.wording.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Adds entries of the inventory to an order's stock. */
public final class StoredStock {
    private StoredStock() {}

    /** The entries are in millimetres, and spell their materials as they like. */
    public static OrderDocument add(OrderDocument document, List<StockMessage> entries) {
        Order order = document.order();
        Map<String, Stock> stock = new LinkedHashMap<>();
        order.stock().stream().filter(own -> !own.equals(StockTerms.NO_STOCK)).forEach(own -> stock.put(own.id(), own));
        Set<String> allotted = new HashSet<>();
        List<Material> materials = order.materials();
        List<String> warnings = new ArrayList<>();
        for (StockMessage entry : entries) {
            if (stock.putIfAbsent(entry.id(), inTermsOf(order, materials, entry)) != null) {
                warnings.add(
                        "The order has stock of its own called " + Wording.quoted(entry.id())
                                + ", so the inventory's entry of that name was neither used nor reserved. Leave it out of the order, or rename it.");
            } else {
                allotted.add(entry.id());
            }
        }
        for (Material material : order.parts().stream()
                .filter(part -> part.quantity() > 0)
                .map(Part::material)
                .distinct()
                .toList()) {
            if (stock.values().stream()
                    .noneMatch(each -> each.quantity() > 0 && each.material().serves(material))) {
                warnings.add("The inventory has no free stock of " + material.label(order.units())
                        + " that these parts fit on. Check the material and thickness, or store some.");
            }
        }
        return document.withStock(
                        stock.isEmpty() ? List.of(StockTerms.NO_STOCK) : List.copyOf(stock.values()),
                        new StockTerms(true, document.stockTerms().leastRemnant(), allotted))
                .withEarlierWarnings(warnings);
    }

    private static Stock inTermsOf(Order order, List<Material> materials, StockMessage stored) {
        StockMessage entry = stored.scaled(1 / order.units().millimetres());
        Stock plain = entry.toStock();
        String name = entry.material();
        Double thickness = entry.thickness();

        return plain.withQuantity(Objects.requireNonNullElse(entry.quantity(), Stock.UNLIMITED))
                .withCost(Objects.requireNonNullElse(entry.cost(), plain.cost()))
                .withMaterial(new Material(
                        name == null
                                ? null
                                : materials.stream()
                                        .flatMap(material -> Stream.ofNullable(material.name()))
                                        .filter(own -> Material.plain(own).equals(Material.plain(name)))
                                        .findFirst()
                                        .orElse(name),
                        thickness == null
                                ? null
                                : materials.stream()
                                        .flatMap(material -> Stream.ofNullable(material.thickness()))
                                        .filter(own -> Math.abs(own - thickness)
                                                <= order.units().tolerance())
                                        .findFirst()
                                        .orElse(thickness)));
    }
}
