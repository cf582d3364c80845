package io.nestline.pipeline.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.pipeline.TestBroker;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class ClaimsIT {
    @Test
    void aRecordBufferedAcrossARebalanceCannotSkipTheOneBeforeIt() throws Exception {
        try (var broker = new TestBroker();
                var peer = broker.peer("claims", 1);
                var consumer = peer.newConsumer(Map.of("group.id", "claims"))) {
            peer.send(0, "first");
            peer.send(0, "second");
            var partition = new TopicPartition(peer.topics.orders(), 0);
            var claims = new Claims();
            var interrupted = new Claim(partition, 0);
            consumer.assign(List.of(partition));
            assertThat(claims.confirm(consumer, interrupted)).isPresent();

            claims.onPartitionsRevoked(consumer, List.of(partition));
            claims.onPartitionsAssigned(consumer, List.of(partition));

            assertThat(claims.confirm(consumer, interrupted))
                    .as("a search that was cancelled")
                    .isEmpty();
            assertThat(claims.confirm(consumer, new Claim(partition, 1)))
                    .as("buffered behind it")
                    .isEmpty();
            assertThat(claims.confirm(consumer, new Claim(partition, 0)))
                    .as("fetched again")
                    .isPresent();
            consumer.commitSync(Map.of(partition, new OffsetAndMetadata(1)));
            assertThat(claims.confirm(consumer, new Claim(partition, 0)))
                    .as("done already")
                    .isEmpty();
            assertThat(claims.confirm(consumer, new Claim(partition, 1)))
                    .as("next in line")
                    .isPresent();
            consumer.unsubscribe();
            assertThat(claims.confirm(consumer, new Claim(partition, 1)))
                    .as("another worker's")
                    .isEmpty();
        }
    }
}
