package io.nestline.cli.local;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** An order's saw as options. They replace the order's own one by one, and are checked as its fields are. */
final class SawOptions {
    @Option(names = "--guillotine", description = "Free every part with edge-to-edge cuts, as a panel saw does.")
    private boolean guillotine;

    @Option(
            names = "--stages",
            paramLabel = "N",
            description = "The most stages of cuts, 2 or more (default: unlimited). Implies --guillotine.")
    private @Nullable Integer stages;

    @Option(
            names = "--first-cut",
            paramLabel = "x|y|any",
            description = "The axis that the first cuts run along (default: any). Implies --guillotine.")
    private @Nullable String firstCut;

    @Option(names = "--trim", description = "Allow one further stage to trim a single part. Implies --guillotine.")
    private boolean trim;

    void addTo(ObjectNode fields) {
        ObjectNode saw = fields.objectNode()
                .put("stages", stages)
                .put("firstCut", firstCut)
                .removeNulls();
        if (trim) {
            saw.put("trim", true);
        }
        if (guillotine || !saw.isEmpty()) {
            fields.put("guillotine", true);
        }
        if (!saw.isEmpty()) {
            fields.set("saw", saw);
        }
    }
}
