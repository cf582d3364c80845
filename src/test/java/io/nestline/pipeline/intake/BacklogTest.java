package io.nestline.pipeline.intake;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.pipeline.kafka.Archive;
import java.time.Instant;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private final Backlog backlog = new Backlog(() -> Instant.ofEpochMilli(77));

    private long comesNext(int partition, long offset) {
        return backlog.extract(new ConsumerRecord<>("orders", partition, offset, "key", "value"), 0);
    }

    private boolean emptyAfter(int partition, long offset) {
        backlog.taken(new Archive.Place("orders", partition, offset));
        return backlog.isEmpty();
    }

    @Test
    void lastsUntilTheLastRecordOfEveryPartitionIsTaken() {
        comesNext(0, 1000);
        comesNext(1, 1000);
        comesNext(0, 1002);
        assertThat(emptyAfter(0, 1000)).isFalse();
        assertThat(emptyAfter(1, 1000)).isFalse();
        assertThat(emptyAfter(0, 1002)).isTrue();
    }

    @Test
    void doesNotWaitForTheRecordsOfATaskThatHasEnded() {
        comesNext(0, 5);
        backlog.forget();
        comesNext(1, 7);
        assertThat(emptyAfter(1, 7)).isTrue();
    }

    @Test
    void givesARecordWithoutATimeThePresentOne() {

        assertThat(comesNext(0, 0)).isEqualTo(77);
    }
}
