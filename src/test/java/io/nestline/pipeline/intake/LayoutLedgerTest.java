package io.nestline.pipeline.intake;

import static io.nestline.message.CommandMessage.Kind.CANCEL;
import static io.nestline.message.CommandMessage.Kind.CUT;
import static io.nestline.message.CommandMessage.Kind.FINISH;
import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.message.CommandMessage;
import io.nestline.pipeline.Lane;
import io.nestline.pipeline.Orders;
import io.nestline.pipeline.stored.LedgerEvent;
import io.nestline.pipeline.stored.QueueEvent;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutLedgerTest extends IntakeDriver {
    private void complete(String id, int layouts) {
        send(Orders.quick(id));
        nested(id, layouts);
        assertSaid(id + " queued");
    }

    private void share(String id, Integer... layouts) {
        send(Orders.pooled(id, 60));
        List<Integer> numbers = List.of(layouts);
        take(new LedgerEvent.Nested("pool", id, sources.get(id), Collections.max(numbers), numbers).toLedger(TOPICS));
        take(new LedgerEvent.Answered(id, sources.get(id), "pool").toLedger(TOPICS));
        assertSaid(id + " queued");
    }

    @Test
    void aLayoutIsCutOrWithdrawnOnceAndStaysSo() {
        complete("A", 2);
        command(CUT, "A-1");
        command(CUT, "A-1");
        assertSaid("A-1 cut", "accepted", "accepted");

        command(CANCEL, "A");
        command(CANCEL, "A");
        assertSaid("A-2 withdrawn", "accepted", "accepted");
        assertThat(detail).isEqualTo("Withdrawn: A-2. Cut already: A-1.");

        command(CUT, "A-2");
        command(FINISH, "A");
        assertSaid("refused", "refused");
    }

    @Test
    void onlyALayoutThatExistsCanBeCut() {
        complete("A", 2);
        for (String id : List.of("A", "A-0", "A-01", "A-3", "A-99999999999", "B-1")) {
            command(CUT, id);
            assertSaid("unknown");
        }
    }

    @Test
    void aCancelSparesWhatItKeeps() {
        complete("A", 3);
        command(CommandMessage.cancel("A", List.of("A-2")), now);

        assertSaid("A-1 withdrawn", "A-3 withdrawn", "accepted");
    }

    @Test
    void aCancelThatLosesTheRaceWithTheResultWithdrawsItsLayouts() {
        var idle = new QueueEvent.Slot(Lane.SHORT, QueueEvent.State.IDLE, 0, 1, false, null);
        take(new QueueEvent.Heartbeat("worker", "worker", List.of(idle)).toQueue(TOPICS));
        send(Orders.quick("A"));
        command(CANCEL, "A");
        assertSaid("A queued", "accepted");

        nested("A", 1);
        assertSaid("A-1 withdrawn", "accepted");
    }

    @Test
    void aSharedSheetIsWithdrawnOnlyWithAllItsOrders() {
        share("P", 1, 2);
        share("Q", 2);
        share("R", 2);
        command(CANCEL, "P");
        assertSaid("pool-1 withdrawn", "accepted");

        command(CANCEL, "Q");
        assertSaid("refused");
        assertThat(detail).isEqualTo("Not withdrawn while it is shared with R: pool-2.");

        command(CANCEL, "R");
        assertSaid("pool-2 withdrawn", "accepted");
    }

    @Test
    void aSharedSheetThatOneOrderKeepsOutlastsTheOthers() {
        share("P", 1);
        share("Q", 1);
        command(CommandMessage.cancel("P", List.of("pool-1")), now);
        command(CANCEL, "Q");

        assertSaid("accepted", "refused");
    }

    @Test
    void anIdThatIsUsedAgainDoesNotInheritTheFatesOfForgottenLayouts() {
        complete("A", 1);
        command(CANCEL, "A");
        assertSaid("A-1 withdrawn", "accepted");
        pass(Duration.ofDays(31));
        command(CUT, "A-1");
        assertSaid("unknown");

        complete("A", 1);
        command(CUT, "A-1");
        assertSaid("A-1 cut", "accepted");
    }
}
