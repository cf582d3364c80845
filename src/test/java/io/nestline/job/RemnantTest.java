package io.nestline.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nestline.engine.Nester;
import io.nestline.engine.TypeCache;
import io.nestline.machine.Machines;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import io.nestline.message.json.MessageJson;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.RemnantSize;
import io.nestline.model.Stock;
import io.nestline.reading.OrderReader;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemnantTest {
    private static OrderDocument order(String stock) {
        return OrderReader.read("""
                {"orderId": "R", "search": {"maxEvaluations": 50000, "timeLimitSeconds": 600},
                 "parts": [{"id": "tile", "quantity": 4, "shape": {"type": "rectangle", "width": 50, "height": 50}}],
                 "stock": [%s]}
                """.formatted(stock).getBytes(StandardCharsets.UTF_8));
    }

    private static ResultMessage nest(OrderDocument order) {
        return new NestJob(new Nester(new TypeCache(10_000_000), 1), Machines::supplied, RemnantSize.DEFAULT)
                .run(order)
                .result();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"type\": \"rectangle\", \"width\": 400, \"height\": 100}",
                "{\"type\": \"roll\", \"width\": 100, \"maxLength\": 400}",
                "{\"type\": \"polygon\", \"outer\": [[0, 0], [450, 0], [350, 100], [0, 100]]}"
            })
    void aPublishedRemnantIsAcceptedAsStockWithItsDefects(String shape) {
        String knot = "{\"shape\": {\"type\": \"circle\", \"radius\": 4, \"center\": [125, 25]}}";
        ResultMessage first = nest(order("{\"id\": \"s\", \"zones\": [" + knot + "], \"shape\": " + shape + "}"));

        OrderDocument next =
                order(new String(MessageJson.write(first.layouts().get(0).remnant()), StandardCharsets.UTF_8));

        Stock remnant = next.order().stock().get(0);
        assertThat(remnant.quantity()).isEqualTo(1);
        assertThat(remnant.shape().area()).isCloseTo(300 * 100, within(1.0));
        assertThat(remnant.zones().get(0).shape().bounds().minX()).isCloseTo(21, within(0.01));
        assertThat(nest(next).status()).isEqualTo(Status.COMPLETE);
    }

    @Test
    void figuresCreditTheOffcutAndBoundTheStock() {
        ResultMessage result = nest(order(
                "{\"id\": \"s\", \"cost\": 7, \"shape\": {\"type\": \"rectangle\", \"width\": 160, \"height\": 60}}"));

        assertThat(result.metrics().sheets()).isEqualTo(2);
        assertThat(result.metrics().lowerBoundSheets()).isEqualTo(2);
        assertThat(result.metrics().lowerBoundCost()).isEqualTo(14);
        assertThat(result.metrics().offcutArea()).isCloseTo(110 * 60, within(0.1));
        assertThat(result.metrics().scrapArea()).isCloseTo(210 * 60 - 10_000, within(0.1));
        assertThat(result.layouts().get(0).remnant()).isNull();
    }

    @Test
    void aHoleThatReachesOverTheEdgeOfAHideIsCutOutOfIt() {
        OrderDocument order = order("""
                {"id": "hide", "shape": {"type": "polygon", "outer": [[0, 0], [200, 0], [200, 100], [0, 100]],
                 "holes": [[[190, 40], [210, 40], [210, 60], [190, 60]]]}}""");

        assertThat(order.order().stock().get(0).shape().area()).isEqualTo(200 * 100 - 10 * 20);
        assertThat(order.warnings()).singleElement().asString().startsWith("stock[0].shape: Holes that cross");
    }
}
