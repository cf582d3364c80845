package io.nestline.pipeline.intake;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.message.CommandMessage;
import io.nestline.pipeline.Orders;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** From an order's JSON to when its pool joins the queue. The orders of a pool share their place there. */
class PoolingTest extends IntakeDriver {
    /** Each tile is 9% of a sheet. */
    private static String tiles(String id, int quantity) {
        return Orders.pooled(id, 3600).replace("\"quantity\": 2", "\"quantity\": " + quantity);
    }

    private List<String> places() {
        return queue().stream()
                .map(row -> row.orderId() + " " + (row.poolClosesAt() == null ? row.place() : "open"))
                .toList();
    }

    @Test
    void aPoolClosesWhenTheFirstOfItsWaitsEnds() {
        send(Orders.pooled("A", 3600));
        pass(Duration.ofSeconds(100));
        send(Orders.pooled("B", 60));
        send(Orders.pooled("ash", 3600).replace("oak", "ash"));
        pass(Duration.ofSeconds(58));
        assertThat(places()).containsExactlyInAnyOrder("A open", "B open", "ash open");

        assertThat(places()).containsExactlyInAnyOrder("A 1", "B 1", "ash open");
    }

    @Test
    void aPoolWithThePartsOfEightSheetsDoesNotWait() {
        send(tiles("A", 44));
        send(tiles("B", 44));
        assertThat(places()).containsExactlyInAnyOrder("A open", "B open");

        send(tiles("C", 1));
        send(tiles("D", 1));
        assertThat(places()).containsExactlyInAnyOrder("A 1", "B 1", "C 1", "D open");
    }

    @Test
    void anOrderThatWouldCrowdTheStockBeginsTheNextPool() {
        for (String id : List.of("A", "B", "C", "D")) {
            send(tiles(id, 2).replace("\"id\": \"board\"", "\"id\": \"board\", \"quantity\": 1"));
        }

        assertThat(places()).containsExactlyInAnyOrder("A 1", "B 1", "C 1", "D open");
    }

    @Test
    void finishClosesAPoolAndIsTakenForARepeatOnlyForTwoSeconds() {
        send(tiles("A", 1));
        command(CommandMessage.Kind.FINISH, "A");
        pass(Duration.ofMillis(1999));
        command(CommandMessage.Kind.FINISH, "A");
        assertSaid("A queued", "accepted", "accepted");

        pass(Duration.ofMillis(1));
        command(CommandMessage.Kind.FINISH, "A");
        assertSaid("refused");
        assertThat(places()).containsExactly("A 1");
    }
}
