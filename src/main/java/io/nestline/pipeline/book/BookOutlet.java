package io.nestline.pipeline.book;

import io.nestline.message.LayoutStandingMessage;
import io.nestline.message.LayoutStatusMessage;
import io.nestline.message.OrderStatusMessage;
import io.nestline.pipeline.stored.ClerkTask;
import io.nestline.pipeline.stored.Command;
import io.nestline.pipeline.stored.CommandOutcome;
import io.nestline.pipeline.stored.QueuedOrder;
import org.jspecify.annotations.Nullable;

/** Where the book's decisions go. All are part of the transaction of what caused them. */
public interface BookOutlet {
    /** A null status says that the order is forgotten. */
    void showOrder(QueuedOrder order, @Nullable OrderStatusMessage status);

    void showLayout(LayoutStandingMessage standing);

    /** To the machines. {@code source} is that of the layout's first order. */
    void announce(LayoutStatusMessage status, String source);

    void reply(Command command, CommandOutcome outcome);

    void ask(ClerkTask task);

    /** An id stays taken while layouts are named after it. */
    void answerCancelled(QueuedOrder order, boolean freesId);

    /** Has the order's id remembered for the whole time, from now. */
    void renew(QueuedOrder order);

    /** The copy that the clerk has kept is no longer wanted. */
    void discard(QueuedOrder order);
}
