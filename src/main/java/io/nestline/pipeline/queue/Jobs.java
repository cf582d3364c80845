package io.nestline.pipeline.queue;

import io.nestline.pipeline.Lane;
import io.nestline.pipeline.stored.QueuedOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The jobs that are open, waiting or leased. Each change goes through to the store. */
final class Jobs {
    private static final String COUNTER = "counter";

    private final BiConsumer<String, byte @Nullable []> store;
    private final Map<String, Job> byOrder = new HashMap<>();
    private final Map<String, Job> openPools = new HashMap<>();

    /** The book's jobs that wait. */
    private final Set<Job> releases = new LinkedHashSet<>();

    private final Map<Lane, NavigableSet<Job>> waiting = new EnumMap<>(Lane.class);
    private final Map<Long, Job> leased = new LinkedHashMap<>();

    /** Those that have seen a worker die, which are few. */
    private final Set<Job> suspects = new LinkedHashSet<>();

    private long lastLease;

    /** A null value deletes its key from the store. */
    Jobs(Iterable<byte[]> stored, BiConsumer<String, byte @Nullable []> store) {
        this.store = store;
        Map<String, Job> jobs = new HashMap<>();
        List<Job.Member> members = new ArrayList<>();
        for (byte[] bytes : stored) {
            Job.Stored entry = Job.Stored.FORMAT
                    .read(bytes)
                    .orElseThrow(() ->
                            new IllegalStateException("The queue holds a job of a later version. Run that version."));
            if (entry instanceof Job.State state) {
                jobs.put(state.id(), Job.of(state));
            } else if (entry instanceof Job.Member member) {
                members.add(member);
            } else if (entry instanceof Job.Counter counter) {
                lastLease = counter.lease();
            }
        }
        members.sort(Comparator.comparing(Job.Member::order, Job.BY_ARRIVAL));
        for (Job.Member member : members) {
            Job job = Objects.requireNonNull(jobs.get(member.job()));
            job.orders.add(member.order());
            byOrder.put(key(job, member.order()), job);
            if (member.cancelled()) {
                job.cancelled.add(member.order().key());
            }
        }
        jobs.values().forEach(this::index);
    }

    /** Those that are in the jobs that they got as they arrived. */
    List<QueuedOrder> arrivals() {
        return byOrder.values().stream()
                .distinct()
                .filter(job -> job.group == null)
                .flatMap(job -> job.orders.stream())
                .toList();
    }

    List<Job> releases() {
        return List.copyOf(releases);
    }

    /** Never one of the book's. */
    Optional<Job> withOrder(String key) {
        return Optional.ofNullable(byOrder.get(key));
    }

    Optional<Job> withLease(long number) {
        return Optional.ofNullable(leased.get(number));
    }

    Optional<Job> openPoolFor(QueuedOrder order) {
        return Optional.ofNullable(openPools.get(poolKey(order)));
    }

    List<Job> openPools() {
        return List.copyOf(openPools.values());
    }

    /** In their turn. */
    NavigableSet<Job> waiting(Lane lane) {
        return waiting.computeIfAbsent(lane, unused -> new TreeSet<>(Job.BY_TURN));
    }

    List<Job> leased() {
        return List.copyOf(leased.values());
    }

    List<Job> suspects() {
        return List.copyOf(suspects);
    }

    /** Higher than any before, even if the store was lost. */
    long nextLease(long now) {
        lastLease = Math.max(lastLease + 1, now);
        write(COUNTER, new Job.Counter(lastLease));
        return lastLease;
    }

    Job create(List<QueuedOrder> orders, boolean open) {
        return create(orders, open, null);
    }

    Job create(List<QueuedOrder> orders, boolean open, @Nullable String group) {
        Job job = new Job(UUID.randomUUID().toString(), group);
        job.open = open;
        orders.forEach(order -> enter(job, order));
        save(job);
        return job;
    }

    /** Every change to a job goes through here, as it may move the job. One that is left with no order is gone. */
    void change(Job job, Runnable change) {
        if (job.open) {
            openPools.remove(poolKey(job.first()));
        } else if (job.lease == null) {
            waiting(job.lane()).remove(job);
            releases.remove(job);
        } else {
            leased.remove(job.lease.number());
        }
        suspects.remove(job);
        change.run();
        if (job.orders.isEmpty()) {
            store.accept(job.id, null);
        } else {
            save(job);
        }
    }

    void add(Job job, QueuedOrder order) {
        change(job, () -> enter(job, order));
    }

    void remove(Job job, List<QueuedOrder> orders) {
        change(
                job,
                () -> orders.forEach(order -> {
                    job.orders.remove(order);
                    job.cancelled.remove(order.key());
                    byOrder.remove(key(job, order));
                    store.accept(key(job, order), null);
                }));
    }

    /** Puts another order, or the same with another priority or place, where that one is. */
    void exchange(Job job, QueuedOrder before, QueuedOrder after) {
        change(job, () -> {
            job.orders.remove(before);
            byOrder.remove(key(job, before));
            store.accept(key(job, before), null);
            enter(job, after);
        });
    }

    void markCancelled(Job job, QueuedOrder order) {
        job.cancelled.add(order.key());
        write(order.key(), new Job.Member(job.id, order, true));
    }

    private void enter(Job job, QueuedOrder order) {
        job.orders.add(order);
        job.orders.sort(Job.BY_ARRIVAL);
        byOrder.put(key(job, order), job);
        write(key(job, order), new Job.Member(job.id, order, job.cancelled.contains(order.key())));
    }

    private void save(Job job) {
        write(job.id, job.state());
        index(job);
    }

    private void index(Job job) {
        if (job.open) {
            openPools.put(poolKey(job.first()), job);
        } else if (job.lease == null) {
            waiting(job.lane()).add(job);
            if (job.group != null) {
                releases.add(job);
            }
        } else {
            leased.put(job.lease.number(), job);
        }
        if (!job.deaths.isEmpty()) {
            suspects.add(job);
        }
    }

    private void write(String key, Job.Stored value) {
        store.accept(key, Job.Stored.FORMAT.write(value));
    }

    /** An order may stand for several of the book's jobs, one for each material. */
    private static String key(Job job, QueuedOrder order) {
        return job.group == null ? order.key() : job.id + "/order";
    }

    private static String poolKey(QueuedOrder order) {
        return Objects.requireNonNull(order.pool()).key() + "/" + order.lane();
    }
}
