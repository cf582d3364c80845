package io.nestline.job.result;

import io.nestline.message.LayoutMessage;
import io.nestline.message.MetricsMessage;
import io.nestline.message.ResultMessage;
import java.util.List;

/**
 * All that one order gives, with metrics for each material. A failed one has no layouts, and metrics of zero.
 *
 * @param sheets the figures of each of the layouts
 */
public record JobOutput(
        ResultMessage result, List<LayoutMessage> layouts, List<SheetFigures> sheets, List<MetricsMessage> metrics) {
    public JobOutput {
        layouts = List.copyOf(layouts);
        sheets = List.copyOf(sheets);
        metrics = List.copyOf(metrics);
    }
}
