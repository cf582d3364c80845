package io.nestline.message;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How long to search, and from which seed.
 *
 * @param maxEvaluations when given, it sets the pace of the search, and the time limit only cuts it off
 */
public record SearchOptions(
        String strategy,
        double timeLimitSeconds,
        long seed,
        @Nullable Long maxEvaluations) {
    public static final SearchOptions DEFAULT = new SearchOptions("auto", 10, 1, null);
    public static final double LEAST_SECONDS = 0.001;
    public static final double MOST_SECONDS = 86_400;

    static SearchOptions read(Field search) {
        if (search.isUnset()
                || !search.objectOf(List.of("strategy", "timeLimitSeconds", "seed", "maxEvaluations", "parameters"))) {
            return DEFAULT;
        }
        Field strategy = search.get("strategy");
        String name = strategy.optionalName();
        if (name != null && !name.isEmpty() && !name.equals(DEFAULT.strategy)) {
            strategy.unsupported("The strategy " + Wording.quoted(name), "Use \"auto\".");
        }
        Field parameters = search.get("parameters");
        if (!parameters.isUnset()
                && !(parameters.node().isObject() && parameters.node().isEmpty())) {
            parameters.unsupported("search.parameters", "Leave it out.");
        }
        Field seed = search.get("seed");
        Field evaluations = search.get("maxEvaluations");
        return new SearchOptions(
                DEFAULT.strategy,
                search.get("timeLimitSeconds").number(LEAST_SECONDS, MOST_SECONDS, DEFAULT.timeLimitSeconds),
                seed.isUnset() ? DEFAULT.seed : seed.whole(Long.MIN_VALUE, Long.MAX_VALUE, DEFAULT.seed),
                evaluations.isUnset() ? null : evaluations.whole(1, Long.MAX_VALUE, 1));
    }
}
