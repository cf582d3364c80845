package io.nestline.cli.local;

import io.nestline.message.order.OrderBuilder;
import io.nestline.methods.Strategies;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of a strategy as options. They replace the order's own, and are checked as its fields are. */
final class StrategyOptions {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d{1,2})?");

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "How to search: ${COMPLETION-CANDIDATES} (default: the order's, else auto).")
    private @Nullable String strategy;

    @Option(
            names = "--parameter",
            paramLabel = "NAME=VALUE",
            description = "A parameter of the strategy, such as decoder=bottom-left. May be repeated.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    /** An order's fields, with nothing but these options in them. */
    OrderBuilder fields() {
        Map<String, Object> values = new LinkedHashMap<>();
        parameters.forEach(
                (name, value) -> values.put(name, NUMBER.matcher(value).matches() ? Double.valueOf(value) : value));
        return new OrderBuilder().set(OrderBuilder.STRATEGY, strategy).set(OrderBuilder.PARAMETERS, values);
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Strategies.names().iterator();
        }
    }
}
