package io.nestline.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nestline.job.result.JobOutput;
import io.nestline.job.result.ResultCheck;
import io.nestline.machine.Machines;
import io.nestline.message.Figures;
import io.nestline.message.ProgressMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import io.nestline.message.json.MessageJson;
import io.nestline.message.order.Instalment;
import io.nestline.model.RemnantSize;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NestJobTest {
    @Test
    void reportsTheFigures() {
        ResultMessage result = Fixtures.searchThrough(30, 10).result();

        assertThat(result.status()).isEqualTo(Status.COMPLETE);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.metrics())
                .isEqualTo(new Figures(
                        0.16, 0.8, 1, 3, 1, 3, 2, 0, 160, 1000, 800, 40, 116, 4, null, null, null, null, 1.5, 1000, 4,
                        2, null, null, List.of()));
    }

    @Test
    void fallsBackOnTheBestLayoutThatPasses() {
        ResultMessage result = Fixtures.searchThrough(30, 20, 9, 8).result();

        assertThat(result.layouts().get(0).usedLength()).isEqualTo(30);
        assertThat(result.warnings()).singleElement().asString().contains("failed verification", "overlap");
    }

    @Test
    void keepsTheFirstLayoutHoweverManyFollow() {
        double[] positions = IntStream.range(0, 500)
                .mapToDouble(index -> index == 0 ? 50 : 9)
                .toArray();

        assertThat(Fixtures.searchThrough(positions).result().layouts().get(0).usedLength())
                .isEqualTo(60);
    }

    @Test
    void failsRatherThanGiveAnInvalidLayout() {
        JobOutput output = Fixtures.searchThrough(9, 8);

        assertThat(output.result().status()).isEqualTo(Status.FAILED);
        assertThat(output.result().layouts()).isEmpty();
        assertThat(output.layouts()).isEmpty();
    }

    @Test
    void failsWhenTheSearchThrows() {
        NestJob job = new NestJob(
                (order, shop, strategy, stop, seed, onImprovement) -> {
                    throw new IllegalStateException("lost a part");
                },
                Machines::supplied,
                RemnantSize.DEFAULT);

        ResultMessage result = job.run(Fixtures.ORDER).result();

        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.errors().get(0).message()).contains("lost a part");
    }

    @Test
    void evaluationsSetThePaceUntilTheJobIsCancelled() {
        AtomicBoolean cancelled = new AtomicBoolean();
        List<Double> spent = new ArrayList<>();
        NestJob job = new NestJob(
                (order, shop, strategy, stop, seed, onImprovement) -> {
                    spent.add(stop.spent(250));
                    cancelled.set(true);
                    spent.add(stop.spent(250));
                    return Fixtures.secondAt(10);
                },
                Machines::supplied,
                RemnantSize.DEFAULT);

        ResultMessage result = job.run(
                        Fixtures.ORDER, Instalment.whole("A"), Long.MAX_VALUE, cancelled::get, better -> {})
                .result();

        assertThat(spent).containsExactly(0.25, 1.0);
        assertThat(result.warnings()).singleElement().asString().contains("stopped early");
    }

    @Test
    void messagesSurviveJsonWithTheirMetadataUntouched() {
        JobOutput output = Fixtures.searchThrough(10 + 1.0 / 3);

        assertThat(new String(MessageJson.write(output.result()), StandardCharsets.UTF_8))
                .contains(Fixtures.METADATA, "\"metadata\":2.50");
        for (Record message : List.<Record>of(
                output.result(), output.layouts().get(0), output.metrics().get(0), ProgressMessage.queued("A"))) {
            assertThat(MessageJson.read(MessageJson.writeIndented(message), message.getClass()))
                    .isEqualTo(message);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "status":"complete"  | "status":"partial"   | status is partial
            "status":"complete"  | "status":"failed"    | no layouts to cut
            "utilization":0.16   | "utilization":0.17   | metrics.utilization is 0.17
            "partId":"frame"     | "partId":"door"      | no part door
            "stockId":"board"    | "stockId":"plank"    | no stock plank
            "orderId":"A/1"      | "orderId":"B"        | for order B
            "x":10               | "x":9                | overlap
            """)
    void aTamperedResultIsFoundOut(String honest, String tampered, String words) {
        ResultMessage result = Fixtures.searchThrough(10).result();
        String json = new String(MessageJson.write(result), StandardCharsets.UTF_8).replace(honest, tampered);

        assertThat(ResultCheck.check(Fixtures.ORDER.order(), result)).isEmpty();
        assertThat(ResultCheck.check(
                        Fixtures.ORDER.order(),
                        MessageJson.read(json.getBytes(StandardCharsets.UTF_8), ResultMessage.class)))
                .anyMatch(fault -> fault.message().contains(words));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"x\":null,"})
    void aPlacementWithoutAPositionIsNotTakenForZero(String replacement) {
        String json = new String(MessageJson.write(Fixtures.searchThrough(10).result()), StandardCharsets.UTF_8);
        byte[] damaged = json.replace("\"x\":0,", replacement).getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(() -> MessageJson.read(damaged, ResultMessage.class))
                .hasMessageContaining("layouts[0].placements[0].x");
    }

    @Test
    void aCountMayHaveAPointButNoFraction() {
        ResultMessage result = Fixtures.searchThrough(10).result();
        String json = new String(MessageJson.write(result), StandardCharsets.UTF_8);
        byte[] whole = json.replace("\"repeat\":1", "\"repeat\":1.0").getBytes(StandardCharsets.UTF_8);
        byte[] fraction = json.replace("\"repeat\":1", "\"repeat\":1.5").getBytes(StandardCharsets.UTF_8);

        assertThat(MessageJson.read(whole, ResultMessage.class)).isEqualTo(result);
        assertThatThrownBy(() -> MessageJson.read(fraction, ResultMessage.class))
                .hasMessageContaining("found 1.5");
    }
}
