package io.nestline.pipeline.queue;

import io.nestline.job.stock.InventoryTerms;
import io.nestline.message.CommandMessage;
import io.nestline.message.StockMessage;
import io.nestline.model.Material;
import io.nestline.pipeline.Lane;
import io.nestline.pipeline.inventory.StockChoice;
import io.nestline.pipeline.inventory.Stockroom;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gives jobs stored stock for the time of their leases, and carries out the commands that must respect that. */
final class Allotments {
    /** The word that a replaced order has freed its stock is not stored, so a new dispatcher may never hear it. */
    private static final long RELEASE_MILLISECONDS = 10_000;

    private static final int MOST_RELEASES = 10_000;

    private final Stockroom room;
    private final Jobs jobs;
    private final Roster roster;
    private final Set<String> released = new LinkedHashSet<>();

    /** Of the jobs that wait for stock, and that later ones must not take it from. */
    private final Set<String> awaitedMaterials = new HashSet<>();

    Allotments(Stockroom room, Jobs jobs, Roster roster) {
        this.room = room;
        this.jobs = jobs;
        this.roster = roster;
    }

    Stockroom.Outcome restock(CommandMessage command) {
        int allotted = allotted().getOrDefault(command.subject(), 0);
        StockMessage entry = command.stock();
        return entry == null ? room.remove(command.subject(), allotted) : room.put(entry, allotted);
    }

    void released(String source) {
        released.add(source);
        if (released.size() > MOST_RELEASES) {
            released.remove(released.iterator().next());
        }
    }

    /** Jobs are then offered in their turn. */
    void beginRound() {
        awaitedMaterials.clear();
    }

    /** For a job that uses the inventory. Empty if it has to wait. */
    Optional<StockChoice.Chosen> choose(Job job, long now) {
        InventoryTerms terms = job.inventory();
        List<String> materials = terms.needs().stream()
                .map(need -> Material.plain(Objects.requireNonNullElse(need.material(), "")) + "/"
                        + Math.round(100 * Objects.requireNonNullElse(need.thickness(), 0.0)))
                .toList();
        int workers = (int) Stream.of(Lane.values())
                .flatMap(lane -> roster.workers(lane, now))
                .count();
        Optional<StockChoice.Chosen> chosen =
                Collections.disjoint(materials, awaitedMaterials) && !awaitsRelease(job, now)
                        ? StockChoice.of(room, allotted(), terms, job.refusedAllotments, workers - 1)
                        : Optional.empty();
        if (chosen.isEmpty()) {
            awaitedMaterials.addAll(materials);
        }
        return chosen;
    }

    private boolean awaitsRelease(Job job, long now) {
        return job.orders.stream()
                .anyMatch(order -> Objects.requireNonNull(order.inventory()).replaces()
                        && !released.contains(order.source())
                        && now < order.receivedAt() + RELEASE_MILLISECONDS);
    }

    private Map<String, Integer> allotted() {
        Map<String, Integer> counts = new HashMap<>();
        jobs.leased().stream()
                .flatMap(job -> Stream.ofNullable(job.held().stock()))
                .flatMap(chosen -> chosen.pieces().stream())
                .forEach(pieces -> counts.merge(pieces.stockId(), pieces.count(), Integer::sum));
        return counts;
    }
}
