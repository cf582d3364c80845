package io.nestline.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.engine.Outcome;
import io.nestline.geometry.Pose;
import io.nestline.job.result.JobOutput;
import io.nestline.job.result.ResultCheck;
import io.nestline.machine.Machines;
import io.nestline.message.ResultMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.model.Cut;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Placement;
import io.nestline.model.RemnantSize;
import io.nestline.output.Output;
import io.nestline.reading.OrderReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a plan of cuts means for the remnant and the figures. Each sheet of 200 by 100 holds one door of 50 by 40. */
class SawResultsTest {
    private static final Cut RIP = new Cut(0, 41, 200, 41);
    private static final Cut CROSSCUT_OF_STRIP = new Cut(51, 0, 51, 41);

    private static String order(int doors) {
        return """
                {"orderId": "S", "spacing": 2, "guillotine": true, "saw": {"stages": 2, "firstCut": "any", "trim": false},
                 "parts": [{"id": "door", "quantity": %d, "shape": {"type": "rectangle", "width": 50, "height": 40}}],
                 "stock": [{"id": "board", "shape": {"type": "rectangle", "width": 200, "height": 100}}]}
                """.formatted(doors);
    }

    private static byte[] bytes(String json) {
        return json.getBytes(StandardCharsets.UTF_8);
    }

    private static JobOutput sawn(int sheets, Cut... cuts) {
        return new NestJob(
                        (order, shop, strategy, stop, seed, onImprovement) -> {
                            Placement door = new Placement(order.parts().get(0), new Pose(0, 0, 0, false));
                            Layout layout = new Layout(order.stock().get(0), sheets, 50, List.of(door), List.of(cuts));
                            return new Outcome(new Nesting(List.of(layout), List.of()), 1, 1, 0, 0, 0, 0, 0);
                        },
                        Machines::supplied,
                        RemnantSize.DEFAULT)
                .run(OrderReader.read(bytes(order(sheets))));
    }

    @Test
    void aCrosscutInTheSpacingLeavesTheRemnantWhole() {
        JobOutput output = sawn(1, new Cut(51, 0, 51, 100), new Cut(0, 41, 51, 41));

        assertThat(output.result().layouts().get(0).remnant()).isNotNull();
        assertThat(output.result().metrics().offcutArea()).isEqualTo(150 * 100);
        assertThat(output.layouts().get(0).file(Output.SVG)).contains("offcut");
    }

    @Test
    void aFullLengthRipLeavesNoOffcut() {
        JobOutput output = sawn(1, RIP, CROSSCUT_OF_STRIP);
        ResultMessage result = output.result();

        assertThat(result.layouts().get(0).remnant()).isNull();
        assertThat(result.metrics().offcutArea()).isZero();
        assertThat(result.metrics().scrapArea()).isEqualTo(200 * 100 - 50 * 40);
        assertThat(result.metrics().netUtilization()).isEqualTo(0.1);
        assertThat(output.layouts().get(0).file(Output.SVG)).doesNotContain("offcut");
        assertThat(ResultCheck.check(OrderReader.read(bytes(order(1))).order(), result))
                .isEmpty();
    }

    @Test
    void otherCutsThroughTheOffcutLeaveNoRemnant() {
        for (Cut through : List.of(new Cut(80, 0, 120, 100), new Cut(120, 0, 120, 100))) {
            JobOutput output = sawn(1, new Cut(51, 0, 51, 100), new Cut(0, 41, 51, 41), through);

            assertThat(output.result().layouts().get(0).remnant()).isNull();
        }
    }

    @Test
    void theCutsOfRepeatedSheetsAreCounted() throws IOException {
        JobOutput output = sawn(3, RIP, CROSSCUT_OF_STRIP);

        assertThat(output.result().metrics().sawLength()).isEqualTo(3 * 241);
        assertThat(output.result().metrics().sawCuts()).isEqualTo(6);
        SchemasTest.assertFits("result", output.result());
        SchemasTest.assertFits("metrics", output.metrics().get(0));
    }

    @Test
    void aStoredResultWithoutTheSawsFiguresIsRead() {
        String stored = new String(
                        MessageJson.write(sawn(1, RIP, CROSSCUT_OF_STRIP).result()), StandardCharsets.UTF_8)
                .replace("\"sawLength\":241,\"sawCuts\":2,", "");

        ResultMessage result = MessageJson.read(bytes(stored), ResultMessage.class);

        assertThat(result.metrics().sawLength()).isNull();
        assertThat(result.metrics().sawCuts()).isNull();
        assertThat(result.layouts().get(0).cuts()).hasSize(2);
    }

    @Test
    void theSchemaTakesASawWithGuillotineOnly() throws IOException {
        assertThat(SchemasTest.violations("order", bytes(order(1)))).isEmpty();
        assertThat(SchemasTest.violations("order", bytes(order(1).replace("\"guillotine\": true,", ""))))
                .singleElement()
                .asString()
                .contains("guillotine");
    }
}
