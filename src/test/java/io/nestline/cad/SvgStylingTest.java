package io.nestline.cad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nestline.cad.file.DrawingFile;
import io.nestline.cad.sketch.DrawnLine;
import io.nestline.cad.sketch.Paint;
import io.nestline.cad.sketch.Sketch;
import io.nestline.cad.svg.SvgReader;
import io.nestline.geometry.Bounds;
import io.nestline.model.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgStylingTest {
    private static final String PAGE = "<svg width='200mm' height='100mm' viewBox='0 0 200 100'>";
    private static final String PLATE = "<rect width='100' height='60' fill='none' stroke='black'/>";

    private static Drawing file(String svg, Drawing.Options options) {
        return DrawingFile.read(svg.getBytes(UTF_8), Drawing.Format.SVG, options);
    }

    private static Drawing read(String content) {
        return file(PAGE + content + "</svg>", Drawing.Options.DEFAULT);
    }

    private static Paint lastPaint(String content) {
        Sketch sketch = new Sketch(Drawing.Options.DEFAULT, Drawing.Format.SVG, steps -> {});
        new SvgReader((PAGE + content + "</svg>").getBytes(UTF_8), sketch).read();
        List<DrawnLine> lines = sketch.groups.get(0).lines();
        return lines.get(lines.size() - 1).paint;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /* } */ .a{stroke:red}                                        | #ff0000
            [k=v]{stroke:red} rect{stroke:blue}                           | #ff0000
            g #r{stroke:red} .a.b{stroke:blue}                            | #ff0000
            .b{stroke:blue} .a{stroke:red}                                | #ff0000
            rect{stroke:red !important} #r{stroke:blue}                   | #ff0000
            svg rect{stroke:red} svg > rect{stroke:blue}                  | #ff0000
            g > :first-child{stroke:red} rect:hover{stroke:blue}          | #ff0000
            *{stroke:red} rect:not(.a){stroke:blue} g ~ a{stroke:blue}    | #ff0000
            @media screen{.a{stroke:red}} @media print{.a{stroke:blue}}   | #ff0000
            @font-face{src:url(a;b)} .a{font-family:"};";stroke:#F00}     | #ff0000
            g{stroke:currentColor} .a{color:CornflowerBlue}               | #6495ed
            :root{--cut:rgb(0 50% 255)} .a{stroke:var(--cut)}             | #0080ff
            .a{stroke:var(--unset, hsl(120deg, 100%, 25%))}               | #008000
            g{stroke:lime} .a{stroke:inherit}                             | #00ff00
            """)
    void theCascadeGivesTheColour(String sheet, String colour) {
        assertThat(lastPaint(
                        "<style>" + sheet + "</style><g><rect id='r' class='a b' k='v' width='9' height='9'/></g>"))
                .isEqualTo(new Paint(colour, false));
    }

    @Test
    void aCloneInheritsFromItsUseAndAnUnseenStrokeLeavesTheFill() {
        assertThat(lastPaint("<defs stroke='blue'><circle id='c' r='9'/></defs><use href='#c' stroke='red'/>"))
                .isEqualTo(new Paint("#ff0000", false));
        assertThat(lastPaint("<circle r='9' fill='navy' stroke='red' stroke-width='0'/>"))
                .isEqualTo(new Paint("#000080", true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            display:none                         | 0
            visibility:collapse                  | 0
            opacity:0.0                          | 0
            stroke-opacity:0%                    | 0
            stroke:rgba(0,0,0,0)                 | 0
            stroke:none;fill:red;fill-opacity:0  | 0
            stroke-width:0mm                     | 0
            stroke-dasharray:2,1                 | 0
            stroke-dasharray:2,0                 | 1
            stroke-width:0.001;opacity:.5        | 1
            """)
    void onlyPlainVisibleLinesAreCut(String style, int holes) {
        Drawing drawing =
                read(PLATE + "<circle cx='50' cy='30' r='9' fill='none' stroke='black' style='" + style + "'/>");

        assertThat(drawing.parts().get(0).shape().holes()).hasSize(holes);
    }

    @Test
    void aDrawingOfOnlyDashedLinesOrHairlinesIsCut() {
        assertThat(read("<g stroke-dasharray='3'>" + PLATE + "</g>").parts()).hasSize(1);
        assertThat(read("<g stroke-width='0'>" + PLATE + "</g>").parts()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <rect width='20' height='10' transform='scale(9)' style='transform:translate(10%,0) scaleX(2)'/> | 20 | 40
            <rect x='50' width='20' height='10' transform='scale(2)' transform-origin='60 50'/> | 40 | 40
            <rect x='90' width='20' height='10' style='scale:2;transform-origin:top'/>          | 80 | 40
            <g style='transform:rotate(.25turn);transform-box:fill-box;transform-origin:center'><rect x='50' width='20' height='10'/></g> | 55 | 10
            <svg x='10%' width='50' height='50' viewBox='0 0 10 10'><rect width='50%' height='2'/></svg> | 20 | 25
            <defs><svg id='s' viewBox='0 0 1 1'><rect width='1' height='1'/></svg></defs><use href='#s' x='5' width='30' height='30'/> | 5 | 30
            <switch><foreignObject requiredExtensions='x'/><rect width='20' height='9'/><circle r='50'/></switch> | 0 | 20
            <g id='text846'><rect width='20' height='9'/></g> | 0 | 20
            """)
    void shapesLieWhereABrowserShowsThem(String content, double left, double width) {
        Drawing drawing = read(content);

        assertThat(drawing.parts()).hasSize(1);
        Bounds bounds = drawing.parts().get(0).shape().bounds();
        assertThat(bounds.minX()).isCloseTo(left, within(1e-4));
        assertThat(bounds.width()).isCloseTo(width, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <!-- Generator: Adobe Illustrator 16 --><svg>                        | 127   | 72 px to the inch was assumed
            <svg data-name='Layer 1' viewBox='0 0 500 500'>                      | 127   | Illustrator
            <svg inkscape:version='0.48.1 r9760' width='210mm' height='297mm'>   | 101.6 | before 0.92
            <!-- Adobe Illustrator --><svg inkscape:version='1.3'>               | 95.25 | 127 x 127 mm
            <?xml version='1.0' encoding='utf-8'?><!-- Adobe Illustrator --><svg inkscape:version='1.3'> | 127 | as in Illustrator
            <svg><title>OpenSCAD Model</title>                                   | 360   | OpenSCAD
            <svg>                                                                | 95.25 | 127 x 127 mm, and 360 x 360 mm
            """)
    void eachProgramHasItsPixel(String start, double width, String warning) {
        String svg = start + "<rect width='360' height='360'/></svg>";
        Drawing guessed = file(svg, Drawing.Options.DEFAULT);
        Drawing told = file(svg, new Drawing.Options(null, Units.MILLIMETRES, Set.of(), 0.05, Map.of(), 180.0));

        assertThat(guessed.parts().get(0).shape().bounds().width()).isCloseTo(width, within(1e-6));
        assertThat(guessed.warnings()).anySatisfy(said -> assertThat(said).contains(warning, "\"dpi\""));
        assertThat(told.parts().get(0).shape().bounds().width()).isCloseTo(50.8, within(1e-6));
        assertThat(told.warnings()).noneMatch(said -> said.contains("assumed"));
    }

    @Test
    void aPartBesideThePageIsReadAndWarnedOf() {
        Drawing drawing = read(PLATE + "<g transform='translate(-150)'>" + PLATE + "</g>");

        assertThat(drawing.parts()).hasSize(2);
        assertThat(drawing.warnings()).anyMatch(said -> said.contains("beside the page") && said.contains("1 of 2"));
    }

    @Test
    void onlyAClipThatHidesSomethingIsNamed() {
        String clipped =
                "<clipPath id='window'><rect width='%d' height='60'/></clipPath><g style='clip-path:url(#window)'>";

        assertThat(read(clipped.replace("%d", "100") + PLATE + "</g>").warnings())
                .isEmpty();
        assertThat(read(clipped.replace("%d", "50") + PLATE + "</g>").warnings())
                .anyMatch(said -> said.contains("clipping path \"window\""));
    }

    @Test
    void anImportedSheetIsNamedAndNotRead(@TempDir Path folder) throws IOException {
        Path sheet = Files.writeString(folder.resolve("hide.css"), "rect{display:none}");

        Drawing drawing = read("<style>@import url(" + sheet.toUri() + ");</style>" + PLATE);

        assertThat(drawing.parts()).hasSize(1);
        assertThat(drawing.warnings()).anyMatch(said -> said.contains("@import"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rect:not(.a){display:none}                  | rect:not(.a)
            @media (min-width:9px){rect{display:none}}  | min-width
            rect{width:50px}                            | size or place by CSS
            """)
    void aRuleThatIsNotAppliedIsWarnedOf(String sheet, String warning) {
        assertThat(read("<style>" + sheet + "</style>" + PLATE).warnings()).anyMatch(said -> said.contains(warning));
    }

    @Test
    void aSelectorCannotTakeWithoutEnd() {
        String sheet = "<style>a " + "g ".repeat(30) + "rect{stroke:red}</style>";

        assertThatThrownBy(() -> read(sheet + "<g>".repeat(90) + PLATE + "</g>".repeat(90)))
                .hasMessageContaining("too large");
    }
}
