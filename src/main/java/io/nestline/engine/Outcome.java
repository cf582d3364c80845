package io.nestline.engine;

import io.nestline.model.Nesting;
import io.nestline.model.PhaseFigures;
import java.util.List;
import java.util.stream.Stream;

/**
 * The best nesting so far, and what it took.
 *
 * @param seconds since the search began
 * @param evaluations poses that were tried, or by a published method layouts that were decoded
 * @param cacheHits part types and pair tables that were already in the type cache
 * @param cacheMisses those that had to be built
 * @param setUpSeconds spent building them, summed over the threads
 * @param sequenceHits placements that a method's sequence cache supplied
 * @param sequenceMisses those that its decoder had to find
 * @param leastCost below which the search has proven that no complete nesting can go; 0 if it has proven no more than {@link io.nestline.model.StockBound} says
 * @param phases that have run, in the order in which they began
 * @param warnings sentences for the planner, on how the search took the order
 */
public record Outcome(
        Nesting nesting,
        double seconds,
        long evaluations,
        long cacheHits,
        long cacheMisses,
        double setUpSeconds,
        long sequenceHits,
        long sequenceMisses,
        double leastCost,
        List<PhaseFigures> phases,
        List<String> warnings) {
    public Outcome {
        phases = List.copyOf(phases);
        warnings = List.copyOf(warnings);
    }

    /** Of a search that tells nothing of its phases. */
    public Outcome(
            Nesting nesting,
            double seconds,
            long evaluations,
            long cacheHits,
            long cacheMisses,
            double setUpSeconds,
            long sequenceHits,
            long sequenceMisses,
            double leastCost) {
        this(
                nesting,
                seconds,
                evaluations,
                cacheHits,
                cacheMisses,
                setUpSeconds,
                sequenceHits,
                sequenceMisses,
                leastCost,
                List.of(),
                List.of());
    }
    /** Of a search that proves nothing. */
    public Outcome(
            Nesting nesting,
            double seconds,
            long evaluations,
            long cacheHits,
            long cacheMisses,
            double setUpSeconds,
            long sequenceHits,
            long sequenceMisses) {
        this(nesting, seconds, evaluations, cacheHits, cacheMisses, setUpSeconds, sequenceHits, sequenceMisses, 0);
    }

    public Outcome withWarning(String sentence) {
        return new Outcome(
                nesting,
                seconds,
                evaluations,
                cacheHits,
                cacheMisses,
                setUpSeconds,
                sequenceHits,
                sequenceMisses,
                leastCost,
                phases,
                Stream.concat(warnings.stream(), Stream.of(sentence)).toList());
    }

    public Outcome withNesting(Nesting nesting) {
        return new Outcome(
                nesting,
                seconds,
                evaluations,
                cacheHits,
                cacheMisses,
                setUpSeconds,
                sequenceHits,
                sequenceMisses,
                leastCost,
                phases,
                warnings);
    }
}
