package io.nestline.pipeline.queue;

import io.nestline.pipeline.Lane;
import io.nestline.pipeline.inventory.StockChoice;
import io.nestline.pipeline.stored.Claims;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueuedOrder;
import io.nestline.pipeline.stored.TaggedJson;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A search that waits or runs. Either it has orders from their arrival to their answers, or it is the order book's, for a
 * group of lots. Then its one order stands for its turn, and its copies are chosen as it starts.
 */
final class Job {
    /** What the store of the queue holds. A job is one {@link State} and a {@link Member} for each order. */
    sealed interface Stored {
        TaggedJson<Stored> FORMAT = new TaggedJson<>(
                Stored.class, Map.of("member", Member.class, "state", State.class, "counter", Counter.class));
    }

    /** The last lease that was given. */
    record Counter(long lease) implements Stored {}

    record Member(String job, QueuedOrder order, boolean cancelled) implements Stored {}

    /**
     * All but the orders.
     *
     * @param group present if it is the book's
     * @param open whether it is a pool that still takes orders
     * @param closedAt when a command closed the pool; else 0
     * @param finishing whether its search is to end at once
     * @param deaths the workers that died while they nested it
     * @param refusedAllotments how often a worker has found its stored stock too little
     */
    record State(
            String id,
            @Nullable String group,
            boolean open,
            long closedAt,
            boolean finishing,
            List<Death> deaths,
            @Nullable Lease lease,
            QueueEvent.@Nullable Saved saved,
            int refusedAllotments)
            implements Stored {}

    /** {@code beside} is the job that the process's other lane had, which may as well be at fault. */
    record Death(@Nullable String beside) {}

    /**
     * A worker's right to answer the job. Until it has {@code begun}, the job cannot have harmed the worker.
     *
     * @param since when the search began, had it never moved
     * @param stock of the inventory, if the job uses that
     * @param claims absent in format 2
     */
    record Lease(
            long number,
            String session,
            String instance,
            long since,
            boolean begun,
            boolean revoked,
            StockChoice.@Nullable Chosen stock,
            @Nullable Claims claims) {
        Lease asBegun() {
            return new Lease(number, session, instance, since, true, revoked, stock, claims);
        }

        Lease asRevoked() {
            return new Lease(number, session, instance, since, begun, true, stock, claims);
        }
    }

    /** Orders of one sender and one millisecond keep the order of their partition. */
    static final Comparator<QueuedOrder> BY_ARRIVAL = Comparator.comparingLong(QueuedOrder::sentAt)
            .thenComparingInt(order -> order.source().length())
            .thenComparing(QueuedOrder::source);

    static final Comparator<Job> BY_TURN = Comparator.comparingInt(Job::priority)
            .reversed()
            .thenComparing(Job::first, BY_ARRIVAL)
            .thenComparing(job -> job.id);

    final String id;
    final @Nullable String group;

    /** By arrival. */
    final List<QueuedOrder> orders = new ArrayList<>();

    /** The keys of orders whose results wait for the worker to let go. */
    final Set<String> cancelled = new HashSet<>();

    final List<Death> deaths = new ArrayList<>();
    boolean open;
    long closedAt;
    boolean finishing;
    int refusedAllotments;

    /** Only to be shown, and so not stored. */
    boolean waitsForStock;

    @Nullable
    Lease lease;

    QueueEvent.@Nullable Saved saved;

    Job(String id, @Nullable String group) {
        this.id = id;
        this.group = group;
    }

    static Job of(State state) {
        Job job = new Job(state.id, state.group);
        job.open = state.open;
        job.closedAt = state.closedAt;
        job.finishing = state.finishing;
        job.deaths.addAll(state.deaths);
        job.lease = state.lease;
        job.saved = state.saved;
        job.refusedAllotments = state.refusedAllotments;
        return job;
    }

    State state() {
        return new State(id, group, open, closedAt, finishing, deaths, lease, saved, refusedAllotments);
    }

    QueuedOrder first() {
        return orders.get(0);
    }

    Lane lane() {
        return first().lane();
    }

    int priority() {
        return orders.size() == 1
                ? first().priority()
                : orders.stream().mapToInt(QueuedOrder::priority).max().orElseThrow();
    }

    double seconds() {
        Claims.Release release = claims().map(Claims::release).orElse(null);
        return release != null
                ? release.seconds()
                : orders.stream().mapToDouble(QueuedOrder::seconds).max().orElseThrow();
    }

    long deadline() {
        return orders.stream().mapToLong(QueuedOrder::deadline).min().orElseThrow();
    }

    boolean usesInventory() {
        return first().inventory() != null;
    }

    /** Present while it is leased. */
    Optional<Claims> claims() {
        return Optional.ofNullable(lease).map(Lease::claims);
    }

    Lease held() {
        return Objects.requireNonNull(lease);
    }

    /** Whether it has used its attempts, and the last death can have had no other cause. */
    boolean isGivenUp(int attempts) {
        return deaths.size() >= attempts && deaths.get(deaths.size() - 1).beside == null;
    }

    /** Whether it has used its attempts, but must yet show in a process of its own that it is at fault. */
    boolean needsIsolation(int attempts) {
        return deaths.size() >= attempts && !isGivenUp(attempts);
    }
}
