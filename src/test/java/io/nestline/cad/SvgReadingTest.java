package io.nestline.cad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nestline.cad.file.DrawingFile;
import io.nestline.geometry.Bounds;
import io.nestline.geometry.Edge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgReadingTest {
    private static Drawing file(String svg) {
        return DrawingFile.read(svg.getBytes(UTF_8), Drawing.Format.SVG, Drawing.Options.DEFAULT);
    }

    private static Drawing read(String content) {
        return file("<svg width='200mm' height='100mm' viewBox='0 0 200 100'>" + content + "</svg>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <rect width='40' height='20' rx='5'/>                                  | 778.54
            <circle r='20'/>                                                       | 1256.64
            <ellipse rx='40' ry='10' transform='rotate(30) skewX(10)'/>            | 1256.64
            <polygon points='0,0 40,0 0,30'/>                                      | 600
            <polygon points='0,0, 40,0, 0,30,'/>                                   | 600
            <path d='none'/><path d='M0,0,L40,0,L0,30,Z'/>                         | 600
            <rect width='30' height='20' transform='translate(5px) rotate(9deg)'/> | 600
            <rect width='30' height='20' fill='none' stroke='windowtext'/>         | 600
            <use href='#deleted'/><rect width='30' height='20'/>                   | 600
            <path d='zM0 0h30v20h-30z'/>                                           | 600
            <polyline points='0,0 40,0 0,30'/>                                     | 600
            <path d='m0 0h40v20h-40zm10 5v10h10v-10z'/>                            | 700
            <path d='M0 0Q20 30 40 0z'/>                                           | 400
            <path d='M0 0C0 20 40 20 40 0S0-20 0 0'/>                              | 960
            <path d='M20 0A20 20 0 1 0 0 20L0 0z'/>                                | 942.48
            <path d='M0 0a1 2 90 0 1 80 0z'/>                                      | 1256.64
            <defs><rect id='a' width='10' height='10'/></defs><use href='#a' transform='scale(2 3)'/> | 600
            <symbol id='s' viewBox='0 0 1 1'><rect width='1' height='1'/></symbol><use href='#s' width='30' height='40'/> | 900
            <style>.off{display:none}</style><circle class='off' r='9'/><rect width='30' height='20'/> | 600
            <circle r='90' fill='none'/><circle r='5' opacity='0'/><rect width='30' height='20'/> | 600
            <g id='Layer_1'><g id='dimensions'><circle r='5'/></g><rect width='30' height='20'/></g> | 600
            <rect width='100%' height='100%' fill='white'/><rect x='5' y='5' width='30' height='20'/> | 600
            """)
    void shapesHaveTheirAreas(String content, double area) {
        Drawing drawing = read(content);

        assertThat(drawing.defects()).isEmpty();
        assertThat(drawing.parts())
                .singleElement()
                .satisfies(part -> assertThat(part.shape().area()).isCloseTo(area, within(0.3)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                | 25.4
            width='2in' height='2in' viewBox='0 0 96 96'      | 50.8
            width='10cm' height='90cm' viewBox='0 0 192 192'  | 50
            height='72pt' viewBox='5 5 48 48'                 | 50.8
            width='100%' viewBox='0 0 500 500'                | 25.4
            """)
    void physicalSizeComesFromTheRoot(String attributes, double width) {
        Drawing drawing = file("<svg " + attributes + "><rect width='96' height='96'/></svg>");

        assertThat(drawing.parts().get(0).shape().bounds().width()).isCloseTo(width, within(1e-6));
    }

    @Test
    void thePictureIsNotMirroredAndArcsStayArcs() {
        Drawing drawing =
                read("<path d='M10 10h40a10 10 0 0 1 0 20z'/><g id='Engrave'><path stroke='red' d='M40 12h5'/></g>");

        Bounds bounds = drawing.parts().get(0).shape().bounds();
        assertThat(bounds.maxX()).isCloseTo(60, within(1e-6));
        assertThat(bounds.maxY()).isCloseTo(90, within(1e-6));
        assertThat(drawing.parts().get(0).shape().outer().edges())
                .filteredOn(Edge::isArc)
                .hasSize(1);
        assertThat(drawing.parts().get(0).marks().get(0).layer()).isEqualTo("Engrave");
    }

    @Test
    void nothingOutsideTheFileIsRead(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.svg"), "<circle id='c' cx='100' r='20'/>");
        String declaration =
                "<!DOCTYPE svg SYSTEM '" + folder.resolve("missing.dtd").toUri() + "' [<!ENTITY other SYSTEM '"
                        + other.toUri() + "'><!ENTITY side '96'>]>";

        assertThat(file(declaration + "<svg><rect width='&side;' height='9'/>&other;</svg>")
                        .parts())
                .hasSize(1);
        assertThatThrownBy(() -> read("<use href='" + other.toUri() + "#c'/>")).hasMessageContaining("never followed");
    }

    @Test
    void whatCannotBeReadIsRefusedByName() {
        StringBuilder bomb = new StringBuilder("<g id='0'/>");
        for (int level = 1; level < 40; level++) {
            bomb.append("<g id='" + level + "'>")
                    .append(("<use href='#" + (level - 1) + "'/>").repeat(2))
                    .append("</g>");
        }

        assertThatThrownBy(() -> read(bomb.toString())).hasMessageContaining("too large");
        assertThatThrownBy(() -> read("<g id='a'><use href='#a'/></g>")).hasMessageContaining("uses itself");
        assertThatThrownBy(() -> read("<path id='p7' d='M0 0L5'/>")).hasMessageContaining("\"p7\"");
        assertThatThrownBy(() -> read("<rect width='3em'/>")).hasMessageContaining("width=\"3em\"");
        assertThatThrownBy(() -> read("<g style='transform:perspective(2px)'/>"))
                .hasMessageContaining("CSS");
        assertThatThrownBy(() -> read("\n<rect>")).hasMessageContaining("line 2");
    }
}
