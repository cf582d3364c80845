package io.nestline.engine.planning;

import io.nestline.engine.Team;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.type.Catalogue;
import io.nestline.model.EarlierLayout;
import io.nestline.model.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;

/**
 * The other workers that search the same material of the same order just now. Their plans are offered as they come, from
 * another thread, and the best plan goes to them about once a second. Thread safe, and nothing here waits for them.
 */
public final class Peers {
    /** Of the plans that others have tried. Most phases do not ask for them. */
    private static final int MOST_TRIED_KEPT = 8;

    private final BlockingQueue<Plan> tried = new ArrayBlockingQueue<>(MOST_TRIED_KEPT);
    private final Team team;
    private final Gate gate;
    private final TradedSheets sheets;
    private final Link link;

    Peers(Team team, Catalogue catalogue, Gate gate, Consumer<Plan> offer) {
        this.team = team;
        this.gate = gate;
        sheets = new TradedSheets(catalogue);
        link = new Link(subject(catalogue.order()), offer);
    }

    /**
     * Equal in every process, as its sizes are rounded. It leaves out the start, the fillers and the stock at hand, in which members may differ. Two
     * orders that it takes for one cost only time, since each plan is tested.
     */
    private static int subject(Order order) {
        return Objects.hash(
                order.spacing(),
                order.margin(),
                order.saw().firstCut().name(),
                order.parts().stream()
                        .map(part -> List.of(part.id(), part.quantity(), (float)
                                part.shape().bounds().width()))
                        .toList(),
                order.stock().stream()
                        .map(stock -> List.of(stock.id(), (float) stock.shape().extentY()))
                        .toList());
    }

    /** Trades plans while the search runs. Its budget also ends when the lead has gone on to another material. */
    public void during(Budget budget, Consumer<Budget> search) {
        try {
            if (!budget.isSpent()) {
                team.join(link);
            }
            search.accept(budget.until(() -> link.ended));
        } finally {
            link.end();
            team.leave(link);
        }
    }

    /** Those who search this order just now, this one included. */
    public int members() {
        return team.membersOn(link);
    }

    /** A plan that the others may learn from, though it need not be the best. */
    public void tellTried(Plan plan) {
        if (members() > 1) {
            team.tellTried(link, sheets.layouts(plan));
        }
    }

    /** What the others have tried since it was last asked. The sheets are not tested. */
    public List<Plan> takeTried() {
        List<Plan> plans = new ArrayList<>();
        tried.drainTo(plans);
        return plans;
    }

    private final class Link implements Team.Search {
        private final int subject;
        private final Consumer<Plan> offer;
        private volatile boolean ended;

        Link(int subject, Consumer<Plan> offer) {
            this.subject = subject;
            this.offer = offer;
        }

        @Override
        public int subject() {
            return subject;
        }

        @Override
        public List<EarlierLayout> best() {
            return sheets.layouts(gate.plan());
        }

        @Override
        public synchronized void take(List<EarlierLayout> plan) {
            if (!ended && !plan.isEmpty()) {
                sheets.plan(plan).ifPresent(offer);
            }
        }

        @Override
        public void learnFrom(List<EarlierLayout> plan) {
            sheets.plan(plan).ifPresent(tried::offer);
        }

        /** No plan is offered after this has returned. */
        @Override
        public synchronized void end() {
            ended = true;
        }
    }
}
