package io.nestline.pipeline.intake;

import io.nestline.pipeline.kafka.Archive;
import io.nestline.pipeline.kafka.Relay;
import io.nestline.pipeline.kafka.Source;
import io.nestline.pipeline.kafka.Topics;
import io.nestline.pipeline.stored.Answer;
import io.nestline.pipeline.stored.Command;
import io.nestline.pipeline.stored.CommandOutcome;
import io.nestline.pipeline.stored.Sending;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/** A processor of intake, with a sink for each topic that it may write to. */
abstract class Step extends ContextualProcessor<byte[], byte[], byte[], byte[]> {
    final IntakeContext intake;
    final Topics topics;
    private final String name;
    private boolean fresh;

    Step(String name, IntakeContext intake) {
        this.name = name;
        this.intake = intake;
        topics = intake.topics();
    }

    static String sink(String step, String topic) {
        return step + " to " + topic;
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> context) {
        super.init(context);
        fresh = true;
    }

    @Override
    public final void process(Record<byte[], byte[]> record) {
        if (fresh) {
            fresh = false;
            intake.stalls().started(place().topic() + ":" + place().partition(), place().offset());
        }
        intake.stalls().watch(() -> take(record));
        intake.backlog().taken(place());
        commitIfCaughtUp();
    }

    /**
     * The next step sees a message only once it is committed. But a commit takes longer than many records do, so one for
     * each would keep a worker's word waiting for seconds behind a burst of orders.
     */
    void commitIfCaughtUp() {
        if (intake.backlog().isEmpty()) {
            context().commit();
        }
    }

    @Override
    public void close() {
        intake.backlog().forget();
    }

    abstract void take(Record<byte[], byte[]> record);

    long now() {
        return intake.clock().millis();
    }

    /** Of the record that is being processed. */
    Archive.Place place() {
        RecordMetadata place = context().recordMetadata().orElseThrow();
        return new Archive.Place(place.topic(), place.partition(), place.offset());
    }

    /** Keeps its bytes as a dead letter. */
    void refuseUnreadable(Record<byte[], byte[]> record) {
        publish(Answer.unreadable(new Sending(
                Source.at(place().topic(), place().partition(), place().offset()),
                "",
                now(),
                record.key(),
                record.value(),
                List.of(record.headers().toArray()))));
    }

    void send(ProducerRecord<byte[], byte[]> message) {
        var record = new Record<>(message.key(), message.value(), now(), message.headers());
        context().forward(record, sink(name, message.topic()));
    }

    /** Progress is not worth a write that may be refused, and so tried for ever. */
    void announce(ProducerRecord<byte[], byte[]> notice) {
        if (intake.fits().test(notice)) {
            send(notice);
        }
    }

    void publish(Answer answer) {
        Relay.Result answered = intake.answer(answer);
        answered.messages().forEach(this::send);
        answered.committed().run();
    }

    public void reply(Command command, CommandOutcome outcome) {
        send(command.reply(topics, outcome));
    }
}
