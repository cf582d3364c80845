package io.nestline.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nestline.geometry.Shape;
import io.nestline.message.order.EntryBuilder;
import io.nestline.message.order.OrderBuilder;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.PartDetails;
import io.nestline.model.Rotations;
import io.nestline.model.Stock;
import io.nestline.model.Units;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cut lists, drawings in orders, and the jagua-rs format. In the tables, a slash stands for a line end. */
class OrderFilesTest {
    @Test
    void floodsOfRowsOrListsAreRefusedBeforeTheyAreBuilt() {
        byte[] list = ("length,width\n" + "1,1\n".repeat(200_000)).getBytes(StandardCharsets.UTF_8);
        byte[] lists = ("{\"parts\": [" + "[],".repeat(1_300_000) + "[]]}").getBytes(StandardCharsets.UTF_8);
        Uploads uploads = new Uploads();
        uploads.add("list.csv", list);

        assertThatThrownBy(() -> uploads.bundle(Units.MILLIMETRES, null, new EntryBuilder(), Map.of()))
                .hasMessageContaining("more rows than the 2000 parts");
        assertThatThrownBy(() -> OrderReader.read(lists))
                .hasMessageContaining("over 1200000 vertices, lists and objects");
    }

    private static final String ROLL = "'stock': [{'id': 'r', 'shape': {'type': 'roll', 'width': 9}}]";

    @TempDir
    Path folder;

    private static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(UTF_8);
    }

    private List<Part> cutList(String text, String encoding) throws IOException {
        Path file = Files.write(
                folder.resolve("list.csv"), text.replace("/", "\r\n").getBytes(Charset.forName(encoding)));
        OrderBuilder fields = new OrderBuilder()
                .set(
                        OrderBuilder.STOCK,
                        List.of(new EntryBuilder().set(EntryBuilder.ID, "r").roll(9)));
        return OrderReader.read(OrderFiles.ofParts(List.of(file), fields, new EntryBuilder(), Map.of())
                        .json())
                .order()
                .parts();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            UTF-8        § id,length,width,quantity,angles/Träger,1200.5,80,1000,0 22.5 90/Total,1200.5,80,1000,
            UTF-8        § \ufeffID,Width (mm),Height,Qty,Rotations,Notes/"Träger","1,200.5",80,"1,000","0, 22.5, 90",urgent/
            windows-1252 § Bezeichnung;Länge;Breite;Stück;Winkel/Träger;1.200,5;80;1.000;0 22,5 90
            UTF-16       § Cut list, week 12\t\t//name\tl\tw\tcount\tangles/\t\t\t\t/Träger\t1 200,5\t80\t1000\t0;22,5;90//
            UTF-8        § sep=;/quantité;largeur (cm);longueur (m);nom;angles/1000;8;1,2005;Träger;0° 22,5° 90°
            """)
    void cutListsReadTheSameHoweverTheyWereSaved(String encoding, String text) throws IOException {
        assertThat(cutList(text, encoding)).singleElement().satisfies(part -> {
            assertThat(part.withShape(Shape.rectangle(1, 1)).withDetails(PartDetails.NONE))
                    .isEqualTo(Part.of("Träger", Shape.rectangle(1, 1), 1000).withRotations(Rotations.of(0, 22.5, 90)));
            assertThat(part.shape().bounds().width()).isCloseTo(1200.5, within(1e-9));
            assertThat(part.shape().bounds().height()).isCloseTo(80, within(1e-9));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            length;width/1.200;80          § row 2, length: "1.200" could be 1200 or 1.200
            length,width,qty/12,8,2.5      § row 2, qty: "2.5" is not a whole number
            length,width,qty/12,8,         § row 2, qty: The quantity is missing
            length,width/12,5,8            § row 2: This row has more cells
            length,width//12,wide          § row 3, width: "wide" is not a number
            id,length,width/shelf,,        § row 2: This row has neither a file nor two sizes
            file/missing.dxf               § There is no file
            12,8,3                         § No row of headings
            """)
    void aBadCutListNamesTheCause(String text, String message) {
        assertThatThrownBy(() -> cutList(text, "UTF-8")).hasMessageContaining(message);
    }

    @Test
    void aDrawingIsInlinedForTheCommandLineAndNeverOpenedOtherwise() throws IOException {
        Files.writeString(
                folder.resolve("two.svg"),
                "<svg width='9in' viewBox='0 0 9 9'><rect width='1' height='1'/><rect x='2' width='2' height='3'/></svg>");
        byte[] order = json("{'orderId': 'A', 'units': 'in', 'metadata': [1.10], " + ROLL
                + ", 'parts': [{'id': 'p', 'quantity': 3, 'shape': {'type': 'svg', 'file': 'two.svg'}}]}");

        OrderDocument document = OrderReader.read(
                OrderFiles.ofOrder(order, folder, new OrderBuilder()).json());

        assertThat(document.order().parts())
                .extracting(part -> part.id() + " " + part.quantity() + " "
                        + Math.round(part.shape().area()))
                .containsExactly("p#1 3 6", "p#2 3 1");
        assertThat(document.metadata().json()).isEqualTo("[1.10]");
        assertThatThrownBy(() -> OrderReader.read(order))
                .hasMessageContaining("parts[0].shape.file: A server opens no files");
    }

    @Test
    void jaguasSeparationKeepsPartsFromEachOtherAndFromTheEdge() {
        Order order = OrderReader.read(json("{'strip_height': 9, 'min_item_separation': 0.5, 'items': [{'shape':"
                        + " {'type': 'rectangle', 'data': {'width': 2, 'height': 2}}}]}"))
                .order();

        assertThat(List.of(order.spacing(), order.margin())).containsExactly(0.5, 0.5);
    }

    @Test
    void bothSpellingsOfTheJaguaFormatAreRead() {
        String square = "[[0, 0], [2, 0], [2, 2], [0, 2]]";
        Order expected = Order.of(
                "j",
                List.of(Part.of("0", Shape.rectangle(2, 2), 4).withRotations(Rotations.of(0, 180))),
                List.of(Stock.roll("strip", 9)));

        assertThat(OrderReader.read(json("{'name': 'j', 'strip_height': 9, 'items': [{'id': 0, 'demand': 4,"
                                + " 'allowed_orientations': [0, 180], 'shape': {'type': 'simple_polygon', 'data': "
                                + square + "}}]}"))
                        .order())
                .isEqualTo(expected);
        assertThat(OrderReader.read(json("{'Name': 'j', 'Strip': {'Height': 9}, 'Items': [{'Demand': 4,"
                                + " 'AllowedOrientations': [0, 180], 'Shape': {'Type': 'Polygon', 'Data': {'Outer': "
                                + square + "}}}]}"))
                        .order())
                .isEqualTo(expected);
    }
}
