package io.nestline.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nestline.message.StockMessage;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.model.Units;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InventoryReaderTest {
    private static final String LIST = """
            Material;Thickness;Length;Width;In stock;Price
            Bouleau été;18;2440;1220;4;"62,50 €"
            Bouleau été;18;2440;1220;3;"62,50 €"
            Steel;3;1200,5;400;1;
            """;

    private static List<String> lines(InventoryReader.Listed list) {
        return list.entries().stream()
                .map(entry -> entry.id() + "|" + entry.quantity() + "|" + entry.cost() + "|"
                        + entry.shape().width())
                .toList();
    }

    private static byte[] json(String apostrophes) {
        return apostrophes.replace('\'', '"').getBytes(UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aListIsReadHoweverItWasSavedAndEqualRowsAddUp(String encoding) {
        var list = InventoryReader.ofList(
                "stock.csv", LIST.replace("\n", "\r\n").getBytes(Charset.forName(encoding)), Units.MILLIMETRES);

        assertThat(lines(list))
                .containsExactly("Bouleau été 18 2440x1220|7|62.5|2440.0", "Steel 3 1200.5x400|1|null|1200.5");
    }

    @Test
    void unknownColumnsBecomeMetadataAndKeepRowsApart() {
        String csv = """
                Material,Length,Width,In stock,Price,Heat no.,Rack
                S235,2000,1000,4,90,0071,A1
                S235,2000,1000,2,90,0072,A1
                S235,2000,1000,1,90,0072,A1
                S235,2000,1000,5,90,,
                S235,2000,1000,1,90,0071,A1
                """;

        var list = InventoryReader.ofList("stock.csv", csv.getBytes(UTF_8), Units.MILLIMETRES);

        assertThat(list.entries())
                .extracting(entry -> entry.id() + "|" + entry.quantity() + "|"
                        + entry.toStock().metadata())
                .containsExactly(
                        "S235 2000x1000|5|{\"Heat no.\":\"0071\",\"Rack\":\"A1\"}",
                        "S235 2000x1000 0072 A1|3|{\"Heat no.\":\"0072\",\"Rack\":\"A1\"}",
                        "S235 2000x1000 (2)|5|null");
        assertThat(list.warnings())
                .containsExactly("stock.csv: these columns are only kept as metadata: Heat no., Rack.");
    }

    @Test
    void equalRowsAtTwoPricesNeedIds() {
        assertThatThrownBy(() -> InventoryReader.ofList(
                        "stock.csv", (LIST + "Steel;3;1200,5;400;1;9\n").getBytes(UTF_8), Units.MILLIMETRES))
                .hasMessageContainingAll("row 5", "at another price");
    }

    @Test
    void ofAFileWithPartsAndStockOnlyTheStockIsLoaded() {
        String both =
                "Parts\nname,length,width,quantity\ndoor,20,10,4\n\nStock sheets\nname,length,width,quantity\nply,96,48,2\nply,48,48,1\n";

        assertThat(lines(InventoryReader.ofList("job.csv", both.getBytes(UTF_8), Units.INCHES)))
                .containsExactly("ply|2|null|2438.4", "ply 48x48|1|null|1219.2");
    }

    @Test
    void aWorkbookIsReadAsText() throws IOException {
        byte[] workbook = Files.readAllBytes(Path.of("src/test/resources/stock.xlsx"));

        assertThat(lines(InventoryReader.ofList("stock.xlsx", workbook, Units.MILLIMETRES)))
                .containsExactly("Birch 18 2440x1220|3|62.5|2440.0", "MDF 6 2440x1220|2|18.0|2440.0");
    }

    @Test
    void aBadRowIsNamedAndNothingIsLoaded() {
        assertThatThrownBy(() -> InventoryReader.ofList(
                        "stock.csv", (LIST + "Oak;18;900;400;1;dear\n").getBytes(UTF_8), Units.MILLIMETRES))
                .hasMessageContainingAll("stock.csv, row 5", "\"dear\" is not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "n/a", "#DIV/0!", "0"})
    void stockOfAnUnknownThicknessDoesNotServeEveryPart(String cell) {
        assertThatThrownBy(() -> InventoryReader.ofList(
                        "stock.csv", (LIST + "Oak;" + cell + ";900;400;1;5\n").getBytes(UTF_8), Units.MILLIMETRES))
                .hasMessageContainingAll("row 5", "The thickness is");
    }

    @Test
    void anEntryIsStoredInMillimetresWithARollsPriceForEach() {
        StockMessage roll = InventoryReader.ofEntry(
                "felt",
                json(
                        "{'units': 'm', 'cost': 12, 'thickness': 0.004, 'shape': {'type': 'roll', 'width': 1.5, 'maxLength': 20}}"));

        assertThat(List.of(
                        roll.cost(),
                        roll.thickness(),
                        roll.shape().width(),
                        roll.shape().maxLength()))
                .containsExactly(0.012, 4.0, 1500.0, 20_000.0);
        assertThat(roll.quantity()).isNull();
    }

    @Test
    void aCommandsErrorsHaveTheirPaths() {
        assertThatThrownBy(
                        () -> CommandReader.read(
                                json(
                                        "{'command': 'stock', 'stock': {'id': 's', 'quantity': -1, 'shape': {'type': 'circle', 'radius': 5}}}")))
                .isInstanceOf(InvalidOrderException.class)
                .hasMessageContaining("stock.quantity");
        assertThatThrownBy(() -> CommandReader.read(json("{'command': 'remove-stock', 'orderId': 's'}")))
                .hasMessageContaining("stockId");
    }

    @Test
    void fullWidthDigitsAreAThicknessAndNoName() {
        assertThat(lines(InventoryReader.ofList(
                        "stock.csv", LIST.replace("Steel;3", "Steel;３").getBytes(UTF_8), Units.MILLIMETRES)))
                .contains("Steel 3 1200.5x400|1|null|1200.5");
    }

    @Test
    void whatIsNoEntryIsRefusedInTheWordsOfStock() {
        assertThatThrownBy(() -> InventoryReader.ofEntry("s", json(" ")))
                .hasMessageContaining("The stock entry is empty. It needs a shape");
        assertThatThrownBy(() -> InventoryReader.ofEntry("s", json("{} {}")))
                .hasMessageContaining("Send one stock entry at a time");
    }
}
