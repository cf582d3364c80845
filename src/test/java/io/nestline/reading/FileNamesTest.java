package io.nestline.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    private static OrderDraft upload(String name, byte[] content, String columns) {
        return OrderDraft.of(("{'columns': {" + columns + "}, 'files': [{'name': '" + name + "', 'base64': '"
                        + Base64.getEncoder().encodeToString(content) + "'}]}")
                .replace('\'', '"')
                .getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "bracket_x4.dxf, 4",
        "12x side.svg, 12",
        "lid (3 pcs).dxf, 3",
        "tab-QTY6.dxf, 6",
        "plate 40x60.dxf, 0",
        "plate 40 x 60.dxf, 0",
        "box2.svg, 0",
        "x4/lid.dxf, 0",
        "screw_x1.5.dxf, 0"
    })
    void findsAQuantityButNoSize(String name, int quantity) {
        assertThat(FileNameClues.quantity(name).orElse(0)).isEqualTo(quantity);
    }

    @Test
    void aQuantityInADrawingsNameGetsAWarning() throws IOException {
        assertThat(upload("bracket_x4.dxf", Files.readAllBytes(Path.of("examples/drawings/bracket.dxf")), "")
                        .warnings())
                .anyMatch(warning -> warning.startsWith("bracket_x4.dxf: the name suggests a quantity of 4"));
    }

    @ParameterizedTest
    @CsvSource({
        "a.PDF, SVG or DXF",
        "a.ai, SVG or DXF",
        "a.eps, SVG or DXF",
        "a.step, flat pattern",
        "a.stp, flat pattern",
        "a.xls, xlsx or CSV",
        "a.ods, xlsx or CSV"
    })
    void aFormatThatIsNotReadGetsAdvice(String name, String advice) {
        assertThatThrownBy(() -> upload(name, new byte[9], "")).hasMessageContaining(advice);
    }

    @Test
    void aWorkbookIsUploadedWithItsColumnsNamed() throws IOException {
        byte[] workbook = Files.readAllBytes(Path.of("src/test/resources/cases/lists/workbook.xlsx"));

        OrderDraft draft = upload("parts.xlsx", workbook, "'length': 'width', 'width': 'length'");

        assertThat(draft.entries().get(0).pieces().get(0).width()).isEqualTo(400);
    }
}
