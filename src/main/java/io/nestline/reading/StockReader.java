package io.nestline.reading;

import io.nestline.message.json.Metadata;
import io.nestline.message.order.StockTerms;
import io.nestline.model.FixedPlacement;
import io.nestline.model.Material;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import io.nestline.model.Zone;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the stock of one order. */
final class StockReader {
    /** A remnant's origin is taken, so that a layout's remnants can be ordered from as they are. */
    private static final List<String> FIELDS =
            List.of("id", "shape", "quantity", "cost", "zones", "material", "thickness", "fixed", "origin", "metadata");

    private static final int MOST_ENTRIES = 1_000;
    private static final int MOST_ZONES = 1_000;
    private static final double MOST_COST = 1e15;

    private final ShapeReader shapes;
    private final MaterialReader materials;
    private final PositionReader positions;
    private final boolean guillotine;
    private final Map<String, String> ids = new HashMap<>();

    StockReader(ShapeReader shapes, MaterialReader materials, PositionReader positions, boolean guillotine) {
        this.positions = positions;
        this.guillotine = guillotine;
        this.materials = materials;
        this.shapes = shapes;
    }

    /** An order that draws on the inventory needs none of its own. */
    List<Stock> read(Field list, boolean inventory) {
        List<Stock> stock = new ArrayList<>();
        for (Field entry : inventory && list.isUnset()
                ? List.<Field>of()
                : list.list("sheets or rolls", inventory ? 0 : 1, MOST_ENTRIES)) {
            if (entry.objectOf(FIELDS)) {
                stock.addAll(entry(entry));
            }
        }
        return stock.isEmpty() ? List.of(StockTerms.NO_STOCK) : stock;
    }

    /** As many as its drawing has outlines. */
    List<Stock> entry(Field entry) {
        String id = entry.get("id").uniqueName(ids);
        Field count = entry.get("quantity");
        int quantity = count.isUnset() ? Stock.UNLIMITED : (int) count.whole(0, Stock.UNLIMITED, Stock.UNLIMITED);
        Field price = entry.get("cost");
        Optional<Double> cost = price.isUnset() ? Optional.empty() : Optional.of(price.number(0, MOST_COST));
        List<Zone> zones = zones(entry.get("zones"));
        Material material = materials.read(entry, Material.UNSTATED);
        List<StockShape> outlines = shapes.stock(entry.get("shape"));
        List<FixedPlacement> fixed = positions.fixed(entry.get("fixed"));
        if (!fixed.isEmpty() && (outlines.size() > 1 || (quantity != 1 && !count.isUnset()))) {
            entry.get("fixed")
                    .refuse(
                            "Fixed parts lie on one sheet, but this entry is not just one. Give that sheet an entry of its own, with quantity 1.");
        } else if (!fixed.isEmpty() && guillotine) {
            entry.get("fixed")
                    .refuse("A saw cannot cut around fixed parts. Send what is left of the sheet as stock instead.");
        }
        Metadata own = entry.get("metadata").metadata();
        List<Stock> stock = new ArrayList<>();
        for (StockShape outline : outlines) {
            Stock plain = Stock.of(entry.get("id").numberedName(id, stock.size(), outlines.size(), ids), outline);
            stock.add(new Stock(plain.id(), outline, quantity, cost.orElse(plain.cost()), zones, material)
                    .withFixed(fixed)
                    .withMetadata(own == null ? null : own.json()));
        }
        return stock;
    }

    private List<Zone> zones(Field list) {
        List<Zone> zones = new ArrayList<>();
        for (Field entry : list.optionalList("zones", MOST_ZONES)) {
            if (entry.objectOf(List.of("quality", "shape"))) {
                double quality = entry.get("quality").number(-Field.MOST_RANK, Field.MOST_RANK, 0);
                shapes.parts(entry.get("shape")).forEach(piece -> zones.add(new Zone(quality, piece.shape())));
            }
        }
        return zones;
    }
}
