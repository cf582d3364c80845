package io.nestline.job;

import io.nestline.message.LayoutMessage;
import io.nestline.message.MetricsMessage;
import io.nestline.message.ResultMessage;
import java.util.List;

/** All that one order gives. A failed one has no layouts, and metrics of zero. */
public record JobOutput(ResultMessage result, List<LayoutMessage> layouts, MetricsMessage metrics) {
    public JobOutput {
        layouts = List.copyOf(layouts);
    }
}
