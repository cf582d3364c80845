package io.nestline.pipeline.intake;

import io.nestline.pipeline.Settings;
import io.nestline.pipeline.kafka.Relay;
import io.nestline.pipeline.kafka.Topics;
import io.nestline.pipeline.monitoring.Meters;
import io.nestline.pipeline.stored.Answer;
import java.time.InstantSource;
import java.util.function.Predicate;
import org.apache.kafka.clients.producer.ProducerRecord;

/** What all of intake's steps work with. {@code fits} says whether a message's topic takes one so large. */
record IntakeContext(
        Settings settings,
        Topics topics,
        Predicate<ProducerRecord<byte[], byte[]>> fits,
        Meters meters,
        InstantSource clock,
        Stalls stalls,
        Backlog backlog) {
    Relay.Result answer(Answer answer) {
        var whole = answer.messages(topics);
        return new Relay.Result(
                whole.stream().allMatch(fits) ? whole : answer.smaller().messages(topics), () -> {
                    meters.answered(answer);
                    answer.log();
                });
    }
}
