package io.nestline.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.geometry.Rectilinear;
import io.nestline.job.files.Programs;
import io.nestline.job.result.JobOutput;
import io.nestline.job.result.ResultCheck;
import io.nestline.job.stock.StoredStock;
import io.nestline.machine.Machines;
import io.nestline.message.LayoutMessage;
import io.nestline.message.Status;
import io.nestline.message.StockMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Layout;
import io.nestline.model.Material;
import io.nestline.model.RemnantSize;
import io.nestline.model.ShopTerms;
import io.nestline.output.Output;
import io.nestline.reading.InventoryReader;
import io.nestline.remnant.Remnant;
import io.nestline.remnant.RemnantFinder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One plate of 600 by 500 in a corner of a sheet of 1200 by 900 leaves an L. */
class SteppedRemnantTest {
    private static OrderDocument order(String outputs) {
        return Shop.order("'inventory': true, 'spacing': 10, 'margin': 10, 'outputs': [" + outputs + "], 'parts': ["
                + Shop.plates(600, 500, 1) + "], " + Shop.sheet(1200, 900).replace("'id'", "'cost': 108, 'id'"));
    }

    private static LayoutMessage layout(String outputs) {
        return ShopFiles.nest(order(outputs)).layouts().get(0);
    }

    @Test
    void theDrawingFollowsItsOutlineAlsoWhenReprinted() {
        String drawn = layout("'svg'").file(Output.SVG);

        assertThat(drawn)
                .contains("offcut 1200 × 900 mm overall")
                .containsPattern("d=\"M[^L]+(L[^L\"]+){5,6}\" fill=\"#e3f3e8\"");
        assertThat(ShopFiles.reprint(layout(""), Output.SVG)).isEqualTo(drawn);
    }

    @Test
    void oneCutRoundTheNotchFreesIt() {
        OrderDocument document = order("");
        Layout layout = Shop.layout(document, Shop.at(10, 10));
        List<Remnant> remnants = new RemnantFinder(
                        document.order(), new ShopTerms(2, 10, RemnantSize.DEFAULT, false, false))
                .find("r", layout, false);

        String program = new Programs(
                        document.order(), Material.UNSTATED, Shop.machine("laser", "free-remnant=true", "kerf=2"))
                .write("T-1", layout, remnants.stream().map(Remnant::place).toList())
                .gcode();

        assertThat(program.substring(program.lastIndexOf("G0 X")).lines().filter(line -> line.matches("G[01] X.*")))
                .extracting(line -> line.replaceAll("G. | F.*", ""))
                .containsExactlyInAnyOrder("X0.0 Y519.0", "X619.0 Y519.0", "X619.0 Y0.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "'machine': 'laser', 'outputs': ['gcode'],",
                "'guillotine': true,",
                "'guillotine': true, 'saw': {'stages': 2, 'firstCut': 'x', 'trim': true},",
                "'guillotine': true, 'saw': {'stages': 3, 'firstCut': 'y'},"
            })
    void aLaterOrderNestsOnIt(String fields) {
        StockMessage ell = InventoryReader.ofEntry(
                "T-1-remnant", MessageJson.write(layout("").keptRemnants().get(0)));
        OrderDocument later = Shop.order(
                fields + "'inventory': true, 'spacing': 4, 'margin': 5, 'parts': [" + Shop.plates(300, 200, 4) + "]");

        JobOutput output = ShopFiles.nest(StoredStock.add(later, List.of(ell)));

        assertThat(ell.shape().outer()).hasSize(6);
        assertThat(output.result().status()).isEqualTo(Status.COMPLETE);
        assertThat(output.result().warnings()).isEmpty();
        assertThat(ResultCheck.check(later, output.result(), Machines::supplied))
                .isEmpty();
        assertThat(output.layouts().get(0).keptRemnants()).isNotEmpty().allSatisfy(remnant -> {
            assertThat(Rectilinear.is(remnant.place())).isTrue();
            assertThat(remnant.shape().type().equals("rectangle")
                            || !later.order().guillotine())
                    .isTrue();
            assertThat(remnant.cost()).isCloseTo(remnant.place().area() / 10_000, within(1e-9));
        });
    }
}
