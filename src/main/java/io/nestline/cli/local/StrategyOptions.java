package io.nestline.cli.local;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.methods.Strategies;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of a strategy as options. They replace the order's own, and are checked as its fields are. */
final class StrategyOptions {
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
    ObjectNode fields() {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        if (strategy != null) {
            fields.withObjectProperty("search").put("strategy", strategy);
        }
        parameters.forEach((name, value) -> {
            ObjectNode given = fields.withObjectProperty("search").withObjectProperty("parameters");
            if (value.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d{1,2})?")) {
                given.put(name, Double.parseDouble(value));
            } else {
                given.put(name, value);
            }
        });
        return fields;
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Strategies.names().iterator();
        }
    }
}
