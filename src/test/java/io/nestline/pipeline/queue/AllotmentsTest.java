package io.nestline.pipeline.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.geometry.Shape;
import io.nestline.job.stock.Booking;
import io.nestline.job.stock.InventoryTerms;
import io.nestline.job.stock.StockNeed;
import io.nestline.message.CommandMessage;
import io.nestline.message.LayoutStatusMessage;
import io.nestline.message.LayoutStatusMessage.Fate;
import io.nestline.message.StockMessage;
import io.nestline.message.order.StockTerms;
import io.nestline.model.Material;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import io.nestline.model.Units;
import io.nestline.pipeline.Lane;
import io.nestline.pipeline.stored.Allotment;
import io.nestline.pipeline.stored.Command;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueueEvent.State;
import io.nestline.pipeline.stored.QueueSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Stored stock in the queue, event by event. */
class AllotmentsTest extends DispatcherDriver {
    private static StockMessage sheets(String id, String material, double length, double width, int quantity) {
        return StockMessage.atHand(
                Stock.sheets(id, length, width).withQuantity(quantity).withMaterial(new Material(material, 18.0)));
    }

    private void restock(CommandMessage command) {
        take(new QueueEvent.Control(new Command(command, "commands:0:0", now, null)));
    }

    private void store(StockMessage... entries) {
        Stream.of(entries).forEach(entry -> restock(CommandMessage.of(entry)));
        said.clear();
    }

    private void order(String id, String material, int doors) {
        Part door = Part.of("door", Shape.rectangle(700, 400), doors).withMaterial(new Material(material, 18.0));
        List<StockNeed> needs =
                List.of(StockNeed.of(Order.of(id, List.of(door), List.of(StockTerms.NO_STOCK)), door.material()));
        arrive(id, Lane.SHORT, 0, now, null, new InventoryTerms(Units.MILLIMETRES, needs, List.of()));
    }

    private void workers(String... names) {
        Stream.of(names).forEach(name -> beat(name, Lane.SHORT, State.IDLE));
    }

    private Allotment allotment(String worker) {
        return latest.get(worker + Lane.SHORT).allotment();
    }

    private List<String> allotted(String worker) {
        return allotment(worker).stock().stream()
                .map(entry -> entry.quantity() + " " + entry.id())
                .toList();
    }

    private void publish(String worker, Booking booking) {
        take(new QueueEvent.Reserved(booking));
        complete(worker, Lane.SHORT);
    }

    private void settle(String layoutId, Fate fate) {
        take(new QueueEvent.Settled(new LayoutStatusMessage(layoutId, fate)));
    }

    private List<String> books() {
        return shown.values().stream()
                .map(item -> item.id() + " " + item.quantity() + "/" + item.reserved())
                .toList();
    }

    @Test
    void ordersNestSideBySideWhileThereIsEnoughAndThenWaitInTurn() {
        store(sheets("birch", "Birch", 2440, 1220, 2), sheets("oak", "Oak", 2440, 1220, 1));
        workers("w1", "w2", "w3");
        Stream.of("A", "B", "C").forEach(id -> order(id, " BIRCH", 2));
        order("D", "Oak", 2);
        assertSaid("w1 NEST A", "w2 NEST B", "w3 NEST D");
        assertThat(List.of(allotted("w1"), allotted("w2"))).containsOnly(List.of("1 birch"));

        complete("w3", Lane.SHORT);
        failOver();
        workers("w3");
        waitSeconds(1);
        assertSaid();
        assertThat(snapshot.orders())
                .filteredOn(row -> row.waitsForStock() != null)
                .extracting(QueueSnapshot.Row::orderId)
                .containsExactly("C");

        publish("w1", new Booking("A-1", "birch", 1, List.of(), null));
        assertSaid();
        complete("w2", Lane.SHORT);
        assertSaid("w3 NEST C");
        assertThat(allotted("w3")).containsExactly("1 birch");
    }

    @Test
    void cutsAndWithdrawalsThatFormat2LeftOnTheirWayAreBooked() {
        store(sheets("birch", "Birch", 2440, 1220, 3));
        take(new QueueEvent.Reserved(
                new Booking("A-1", "birch", 2, List.of(sheets("A-1-remnant", "Birch", 900, 500, 2)), null)));
        take(new QueueEvent.Reserved(
                new Booking("A-2", "birch", 1, List.of(sheets("A-2-remnant", "Birch", 900, 500, 1)), null)));
        assertThat(books()).containsExactly("birch 3/3");

        failOver();
        Stream.of("A-1", "A-1", "other-1").forEach(id -> settle(id, Fate.CUT));
        settle("A-2", Fate.WITHDRAWN);

        assertThat(books()).containsExactly("A-1-remnant 2/0", "birch 1/0");
    }

    @Test
    void aLayoutThatIsNeverReportedOnTakesItsStockAndLeavesNone() {
        store(sheets("birch", "Birch", 2440, 1220, 3));
        take(new QueueEvent.Reserved(
                new Booking("A-1", "birch", 1, List.of(sheets("A-1-remnant", "Birch", 900, 500, 1)), null)));
        waitSeconds(3590);
        assertThat(books()).containsExactly("birch 3/1");
        waitSeconds(20);
        assertThat(books()).containsExactly("birch 2/0");
    }

    @Test
    void whatIsPromisedCannotBeTakenAway() {
        store(sheets("birch", "Birch", 2440, 1220, 5));
        take(new QueueEvent.Reserved(new Booking("A-1", "birch", 1, List.of(), null)));
        workers("w");
        order("B", "Birch", 1);

        restock(CommandMessage.of(sheets("birch", "Birch", 2440, 1220, 1)));
        restock(CommandMessage.of(sheets("birch", "Birch", 2000, 1220, 5)));
        restock(CommandMessage.of(CommandMessage.Kind.REMOVE_STOCK, "birch"));
        restock(CommandMessage.of(sheets("birch", "Birch", 2440, 1220, 2)));

        assertSaid("w NEST B", "refused", "refused", "refused", "accepted");
    }

    @Test
    void aDeadWorkersStockIsFreeOnlyOnceItIsFenced() {
        store(sheets("birch", "Birch", 2440, 1220, 1));
        workers("frozen");
        order("A", "Birch", 1);
        beat("frozen", Lane.SHORT, State.NESTING);
        order("B", "Birch", 1);
        command(CommandMessage.Kind.CANCEL, "A");
        waitSeconds(10);
        workers("other");
        assertSaid("frozen NEST A", "accepted", "frozen DROP");

        fence();

        assertSaid("cancelled A", "other NEST B");
        assertThat(allotted("other")).containsExactly("1 birch");
    }

    @Test
    void aJobThatFindsItsStockTooLittleGetsMoreUntilThereIsNoMore() {
        store(sheets("birch", "Birch", 2440, 1220, 6));
        workers("w");
        order("A", "Birch", 6);
        List<String> offers = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            offers.add(allotted("w") + " " + allotment("w").last());
            beat("w", Lane.SHORT, State.NESTING);
            done("w", Lane.SHORT, List.of(), true);
            workers("w");
        }
        assertThat(offers).containsExactly("[1 birch] false", "[4 birch] false", "[6 birch] true");
    }

    @Test
    void ofThousandsOfRemnantsAFewThatFitAreOffered() {
        Random random = new Random(1);
        store(sheets("birch", "Birch", 2440, 1220, 50), sheets("exact", "Birch", 401, 700, 1));
        IntStream.range(0, 3000)
                .forEach(number ->
                        store(sheets("r" + number, "Birch", random.nextInt(100, 2000), random.nextInt(100, 1200), 1)));
        workers("w1", "w2");
        order("A", "Birch", 1);
        order("B", "Birch", 1);

        assertThat(allotted("w1")).contains("1 exact", "1 birch").hasSizeBetween(5, 50);
        assertThat(allotted("w2")).filteredOn(allotted("w1")::contains).containsExactly("1 birch");
    }
}
