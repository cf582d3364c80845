package io.nestline.methods.sequence;

import io.nestline.engine.plan.RandomSource;
import io.nestline.methods.Parameter;
import io.nestline.methods.Values;
import io.nestline.methods.decoder.Decoder;
import io.nestline.methods.placing.Workshop;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Gives a search the cost of a sequence of copies, through the cache and a decoder. For one thread. */
final class Evaluator<S> {
    /** What the cache tells sequences apart by. */
    enum Key {
        TYPES,
        COPIES
    }

    /** The first sequence of a search. */
    enum Start {
        RANDOM,
        LARGEST_FIRST
    }

    private static final Parameter.Whole CACHE_SIZE = new Parameter.Whole("cacheSize", 100_000, 0, 10_000_000);
    private static final Parameter.Choice CACHE_KEY = Parameter.Choice.of("cacheKey", Key.TYPES);
    private static final Parameter.Real REEVALUATION = new Parameter.Real("reevaluation", 0.1, 0, 1);
    private static final Parameter.Choice START = Parameter.Choice.of("start", Start.RANDOM);
    static final List<Parameter> PARAMETERS = List.of(CACHE_SIZE, CACHE_KEY, REEVALUATION, START);

    /** For all threads together. */
    private static final long MOST_CACHE_BYTES =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 6);

    private final Workshop workshop;
    private final Decoder<S> decoder;
    private final RandomSource random;
    private final SequenceCache<S> cache;
    private final Key key;
    private final Start start;
    private final double reevaluation;
    private final double partArea;
    private final boolean ranked;

    Evaluator(Workshop workshop, Decoder<S> decoder, Values values, RandomSource random) {
        this.workshop = workshop;
        this.decoder = decoder;
        this.random = random;
        cache = new SequenceCache<>(
                values.of(CACHE_SIZE), MOST_CACHE_BYTES / workshop.assignment().threads());
        key = values.of(CACHE_KEY, Key.class);
        start = values.of(START, Start.class);
        reevaluation = values.of(REEVALUATION);
        partArea = workshop.partArea();
        ranked = workshop.ranksByPriority();
    }

    Workshop workshop() {
        return workshop;
    }

    RandomSource random() {
        return random;
    }

    boolean isOver() {
        return workshop.isOver();
    }

    int[] firstSequence() {
        return start == Start.RANDOM
                ? randomSequence()
                : IntStream.range(0, workshop.copies()).toArray();
    }

    int[] randomSequence() {
        int[] sequence = IntStream.range(0, workshop.copies()).toArray();
        random.shuffle(sequence, 0, sequence.length);
        return sequence;
    }

    int type(int copy) {
        return workshop.typeOf(copy).index();
    }

    /** Decodes the sequence and submits its layout. Infinite if the search ends on the way. */
    double cost(int[] sequence) {
        int[] copies = ranked ? byPriority(sequence) : sequence;
        int[] names = new int[copies.length];
        Arrays.setAll(names, at -> key == Key.TYPES ? type(copies[at]) : copies[at]);
        SequenceCache.Prefix[] prefixes = SequenceCache.Prefix.allOf(names);

        // A cached state is one outcome of the draws among earlier ties, so now and then all are drawn anew.
        int cached = random.share() < reevaluation ? 0 : copies.length;
        while (cached > 0 && cache.ties(prefixes[cached - 1]).isEmpty()) {
            cached--;
        }
        S state = cached == 0 ? decoder.empty() : any(cache.ties(prefixes[cached - 1]));
        for (int at = cached; at < copies.length; at++) {
            if (isOver()) {
                return Double.POSITIVE_INFINITY;
            }
            List<S> ties = decoder.extend(state, workshop.typeOf(copies[at]));
            state = any(ties);
            cache.put(prefixes[at], ties, ties.size() * decoder.bytes(state));
        }
        workshop.assignment().log().sequenceHits.add(cached);
        workshop.assignment().log().sequenceMisses.add(copies.length - (long) cached);
        workshop.submit(decoder.draft(state));
        return decoder.cost(state, partArea);
    }

    private S any(List<S> ties) {
        return ties.get(random.below(ties.size()));
    }

    private int[] byPriority(int[] sequence) {
        return Arrays.stream(sequence)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        copy -> -workshop.typeOf(copy).part().priority()))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
