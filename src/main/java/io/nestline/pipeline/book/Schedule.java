package io.nestline.pipeline.book;

import io.nestline.pipeline.Lane;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Says when each group of lots must begin its search, so that its layouts are published in time. */
final class Schedule {
    /** The most urgent lot of a group, and the area of all that are due with it. */
    private record Turn(Lot first, double area, long startAt) {}

    /**
     * A search begins earlier where others fall due with it, but by no more than this share of the lead. More would give each its
     * whole time more often, but miss the orders that come meanwhile.
     */
    private static final double MOST_EARLINESS = 1.0 / 3;

    /** However many searches fall due at once, each gets this share of its time limit. */
    private static final double LEAST_SHARE = 0.25;

    private final Map<String, List<Lot>> byOrder = new HashMap<>();
    private final Map<String, NavigableSet<Lot>> byGroup = new HashMap<>();
    private Map<Lane, Integer> workers = Map.of();

    /** By group; absent after a change. */
    private @Nullable Map<String, Turn> turns;

    void put(String orderId, List<Lot> lots) {
        List<Lot> before = Objects.requireNonNullElse(
                lots.isEmpty() ? byOrder.remove(orderId) : byOrder.put(orderId, lots), List.of());
        before.forEach(lot ->
                byGroup.computeIfPresent(lot.group(), (group, all) -> all.remove(lot) && all.isEmpty() ? null : all));
        lots.forEach(lot -> byGroup.computeIfAbsent(lot.group(), group -> new TreeSet<>(Lot.BY_RELEASE))
                .add(lot));
        if (!before.isEmpty() || !lots.isEmpty()) {
            turns = null;
        }
    }

    void setWorkers(Map<Lane, Integer> counts) {
        if (!counts.equals(workers)) {
            workers = counts;
            turns = null;
        }
    }

    /** For each group whose search should begin, its lot of the highest priority among those that are due. */
    List<Lot> starting(long now) {
        return turns().values().stream()
                .filter(turn -> turn.startAt <= now)
                .map(turn -> due(turn.first.group(), now).get(0))
                .toList();
    }

    /** Whether a search of that group, once it waits for a worker, is still wanted. */
    boolean isWanted(String group, long now) {
        Turn turn = turns().get(group);
        return turn != null && earliestStart(turn.first) <= now;
    }

    long nextStart(long now) {
        return turns().values().stream()
                .mapToLong(Turn::startAt)
                .filter(at -> at > now)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** The lots that could not wait for the search after this one, the highest priority first. */
    List<Lot> due(String group, long now) {
        Lot first = Objects.requireNonNull(turns().get(group)).first;
        return lots(group).stream()
                .takeWhile(lot -> lot.releaseAt() <= Math.max(now, first.releaseAt()) + first.searchMilliseconds())
                .sorted(Comparator.comparing(Lot::awaitsStock)
                        .thenComparing(lot -> lot.order().queued.priority(), Comparator.reverseOrder()))
                .toList();
    }

    /** Soonest first. */
    NavigableSet<Lot> lots(String group) {
        return Objects.requireNonNull(byGroup.get(group));
    }

    /** What a search that begins now may take of its time limit, so that those that fall due with it are no more than a search late. */
    long allowedMilliseconds(String group, long limit, long now) {
        Turn own = Objects.requireNonNull(turns().get(group));
        Lane lane = own.first.order().queued.lane();
        long end = Math.max(own.first.releaseAt(), own.first.order().queued.receivedAt()) + limit;
        double area = turns().values().stream()
                .filter(turn -> turn.first.order().queued.lane() == lane
                        && turn.first.releaseAt() > 0
                        && turn.first.releaseAt() <= end)
                .mapToDouble(Turn::area)
                .sum();
        // Haste is of no use to one that is far too late already, and keeps no other waiting.
        if (own.first.releaseAt() == 0 || (now > end + limit && area <= own.area * workers(lane))) {
            return limit;
        }
        return Math.round(Math.max(
                LEAST_SHARE * limit,
                Math.min((double) limit, (end - now) * Math.min(1, workers(lane) * own.area / area))));
    }

    private int workers(Lane lane) {
        return Math.max(1, workers.getOrDefault(lane, 1));
    }

    private static long earliestStart(Lot lot) {
        return lot.releaseAt() - Math.max(searchesOfItsOrder(lot), Math.round(MOST_EARLINESS * lot.lead()));
    }

    /** An order's materials are nested one after another. */
    private static long searchesOfItsOrder(Lot lot) {
        return lot.searchMilliseconds() * lot.order().terms().materials().size();
    }

    /** From the last release backwards, each search ends before the next begins. */
    private Map<String, Turn> turns() {
        if (turns != null) {
            return turns;
        }
        Map<String, Turn> planned = new LinkedHashMap<>();
        Map<Lane, Long> nextBegins = new EnumMap<>(Lane.class);
        for (Lot first : byGroup.values().stream()
                .flatMap(lots -> lots.stream().filter(lot -> !lot.awaitsStock()).limit(1))
                .sorted(Lot.BY_RELEASE.thenComparing(Lot::group).reversed())
                .toList()) {
            Lane lane = first.order().queued.lane();
            long begins = Math.min(first.releaseAt(), nextBegins.getOrDefault(lane, Long.MAX_VALUE))
                    - first.searchMilliseconds() / workers(lane);
            nextBegins.put(lane, begins);
            double area = lots(first.group()).stream()
                    .takeWhile(lot -> lot.releaseAt() <= first.releaseAt() + first.searchMilliseconds())
                    .mapToDouble(Lot::area)
                    .sum();
            planned.put(
                    first.group(),
                    new Turn(
                            first,
                            area,
                            Math.max(
                                    earliestStart(first),
                                    Math.min(begins, first.releaseAt() - searchesOfItsOrder(first)))));
        }
        turns = planned;
        return planned;
    }
}
