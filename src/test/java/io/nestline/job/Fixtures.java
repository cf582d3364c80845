package io.nestline.job;

import io.nestline.engine.Outcome;
import io.nestline.geometry.Pose;
import io.nestline.job.result.JobOutput;
import io.nestline.machine.Machines;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.RemnantSize;
import io.nestline.reading.OrderReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A small order with known figures, and nestings of it. */
final class Fixtures {
    static final String METADATA =
            "{\"price\":1.10,\"big\":123456789012345678901234567890,\"e\":1E+400,\"a\":[-0.0,null],\"a\":\"é\"}";

    static final OrderDocument ORDER = OrderReader.read("""
            {"orderId": "A/1", "material": "oak", "metadata": %s,
             "search": {"maxEvaluations": 1000, "timeLimitSeconds": 600},
             "parts": [{"id": "frame", "quantity": 2, "metadata": 2.50, "shape": {"type": "polygon",
               "outer": [[0, 0], [10, 0], [10, 10], [0, 10]], "holes": [[[2, 2], [7, 2], [7, 6], [2, 6]]]}}],
             "stock": [{"id": "board", "cost": 3, "shape": {"type": "rectangle", "width": 100, "height": 10}}]}
            """.formatted(METADATA).getBytes(StandardCharsets.UTF_8));

    private Fixtures() {}

    /** One frame at the origin and one at {@code x}: they overlap below 10. */
    static Outcome secondAt(double x) {
        Part part = ORDER.order().parts().get(0);
        List<Placement> placements =
                List.of(new Placement(part, new Pose(0, 0, 0, false)), new Placement(part, new Pose(x, 0, 0, false)));
        Layout layout = new Layout(ORDER.order().stock().get(0), 1, x + 10, placements);
        return new Outcome(new Nesting(List.of(layout), List.of()), 1.5, 1000, 4, 2, 0.25, 0, 0);
    }

    /** The job's output when the search improves through these positions. */
    static JobOutput searchThrough(double... positions) {
        return new NestJob(
                        (order, shop, strategy, stop, seed, onImprovement) -> {
                            Arrays.stream(positions)
                                    .mapToObj(Fixtures::secondAt)
                                    .forEach(onImprovement);
                            return secondAt(positions[positions.length - 1]);
                        },
                        Machines::supplied,
                        RemnantSize.DEFAULT)
                .run(ORDER);
    }
}
