package io.nestline.engine;

import io.nestline.model.EarlierLayout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One member's view of those who search an order together. Whoever carries their reports asks each for what is {@link
 * #due} many times a second, and has the others {@link #hear} it. Reports may be lost, and no plan is taken on trust.
 * Thread safe.
 *
 * <p>An order is searched as one subject after another: each material is one, and so is each order that a rewrite makes of
 * it. Only those who are heard on the same subject work together, so a member that is late or lost holds nobody up.
 */
public final class Team {
    /** The member whose nesting is the result. The others have higher numbers. */
    public static final long LEAD = 0;

    /** What a report says of its subject. */
    public enum News {
        /** The member searches it, and has nothing new. */
        PRESENT,
        /** Its best plan. */
        BEST,
        /** A plan that it has made, for the others to learn from. */
        TRIED,
        /** Its search has ended, with this plan. */
        LEFT,
        /** The lead has settled on this plan, and is at another subject. */
        SETTLED
    }

    public record Report(long member, int subject, News news, List<EarlierLayout> layouts) {}

    /** The engine's side. It is no part of the public interface, and nor are the methods that take it. */
    public interface Search {
        int subject();

        List<EarlierLayout> best();

        void take(List<EarlierLayout> plan);

        default void learnFrom(List<EarlierLayout> plan) {}

        void end();
    }

    private record Presence(int subject, long at) {}

    private record Key(int subject, long member) {}

    private static final long INTERVAL = Duration.ofSeconds(1).toNanos();

    /** A member that is silent for so long counts as gone. */
    private static final long PATIENCE = 4 * INTERVAL;

    /** An unchanged plan is told again after so long, in case it was lost or a new lead needs it. */
    private static final long REPEAT = 10 * INTERVAL;

    /** A larger plan is told less often. So many take about 150 kB. */
    private static final int PLACEMENTS_PER_INTERVAL = 5000;

    /** Enough for all members on several materials. An order with later parts has a subject for each sheet. */
    private static final int MOST_KEPT = 256;

    private final long member;
    private final LongSupplier nanoTime;
    private final Map<Long, Presence> present = new HashMap<>();
    private final Map<Key, Report> heard = new LinkedHashMap<>();
    private final Map<Key, Report> inherited = new LinkedHashMap<>();
    private final Map<Integer, List<EarlierLayout>> left = new LinkedHashMap<>();
    private final List<Report> unsent = new ArrayList<>();
    private @Nullable Search search;

    private @Nullable List<EarlierLayout> toldBest;
    private boolean announced;
    private long toldBestAt;
    private long nextAt;
    private long nextTriedAt;

    public Team(long member, LongSupplier nanoTime) {
        this.member = member;
        this.nanoTime = nanoTime;
    }

    public static Team alone() {
        return new Team(LEAD, System::nanoTime);
    }

    public long member() {
        return member;
    }

    /** What the others are to hear now. */
    public synchronized List<Report> due() {
        long now = nanoTime.getAsLong();
        if (search != null && now - nextAt >= 0) {
            nextAt = now + INTERVAL;
            announced = true;
            unsent.add(standing(search, now));
        }
        List<Report> reports = List.copyOf(unsent);
        unsent.clear();
        return reports;
    }

    private Report standing(Search running, long now) {
        // The lead's plan is of use only to the others, but theirs may be all that is left of a lead that was lost.
        List<EarlierLayout> best = member == LEAD && membersOn(running) == 1 ? null : running.best();
        if (best == null || (toldBest != null && now - toldBestAt < (best.equals(toldBest) ? REPEAT : pause(best)))) {
            return new Report(member, running.subject(), News.PRESENT, List.of());
        }
        toldBest = best;
        toldBestAt = now;
        return new Report(member, running.subject(), News.BEST, best);
    }

    private static long pause(List<EarlierLayout> plan) {
        return INTERVAL
                * plan.stream().mapToLong(layout -> layout.positions().size()).sum()
                / PLACEMENTS_PER_INTERVAL;
    }

    /** This one, and those who are heard on the search's subject. */
    public synchronized int membersOn(Search running) {
        return 1
                + (int) present.keySet().stream()
                        .filter(other -> isPresent(other, running.subject()))
                        .count();
    }

    /** It is dropped if it comes too soon after the last, for its size. */
    public synchronized void tellTried(Search running, List<EarlierLayout> plan) {
        long now = nanoTime.getAsLong();
        if (running.equals(search) && now - nextTriedAt >= 0) {
            nextTriedAt = now + pause(plan);
            unsent.add(new Report(member, running.subject(), News.TRIED, plan));
        }
    }

    /** Of another member. Its plan is tested and offered on the caller's thread. */
    public void hear(Report report) {
        if (report.news == News.TRIED) {
            searchOf(report.subject).ifPresent(running -> running.learnFrom(report.layouts));
            return;
        }
        note(report).ifPresent(running -> {
            running.take(report.layouts);
            if (report.news == News.SETTLED) {
                running.end();
            }
        });
    }

    /** Of a team that had this order before. Its plan is offered like any other, but its member is gone. */
    public void inherit(Report report) {
        if (!report.layouts.isEmpty() && report.news != News.TRIED) {
            keepInherited(report).ifPresent(running -> running.take(report.layouts));
        }
    }

    private synchronized Optional<Search> keepInherited(Report report) {
        keep(inherited, new Key(report.subject, report.member), report);
        return searchOf(report.subject);
    }

    private synchronized Optional<Search> note(Report report) {
        if (!report.layouts.isEmpty()) {
            keep(heard, new Key(report.subject, report.member), report);
        }
        if (report.news == News.LEFT) {
            present.remove(report.member);
        } else if (report.news != News.SETTLED) {
            boolean known = isPresent(report.member, report.subject);
            present.put(report.member, new Presence(report.subject, nanoTime.getAsLong()));
            answer(report.subject, known);
        }
        return searchOf(report.subject);
    }

    /** A newcomer gets all that it has missed, and one that lags behind the lead is called on. */
    private void answer(int subject, boolean known) {
        List<EarlierLayout> settled = left.get(subject);
        if (searchOf(subject).isPresent() && !known) {
            toldBest = null;
            nextAt = nanoTime.getAsLong();
        } else if (member == LEAD && settled != null && search != null && search.subject() != subject) {
            unsent.add(new Report(member, subject, News.SETTLED, settled));
        }
    }

    /** The search takes what has been heard of its subject so far. One that begins within another stays alone. */
    public void join(Search begun) {
        begin(begun).forEach(report -> begun.take(report.layouts));
    }

    private synchronized List<Report> begin(Search begun) {
        if (search != null) {
            return List.of();
        }
        search = begun;
        announced = false;
        toldBest = null;
        nextAt = nanoTime.getAsLong();
        nextTriedAt = nextAt;
        return Stream.concat(inherited.values().stream(), heard.values().stream())
                .filter(report -> report.subject == begun.subject())
                .toList();
    }

    public synchronized void leave(Search ended) {
        if (ended.equals(search)) {
            search = null;
            // Nobody knows of a search that was over before its first report, or of any if this member is alone.
            if (announced) {
                keep(left, ended.subject(), ended.best());
                unsent.add(new Report(member, ended.subject(), News.LEFT, ended.best()));
            }
        }
    }

    private boolean isPresent(long other, int subject) {
        Presence last = present.get(other);
        return last != null && last.subject == subject && nanoTime.getAsLong() - last.at < PATIENCE;
    }

    private synchronized Optional<Search> searchOf(int subject) {
        return Optional.ofNullable(search).filter(running -> running.subject() == subject);
    }

    private static <K, V> void keep(Map<K, V> latest, K key, V value) {
        latest.remove(key);
        latest.put(key, value);
        if (latest.size() > MOST_KEPT) {
            latest.remove(latest.keySet().iterator().next());
        }
    }
}
