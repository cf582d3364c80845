package io.nestline.cad;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.cad.sketch.LayerNames;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ways in which files that were drawn for a laser differ from clean outlines. Strokes are black unless they say otherwise. */
class LaserFilesTest {
    private static final String PLATE = "<rect x='10' y='10' width='100' height='60'/>";

    private static Drawing read(String content) {
        return Sketches.svg(content.replace("PLATE", PLATE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <path d='M0.1 0H100V30c0 .1 .1 0 0 0H50V60H0V0.1'/>                                   | 4497 | 0 | 0 | tiny loops
            <path d='M0 0H20V11L21 10H0Z'/>                                                       | 200 | 0 | 0 | tiny loops
            <path d='M10 0H20V20H0V0H9.2'/>                                                       | 400 | 0 | 0 | holding tab
            PLATE<path d='M30 20H40V40H20V20H29.2'/>                                              | 6000 | 0 | 1 | slit
            PLATE<rect x='109.8' y='10' width='50' height='60'/>                                  | 6000 3000 | 0 | 0 | no more than a kerf
            PLATE<rect x='50' y='9' width='4' height='21'/>                                       | 5920 | 0 | 0 | notch
            PLATE<g stroke='blue'><circle cx='110' cy='40' r='10'/><circle cx='20' cy='20' r='1'/><circle cx='30' cy='20' r='1'/><circle cx='40' cy='20' r='1'/></g> | 5833 | 3 | 0 | notch
            PLATE<rect x='80' y='20' width='40' height='20' stroke='red'/>                        | 6000 | 0 | 1 | cross the outlines
            PLATE<path d='M20 20L40 40V20L20 40Z' stroke='red'/>                                  | 6000 | 0 | 1 | open or cross
            PLATE<path d='M110 10H140V70H110'/>                                                   | 6000 1800 | 0 | 0 | ends on another
            <g fill='black' stroke='none'>PLATE<rect x='100' y='30' width='50' height='20'/></g>  | 6800 | 0 | 0 | united
            <g fill='grey' stroke='none'>PLATE</g><circle cx='30' cy='30' r='5'/>                 | 5921 | 1 | 0 | holes in
            PLATE<path d='M10 40L60 10L110 40L60 70Z' fill='black' stroke='none'/>                | 6000 | 0 | 1 | taken for engraving
            PLATE<g fill='grey' stroke='none'>PLATE</g>                                           | 6000 | 0 | 0 | repeated outlines
            <!-- Created with Boxes.py -->PLATE<circle cx='30' cy='30' r='5' stroke='lime'/><circle cx='50' cy='30' r='5' stroke='red'/> | 6000 | 0 | 1 | Boxes.py
            <rect width='310' height='210'/><path d='M9 9h140v140h-140z M160 9h100v100h-100z'/>   | 35500 | 2 | 0 | If it is the sheet
            """)
    void readsAsAPersonWould(String content, String areas, int holes, int marks, String warning) {
        Drawing drawing = read(content);

        assertThat(drawing.defects()).isEmpty();
        assertThat(drawing.parts().stream()
                        .map(part -> String.valueOf(Math.round(part.shape().area()))))
                .containsExactly(areas.split(" ", -1));
        assertThat(drawing.parts().get(0).shape().holes()).hasSize(holes);
        assertThat(drawing.parts().get(0).marks().isEmpty()).isEqualTo(marks == 0);
        assertThat(drawing.warnings()).anyMatch(given -> given.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PLATE<circle cx='110' cy='40' r='10'/>                    | Two outlines cross
            PLATE<rect x='50' y='5' width='4' height='70'/>           | Two outlines cross
            PLATE<path d='M20 20L40 40V20L20 40Z'/>                   | crosses itself
            <path d='M10 0H20V20H0V0H8'/>                             | gap of 2 mm
            """)
    void refusesWhatHasTwoReadings(String content, String reason) {
        assertThat(read(content).defects()).anyMatch(defect -> defect.message().contains(reason));
    }

    @Test
    void aScaleInAnotherColourBesideAPartIsNoReasonToRefuse() {
        String ticks = IntStream.range(0, 20)
                .mapToObj(tick -> "M" + (10 + 5 * tick) + " 2v4h2")
                .collect(Collectors.joining());

        Drawing drawing = read("PLATE<path stroke='blue' d='" + ticks + "'/>");

        assertThat(drawing.defects()).isEmpty();
        assertThat(drawing.parts()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"5_TOOL_9mmDEEP_INSIDE,MARK", "CUTTHROUGH 18mm deep,CUT", "Outline 18 deep,CUT", "halfmill,MARK"})
    void aDepthInALayersNameMeansAPocket(String layer, LineRole role) {
        assertThat(LayerNames.roleByName(layer)).isEqualTo(role);
    }

    @Test
    void aGapBetweenTwoLinesIsNamedOnce() {
        assertThat(read("<path d='M10 0H20V20H12'/><path d='M7 0H0V20H7'/>").defects())
                .singleElement()
                .satisfies(defect -> assertThat(defect.message()).contains("gap of 3 mm"));
    }
}
