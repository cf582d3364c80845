package io.nestline.pipeline.intake;

import io.nestline.message.LayoutStatusMessage;
import io.nestline.message.LayoutStatusMessage.Fate;
import io.nestline.message.ReplyMessage.Verdict;
import io.nestline.message.json.MessageJson;
import io.nestline.pipeline.kafka.Source;
import io.nestline.pipeline.stored.Command;
import io.nestline.pipeline.stored.LedgerEvent;
import io.nestline.pipeline.stored.QueueEvent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.streams.state.WindowStore;

/** Remembers which layouts of each order or pool are cut or withdrawn, and says each of those once. */
final class LayoutLedger {
    /**
     * The layouts of an order or a pool.
     *
     * @param fates a character for each, in the order of their numbers
     * @param sharers of a pool's layouts; empty for an order's own
     */
    record Entry(String source, String fates, List<Sharer> sharers) {}

    record Sharer(String orderId, List<Integer> layouts, boolean cancelled) {
        /** One that keeps some of its layouts still wants those. */
        Sharer keeping(Predicate<Integer> isKept) {
            List<Integer> kept = layouts.stream().filter(isKept).toList();
            return kept.isEmpty() ? new Sharer(orderId, layouts, true) : new Sharer(orderId, kept, false);
        }
    }

    static final String STORE = "layouts";

    private static final char WAITING = '.';
    private static final char CUT = 'c';
    private static final char WITHDRAWN = 'w';
    private static final int MOST_NAMED = 5;

    private final Step step;
    private final Remembered<Entry> nests;

    LayoutLedger(Step step, WindowStore<byte[], byte[]> store) {
        this.step = step;
        nests = new Remembered<>(store, Entry.class, step.intake);
    }

    /** An order's id may be used again once it is forgotten, but never a pool's. */
    void add(LedgerEvent.Nested nested) {
        List<Integer> shared = nested.shared();
        Entry known = nests.find(nested.key())
                .map(Remembered.Stamped::value)
                .filter(entry -> shared != null || entry.source.equals(nested.source()))
                .orElse(new Entry(nested.source(), "", List.of()));
        List<Sharer> sharers = new ArrayList<>(known.sharers);
        if (shared != null && sharers.stream().noneMatch(sharer -> sharer.orderId.equals(nested.orderId()))) {
            sharers.add(new Sharer(nested.orderId(), shared, false));
        }
        String more = String.valueOf(WAITING).repeat(Math.max(0, nested.layouts() - known.fates.length()));
        nests.put(nested.key(), new Entry(known.source, known.fates + more, sharers));
    }

    void cut(Command command) {
        String suffix = command.message().subject().substring(command.key().length());
        int number = suffix.matches("-[1-9]\\d{0,8}") ? Integer.parseInt(suffix.substring(1)) : Integer.MAX_VALUE;
        var stored = nests.find(command.key())
                .filter(found -> number <= found.value().fates.length())
                .orElse(null);
        if (stored == null) {
            step.reply(command, Verdict.UNKNOWN, "There is no such layout among those that are remembered.");
            return;
        }
        Entry entry = stored.value();
        char[] fates = entry.fates.toCharArray();
        if (fates[number - 1] == WAITING) {
            fates[number - 1] = CUT;
            nests.update(command.key(), new Entry(entry.source, new String(fates), entry.sharers), stored.at());
            announce(command.message().subject(), Fate.CUT, entry);
        }
        if (fates[number - 1] == CUT) {
            step.reply(command, Verdict.ACCEPTED, "The layout is marked as cut.");
        } else {
            step.reply(command, Verdict.REFUSED, "The layout was withdrawn, as its order is cancelled. Do not cut it.");
        }
    }

    void withdraw(LedgerEvent.Withdrawal withdrawal) {
        String nestId = withdrawal.key();
        String orderId = withdrawal.cancel().message().subject();
        var stored = nests.find(nestId).orElse(null);
        if (stored == null) {
            step.reply(withdrawal.cancel(), Verdict.UNKNOWN, "The order's layouts are no longer remembered.");
            return;
        }
        Entry entry = stored.value();
        Set<String> keep = Set.copyOf(withdrawal.cancel().message().kept());
        Predicate<Integer> isKept = number -> keep.contains(nestId + "-" + number);
        List<Integer> own = (entry.sharers.isEmpty()
                        ? IntStream.rangeClosed(1, entry.fates.length()).boxed()
                        : entry.sharers.stream()
                                .filter(sharer -> sharer.orderId.equals(orderId))
                                .flatMap(sharer -> sharer.layouts.stream()))
                .filter(isKept.negate())
                .toList();
        List<Sharer> sharers = entry.sharers.stream()
                .map(sharer -> sharer.orderId.equals(orderId) && !sharer.cancelled ? sharer.keeping(isKept) : sharer)
                .toList();
        char[] fates = entry.fates.toCharArray();
        for (int number : own) {
            if (fates[number - 1] == WAITING
                    && wantedBy(sharers, List.of(number)).isEmpty()) {
                fates[number - 1] = WITHDRAWN;
                announce(nestId + "-" + number, Fate.WITHDRAWN, entry);
            }
        }
        nests.update(nestId, new Entry(entry.source, new String(fates), sharers), stored.at());
        explain(withdrawal, own.stream().collect(Collectors.groupingBy(number -> fates[number - 1])), sharers);
    }

    private static List<String> wantedBy(List<Sharer> sharers, List<Integer> layouts) {
        return sharers.stream()
                .filter(sharer -> !sharer.cancelled && !Collections.disjoint(sharer.layouts, layouts))
                .map(Sharer::orderId)
                .toList();
    }

    private void explain(
            LedgerEvent.Withdrawal withdrawal, Map<Character, List<Integer>> byFate, List<Sharer> sharers) {
        List<String> sentences = new ArrayList<>();
        BiConsumer<Character, String> tell = (fate, sentence) -> Optional.ofNullable(byFate.get(fate))
                .ifPresent(numbers -> sentences.add(sentence
                        + named(numbers.stream()
                                .map(number -> withdrawal.key() + "-" + number)
                                .toList()) + "."));
        tell.accept(WITHDRAWN, "Withdrawn: ");
        tell.accept(CUT, "Cut already: ");
        tell.accept(
                WAITING,
                "Not withdrawn while it is shared with "
                        + named(wantedBy(sharers, byFate.getOrDefault(WAITING, List.of()))) + ": ");
        step.reply(
                withdrawal.cancel(),
                byFate.isEmpty() || byFate.containsKey(WITHDRAWN) ? Verdict.ACCEPTED : Verdict.REFUSED,
                sentences.isEmpty() ? "The order has no layouts to withdraw." : String.join(" ", sentences));
    }

    private static String named(List<String> ids) {
        return String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())))
                + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "");
    }

    private void announce(String layoutId, Fate fate, Entry entry) {
        var status = new LayoutStatusMessage(layoutId, fate);
        step.send(new QueueEvent.Settled(status).toQueue(step.topics));
        step.send(new ProducerRecord<>(
                step.topics.layoutStatus(),
                null,
                layoutId.getBytes(StandardCharsets.UTF_8),
                MessageJson.write(status),
                List.of(new Source(entry.source).header())));
    }
}
