package io.nestline.pipeline.inventory;

import io.nestline.job.pool.PoolTerms;
import io.nestline.job.stock.StockNeed;
import io.nestline.message.StockMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.model.Material;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import io.nestline.model.Units;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An entry of the inventory, with the measures that choosing among thousands needs at hand. */
final class Item {
    final StockMessage entry;
    final double area;
    final int bytes;
    private final StockShape shape;
    private final double alongX;
    private final double alongY;
    private final @Nullable String plainName;

    Item(StockMessage entry) {
        this.entry = entry;
        shape = entry.toStock().shape();
        area = shape.area();
        alongX = shape.extentX();
        alongY = shape.extentY();
        bytes = MessageJson.write(entry).length;
        plainName = entry.material() == null ? null : Material.plain(entry.material());
    }

    String id() {
        return entry.id();
    }

    int quantity() {
        return Objects.requireNonNullElse(entry.quantity(), Stock.UNLIMITED);
    }

    /** Cutting takes nothing from it, so all may use it at once. */
    boolean isEndless() {
        return entry.quantity() == null || (Double.isInfinite(area) && quantity() > 0);
    }

    double sheetArea() {
        return PoolTerms.sheetArea(shape);
    }

    boolean holds(StockNeed.Box box) {
        return box.fitsOn(alongX, alongY);
    }

    /** What an entry does not state serves every part. */
    static Predicate<Item> serving(StockNeed need) {
        String name = need.material() == null ? null : Material.plain(need.material());
        return item -> (item.plainName == null || item.plainName.equals(name))
                && (item.entry.thickness() == null
                        || (need.thickness() != null
                                && Math.abs(item.entry.thickness() - need.thickness())
                                        <= Units.MILLIMETRES.tolerance()));
    }

    /** Whether a layout of one would suit the other. */
    boolean isSameStock(Item other) {
        return shape.equals(other.shape)
                && Objects.equals(plainName, other.plainName)
                && Objects.equals(entry.thickness(), other.entry.thickness())
                && Objects.equals(entry.zones(), other.entry.zones());
    }
}
