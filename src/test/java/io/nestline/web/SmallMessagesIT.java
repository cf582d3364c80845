package io.nestline.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.job.SchemasTest;
import io.nestline.message.json.MessageJson;
import io.nestline.output.Output;
import io.nestline.pipeline.Orders;
import io.nestline.pipeline.Peer;
import io.nestline.pipeline.Program;
import io.nestline.pipeline.kafka.EmbeddedBroker;
import io.nestline.pipeline.kafka.Ports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A cluster that lets no topic take more than 8 MiB, and by default takes Kafka's 1 MB. */
@Tag("long")
class SmallMessagesIT {
    /** As a hosted cluster has it. */
    public static final class Cap implements CreateTopicPolicy {
        @Override
        public void validate(RequestMetadata topic) {
            if (Integer.parseInt(topic.configs().getOrDefault("max.message.bytes", "0")) > 8 << 20) {
                throw new PolicyViolationException("max.message.bytes is capped");
            }
        }

        @Override
        public void configure(Map<String, ?> settings) {}

        @Override
        public void close() {}
    }

    private static final String WASHERS = """
            {"orderId": "many", "machine": "laser", "spacing": 2, "margin": 2, "outputs": ["dxf", "gcode"],
             "parts": [{"id": "washer", "quantity": 4000, "shape": {"type": "polygon",
               "outer": [[0, 0], [20, 0, 0.4], [24, 4], [24, 18], [0, 18]], "holes": [[[8, 9, 1], [16, 9, 1]]]}}],
             "stock": [{"id": "coil", "shape": {"type": "roll", "width": 1500}}], "search": {"timeLimitSeconds": 0.1}}
            """;

    private final int port = Ports.free();
    private final String kafka = Ports.LOOPBACK + ":" + port;

    @TempDir
    Path folder;

    @Test
    void filesThatAreTooLargeAreOmittedAndMadeOnDemand() throws Exception {
        var settings = Map.of(
                "message.max.bytes",
                "1048588",
                "create.topic.policy.class.name",
                Cap.class.getName(),
                "offsets.retention.minutes",
                "10080");
        Files.writeString(folder.resolve("order.json"), WASHERS);
        try (var unused = new EmbeddedBroker(folder.resolve("data"), port, false, settings);
                var peer = new Peer(port, "nesting");
                var serve = Program.serve(folder, "--kafka", kafka).awaitReadiness(200);
                var submit = Program.nestline(folder, "submit", "order.json", "--kafka", kafka, "--out", "saved")) {
            Caller api = new Caller(serve);
            submit.endsWith(0);

            assertThat(serve.err()).contains("nestline.max-message-bytes", "offsets.retention.minutes is 10080");
            assertThat(peer.layouts()).singleElement().satisfies(layout -> {
                assertThat(layout.attachments().omitted()).contains(Output.GCODE);
                assertThat(layout.file(Output.GCODE)).isNull();
                assertThat(SchemasTest.violations("layout", MessageJson.write(layout)))
                        .isEmpty();
            });
            assertThat(api.get("/api/v1/layouts/many-1.ngc").body())
                    .hasSizeGreaterThan(1 << 20)
                    .isEqualTo(Files.readString(folder.resolve("saved/many/many-1.ngc")));
            Caller.assertProblem(
                    api.post(
                            "/api/v1/orders",
                            Orders.with(Orders.quick("big"), "'metadata': '" + "x".repeat(2 << 20) + "'")),
                    413,
                    "1048588");

            try (var told = Program.serve(
                                    folder,
                                    Map.of("NESTLINE_MAX_MESSAGE_BYTES", String.valueOf(8 << 20)),
                                    "--kafka",
                                    kafka,
                                    "--topic-prefix",
                                    "told")
                            .awaitReadiness(200);
                    var other = new Peer(port, "told")) {
                other.send(WASHERS);
                other.awaitKey("many", other.topics.results());

                assertThat(other.layouts().get(0).attachments().omitted()).isNull();
                assertThat(told.err()).doesNotContain("nestline.max-message-bytes");
            }
        }
    }
}
