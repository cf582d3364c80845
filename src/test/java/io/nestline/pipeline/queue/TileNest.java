package io.nestline.pipeline.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.job.lines.Claim;
import io.nestline.job.lines.LayoutAccount;
import io.nestline.job.result.Holding;
import io.nestline.job.result.SheetFigures;
import io.nestline.job.stock.Booking;
import io.nestline.message.Figures;
import io.nestline.message.ResultMessage;
import io.nestline.message.ShapeMessage;
import io.nestline.message.StockMessage;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Part;
import io.nestline.model.Units;
import io.nestline.pipeline.kafka.Archive;
import io.nestline.pipeline.stored.Claims;
import io.nestline.pipeline.stored.Instruction;
import io.nestline.pipeline.stored.JobReport;
import io.nestline.pipeline.stored.PublishedLayout;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays a job's tiles in a row on its allotted stock, the smallest first, and fills the last sheet with later ones. */
final class TileNest {
    private record Tile(String orderId, String partId) {}

    private record Sheet(StockMessage stock, List<Tile> tiles) {}

    private final Instruction job;
    private final Map<String, OrderDocument> orders;
    private final Deque<Tile> due = new ArrayDeque<>();
    private final Deque<Tile> later = new ArrayDeque<>();

    TileNest(Instruction job, Map<String, OrderDocument> orders) {
        this.job = job;
        this.orders = orders;
        for (Claim claim : job.claims().orders()) {
            for (Part part : claim.narrow(orders.get(claim.orderId())).order().parts()) {
                due.addAll(Collections.nCopies(part.quantity(), new Tile(claim.orderId(), part.id())));
                later.addAll(Collections.nCopies(part.fillerQuantity(), new Tile(claim.orderId(), part.id())));
            }
        }
    }

    JobReport report(Map<String, LayoutAccount> published) {
        Map<Sheet, Integer> repeats = new LinkedHashMap<>();
        for (StockMessage stock : job.allotment().stock().stream()
                .sorted(Comparator.comparingDouble(TileNest::length))
                .toList()) {
            for (int sheet = 0; sheet < stock.quantity() && !due.isEmpty(); sheet++) {
                List<Tile> tiles = new ArrayList<>();
                while (tiles.size() + 1 <= length(stock) / BookDriver.TILE
                        && !(due.isEmpty() && (later.isEmpty() || stock.shape().maxLength() != null))) {
                    tiles.add(due.isEmpty() ? later.remove() : due.remove());
                }
                repeats.merge(new Sheet(stock, tiles), 1, Integer::sum);
            }
        }
        List<Claim> claims = job.claims().orders();
        String prefix = claims.size() == 1 ? claims.get(0).orderId() : "pool" + job.lease();
        int first = claims.size() == 1 ? claims.get(0).firstNumber() : 1;
        List<PublishedLayout> layouts = new ArrayList<>();
        if (!orders.get(claims.get(0).orderId()).queueing().quote()) {
            repeats.forEach((sheet, repeat) -> layouts.add(new PublishedLayout(
                    account(prefix + "-" + (first + layouts.size()), sheet, repeat),
                    new Archive.Place("layouts", 0, 0))));
        }
        layouts.forEach(layout -> assertThat(published.put(layout.account().layoutId(), layout.account()))
                .as("an id is used twice")
                .isNull());
        return new JobReport(
                layouts,
                job.claims().due().stream()
                        .map(claim ->
                                new JobReport.OrderRow(claim.orderId(), unplaced(claim.orderId()), List.of(), null))
                        .toList(),
                Figures.NONE);
    }

    private List<ResultMessage.UnplacedRow> unplaced(String orderId) {
        return due.stream()
                .filter(tile -> tile.orderId.equals(orderId))
                .distinct()
                .map(tile -> new ResultMessage.UnplacedRow(tile.partId, Collections.frequency(due, tile), "No stock."))
                .toList();
    }

    private LayoutAccount account(String id, Sheet sheet, int repeat) {
        StockMessage stock = sheet.stock;
        boolean roll = stock.shape().maxLength() != null;
        double used = sheet.tiles.size() * BookDriver.TILE;
        double rest = roll ? 0 : length(stock) - used;
        double cost = roll ? stock.cost() * used : stock.cost();
        double restCost = cost * rest / (used + rest);
        List<StockMessage> remnants = rest == 0
                ? List.of()
                : List.of(stock.withId(id + "-remnant")
                        .withShape(new ShapeMessage("rectangle", rest, BookDriver.TILE, null, null, null))
                        .withQuantity(repeat)
                        .withCost(restCost)
                        .withOrigin(new StockMessage.Origin(id, used, 0)));
        List<Holding> holdings = sheet.tiles.stream()
                .distinct()
                .map(tile -> {
                    int copies = Collections.frequency(sheet.tiles, tile);
                    return new Holding(
                            tile.orderId,
                            tile.partId,
                            copies,
                            (double) copies / sheet.tiles.size(),
                            (double) copies / sheet.tiles.size());
                })
                .toList();
        Claims.Release release = job.claims().release();
        return new LayoutAccount(
                id,
                release == null ? orders.get(holdings.get(0).orderId()).machine() : release.machine(),
                stock.material(),
                Units.MILLIMETRES,
                stock.id(),
                repeat,
                new SheetFigures(
                        stock.cost(),
                        cost,
                        restCost,
                        (used + rest) * BookDriver.TILE,
                        used * BookDriver.TILE,
                        rest * BookDriver.TILE,
                        4 * used,
                        0.0,
                        sheet.tiles.size() * BookDriver.SECONDS_PER_TILE),
                holdings,
                new Booking(id, stock.id(), repeat, remnants, roll && repeat == 1 ? used : null));
    }

    private static double length(StockMessage stock) {
        return stock.shape().toStockShape().extentX();
    }
}
