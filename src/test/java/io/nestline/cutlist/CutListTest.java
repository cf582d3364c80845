package io.nestline.cutlist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.message.error.Findings;
import io.nestline.model.Units;
import io.nestline.model.wording.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ¶ stands for a line end. */
class CutListTest {
    private final Findings findings = new Findings();

    private String read(byte[] bytes, Map<String, String> columns) {
        return new CutList("list", Units.MILLIMETRES, columns, false, findings)
                .read(bytes).stream().map(part -> summary(part.tree())).collect(Collectors.joining("; "));
    }

    private String read(String text) {
        return read(text.replace('¶', '\n').getBytes(UTF_8), Map.of());
    }

    private static String summary(ObjectNode part) {
        return Wording.number(part.at("/shape/width").asDouble()) + "x"
                + Wording.number(part.at("/shape/height").asDouble())
                + (part.has("quantity") ? " *" + part.get("quantity").asInt() : "")
                + (part.has("material") ? " " + part.get("material").asText() : "")
                + (part.has("thickness")
                        ? " t" + Wording.number(part.get("thickness").asDouble())
                        : "")
                + (part.has("rotations")
                        ? " " + part.get("rotations").toString().replace(".0", "")
                        : "");
    }

    private String errors() {
        return findings.refusal(null).errors().toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            l;w;thick¶2' 6";11½ in;3/4                            § 762x292.1 t19.05        §
            l;w¶1'200;~ 40 cm                                     § 1200x400                § in the order's units
            Length [in];Width, inches;Thickness¶1-1/2;2;0.125     § 38.1x50.8 t3.175        §
            length_cm;Width in mm;qty¶70;400;2 pcs                § 700x400 *2              §
            l,w,h¶700,400,18                                      § 700x400 t18             § read as the thickness
            l,w,material,thickness¶70,40,Steel,16 ga              § 70x40 Steel 16 ga       § added to the material
            l,w,grain¶7,4,width¶7,4,none¶7,4,v                    § 7x4 [90,270]; 7x4; 7x4 [90,270] § rows 2, 4: the grain
            width,height,grain¶4,7,length¶4,7,width               § 4x7 [90,270]; 4x7 [0,180] § the grain
            l,w,can rotate¶7,4,Same As Material¶7,4,yes           § 7x4 [0]; 7x4            § row 2: not turned
            l,w,rotation¶7,4,no                                   § 7x4 [0]                 §
            Type,Length,Width¶Input Panel,7,4¶Input Labour,,      § 7x4                     § row 3: left out
            No.,l,w¶1,7,4¶2,8,4                                   § 7x4; 8x4                § not used: No.
            l,w,L1,W1,qty¶7,4,1,1,3                               § 7x4 *3                  § not used: L1, W1
            l,w,qty¶7,4,2¶¶Stock sheets¶l,w,qty¶2440,1220,5       § 7x4 *2                  § row 5: the table
            Stock¶l,w,qty¶2440,1220,5¶¶Parts¶l,w,qty¶7,4,2        § 7x4 *2                  § row 2: the table
            l,w,qty¶7,4,2¶¶Placed¶l,w,x,y¶7,4,0,0¶7,4,8,0         § 7x4 *2                  § without quantities
            l,w,qty¶7,4,2¶¶qty,w,l¶3,5,8                          § 7x4 *2; 8x5 *3          § a further table
            """)
    void readsAsAPersonWould(String text, String parts, String warning) {
        assertThat(read(text)).isEqualTo(parts);
        assertThat(errors()).isEqualTo("[]");
        if (warning == null) {
            assertThat(findings.warnings()).isEmpty();
        } else {
            assertThat(findings.warnings()).anyMatch(given -> given.contains(warning));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            l,w,Needed¶7,4,3                        § whole numbers in "Needed"
            No.,l,w¶4,7,4¶2,8,4                     § --column quantity=HEADING
            l,w¶23 1/2,12                           § --units in
            l;w¶30";12                              § --units in
            l (in),w (in)¶11/2,3                    § not a proper fraction
            l,w,h¶700,18,400                        § --column thickness=HEADING
            l,w,grain¶7,4,diagonal                  § Write length, width or none
            l,w,enabled¶7,4,later                   § neither yes nor no
            id,l,w¶a,7,4¶¶b,long,wide¶c,8,4         § "long" is not a number
            Steel¶l,w¶7,4¶¶Aluminium¶l,w¶7,4        § may be another material
            """)
    void refusesWhatIsInDoubt(String text, String error) {
        read(text);

        assertThat(errors()).contains(error);
    }

    @Test
    void theUsersHeadingsGoBeforeTheKnownOnes() {
        byte[] list = "A (cm),Length,B,Needed\n70,1,400,3".getBytes(UTF_8);

        assertThat(read(list, Map.of("length", "A", "width", "b", "quantity", "Needed")))
                .isEqualTo("700x400 *3");
        assertThat(errors()).isEqualTo("[]");
        read(list, Map.of("width", "B", "quantity", "Neded", "colour", "A"));
        assertThat(errors()).contains("No column is headed \"Neded\"", "no column \"colour\"");
    }

    @Test
    void aWorkbookGivesTheValuesThatItShows() throws IOException {
        byte[] rows = Files.readAllBytes(Path.of("src/test/resources/fuzz/worksheet.xml"));

        assertThat(read(Workbooks.withRows(rows), Map.of())).isEqualTo("412.125x300 *2 [0]");
        assertThat(errors()).isEqualTo("[]");
    }

    @Test
    void aWorkbookThatIsTooLargeOrDamagedIsRefused() throws IOException {
        byte[] large = Workbooks.withRows(new byte[33 << 20]);

        read(large, Map.of());
        read(Arrays.copyOf(large, 500), Map.of());

        assertThat(errors()).contains("32 MiB unpacked", "This workbook is damaged");
    }

    @Test
    void hiddenRowsOfAWorkbookAreReadWithAWarning() throws IOException {
        String rows =
                "<row r='1'><c r='A1' t='inlineStr'><is><t>length</t></is></c><c r='B1' t='inlineStr'><is><t>width</t></is></c></row>"
                        + "<row r='2' hidden='1'><c r='A2'><v>7</v></c><c r='B2'><v>4</v></c></row>";

        assertThat(read(Workbooks.withRows(rows.getBytes(UTF_8)), Map.of())).isEqualTo("7x4");
        assertThat(findings.warnings()).singleElement().asString().contains("hidden or filtered rows");
    }
}
