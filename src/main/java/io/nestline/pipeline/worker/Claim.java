package io.nestline.pipeline.worker;

import org.apache.kafka.common.TopicPartition;

/** This worker's right to give one record its outcome. It lapses for good when the record's partition is taken away. */
final class Claim {
    private final TopicPartition partition;
    private final long offset;
    private volatile boolean lapsed;

    Claim(TopicPartition partition, long offset) {
        this.partition = partition;
        this.offset = offset;
    }

    TopicPartition partition() {
        return partition;
    }

    long offset() {
        return offset;
    }

    boolean lapsed() {
        return lapsed;
    }

    void lapse() {
        lapsed = true;
    }
}
