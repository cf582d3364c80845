package io.nestline.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.job.pool.PoolTerms;
import io.nestline.job.result.JobOutput;
import io.nestline.job.stock.StoredStock;
import io.nestline.message.CommandMessage;
import io.nestline.message.InventoryItem;
import io.nestline.message.LayoutMessage;
import io.nestline.message.StockMessage;
import io.nestline.message.json.MessageJson;
import io.nestline.message.json.Metadata;
import io.nestline.message.order.OrderDocument;
import io.nestline.reading.CommandReader;
import io.nestline.reading.InventoryReader;
import io.nestline.reading.OrderReader;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stock hands on to the messages, and what an order is told when there is none. */
class StoredStockTest {
    private static final Metadata OWN = new Metadata(Fixtures.METADATA);

    private static byte[] json(String apostrophes) {
        return apostrophes.replace('\'', '"').getBytes(UTF_8);
    }

    private static String sheet(String material, String fields) {
        return "{'id': 's', 'material': '%s', 'quantity': 2, %s 'shape': {'type': 'rectangle', 'width': 2000, 'height': 1000}}"
                .formatted(material, fields);
    }

    private static String order(String fields) {
        return """
                {'orderId': 'M', %s 'material': 'S235', 'search': {'maxEvaluations': 1000, 'timeLimitSeconds': 600},
                 'parts': [{'id': 'plate', 'shape': {'type': 'rectangle', 'width': 70, 'height': 40}}]}
                """.formatted(fields);
    }

    private static OrderDocument read(String fields) {
        return OrderReader.read(json(order(fields)));
    }

    @Test
    void anOrdersOwnStockHandsItsMetadataOnAsSpelt() throws IOException {
        String fields = "'stock': [" + sheet("S235", "'metadata': " + OWN.json() + ",") + "],";

        JobOutput output = ShopFiles.nest(read(fields));

        LayoutMessage.Cutting cutting = MessageJson.read(
                        MessageJson.write(output.layouts().get(0)), LayoutMessage.class)
                .cutting();
        assertThat(List.of(
                        cutting.stock(),
                        cutting.remnant(),
                        cutting.remnants().get(0),
                        output.result().layouts().get(0).remnant()))
                .extracting(StockMessage::metadata)
                .containsOnly(OWN);
        assertThat(SchemasTest.violations("order", json(order(fields.replace(OWN.json(), "[1]")))))
                .isEmpty();
    }

    @Test
    void storedStockHandsItsMetadataOnInAnyUnits() throws IOException {
        CommandMessage command = CommandReader.read(
                        json("{'command': 'stock', 'stock': " + sheet("S235", "'metadata': {'heat': 1.10},") + "}"))
                .message();
        StockMessage entry = MessageJson.read(MessageJson.write(command), CommandMessage.class)
                .stock();
        InventoryItem item = InventoryItem.of(entry, 0, null, 1);

        JobOutput output = ShopFiles.nest(StoredStock.add(read("'inventory': true, 'units': 'cm',"), List.of(entry)));

        Metadata heat = new Metadata("{\"heat\":1.10}");
        assertThat(InventoryReader.ofEntry("s", MessageJson.write(item)).metadata())
                .isEqualTo(heat);
        assertThat(output.result().layouts().get(0).stock().metadata()).isEqualTo(heat);
        assertThat(output.layouts().get(0).keptRemnants())
                .extracting(StockMessage::metadata)
                .containsOnly(heat);
        SchemasTest.assertFits("command", command);
        SchemasTest.assertFits("stock", item);
        SchemasTest.assertFits("result", output.result());
        SchemasTest.assertFits("layout", output.layouts().get(0));
    }

    @Test
    void metadataLeavesTheLayoutAloneButKeepsTwoHeatsOutOfOnePool() {
        OrderDocument plain = read("'stock': [" + sheet("S235", "") + "],");
        OrderDocument marked = read("'stock': [" + sheet("S235", "'metadata': 71,") + "],");

        assertThat(ShopFiles.nest(marked).layouts().get(0).cutting().placements())
                .isEqualTo(ShopFiles.nest(plain).layouts().get(0).cutting().placements());
        assertThat(PoolTerms.of(marked).key()).isNotEqualTo(PoolTerms.of(plain).key());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withNoFreeStockTheReasonSaysSo(boolean otherMaterial) {
        List<StockMessage> free =
                otherMaterial ? List.of(InventoryReader.ofEntry("s", json(sheet("Oak", "")))) : List.of();

        JobOutput output = ShopFiles.nest(StoredStock.add(read("'inventory': true,"), free));

        assertThat(output.result().unplaced().get(0).reason())
                .startsWith("There is no free stock of S235 that this part fits on. Store some");
        assertThat(new String(MessageJson.write(output.result()), UTF_8)).doesNotContain("1 x 1", "Too large");
    }
}
