package io.nestline.cad;

import static io.nestline.cad.Sketches.areas;
import static io.nestline.cad.Sketches.svg;
import static io.nestline.cad.Sketches.times;
import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.model.Units;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines that are drawn like cuts but are none: construction circles, sheet frames and captions. */
class GuidesTest {
    private static final String PLATE = "<rect x='10' y='50' width='100' height='60'/>";

    /** Twelve teeth between the radii 40 and 50, around (100, 100), with a bore. */
    private static final String GEAR = "<polygon points='"
            + times(48, corner -> point(corner % 4 < 2 ? 40 : 50, 7.5 * corner) + " ") + "'/>" + circle(5, "black");

    private static final String BRACKETS = times(
            3,
            bracket -> "<g transform='translate(" + (20 + 95 * bracket)
                    + " 20)'><path d='M0 0H80V40H40V150H0Z'/><rect x='10' y='10' width='10' height='10'/></g>");

    private static final String FRAME = "<rect width='333' height='222'/>";

    /** The letters C, D, L, Z, T, V and N, as single strokes. */
    private static final String CAPTION = "<path d='M14 10H10V16H14 M16 10V16L20 13Z M22 10V16H25 M27 10H31L27 16H31"
            + " M33 10H37 M35 10V16 M39 10L41 16L43 10 M45 16V10L49 16V10'/>";

    private static String point(double radius, double degrees) {
        return (100 + radius * Math.cos(Math.toRadians(degrees))) + ","
                + (100 + radius * Math.sin(Math.toRadians(degrees)));
    }

    private static String circle(double radius, String colour) {
        return "<circle cx='100' cy='100' r='" + radius + "' stroke='" + colour + "'/>";
    }

    private static String bolts() {
        return times(4, bolt -> "<circle r='3' transform='translate(" + point(30, 90 * bolt) + ")'/>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"black", "blue"})
    void theTipPitchRootAndBaseCirclesOfAGearAreLeftOut(String colour) {
        Drawing drawing = svg(GEAR + circle(50, colour) + circle(45, colour) + circle(40, colour) + circle(38, colour));

        assertThat(areas(drawing)).isEqualTo(areas(svg(GEAR)));
        assertThat(drawing.warnings()).anyMatch(warning -> warning.contains("taken for a guide"));
    }

    @Test
    void aDiscAroundAGearThatItDoesNotTouchIsAPart() {
        long gear = areas(svg(GEAR)).get(0);

        assertThat(areas(svg(GEAR + circle(55, "black"))).get(0)).isEqualTo(Math.round(Math.PI * 3000) - gear);
    }

    @Test
    void aCircleThatIsGivenTheRoleCutIsNoGuide() {
        Drawing.Options cut =
                new Drawing.Options(null, Units.MILLIMETRES, Set.of(), 0.05, Map.of("#0000ff", LineRole.CUT), null);

        assertThat(svg(GEAR + circle(50, "blue"), cut).warnings())
                .noneMatch(warning -> warning.contains("taken for a guide"));
    }

    @Test
    void aBoltCircleInAnotherColourIsLeftOut() {
        assertThat(areas(svg(circle(50, "black") + bolts() + circle(30, "red"))))
                .containsExactly(Math.round(Math.PI * (2500 - 4 * 9)));
    }

    @Test
    void aHoleWithNotchesInItsOwnColourIsCut() {
        Drawing drawing = svg(circle(50, "black") + bolts() + circle(30, "black"));

        assertThat(areas(drawing).get(0)).isLessThan(Math.round(Math.PI * (2500 - 900)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {FRAME, "<path d='M0 0H333'/><path d='M333 0V222'/><path d='M0 222H333'/><path d='M0 0V222'/>"})
    void aRectangleOfAnySizeAroundShapedPartsWithHolesIsTheSheet(String frame) {
        Drawing drawing = svg(frame + BRACKETS);

        assertThat(areas(drawing)).containsExactly(7500L, 7500L, 7500L);
        assertThat(drawing.warnings()).anyMatch(warning -> warning.contains("333 x 222 mm around the parts"));
    }

    @Test
    void aRectangleOfASheetsSizeNeedsOnlyOnePartWithAHole() {
        assertThat(areas(svg("<rect width='600' height='400'/>" + PLATE + "<circle cx='50' cy='80' r='10'/>")))
                .containsExactly(5686L);
    }

    @Test
    void aRectangleWithScrewHolesOfItsOwnIsAPlate() {
        assertThat(areas(svg(FRAME + BRACKETS + "<circle cx='320' cy='210' r='2'/>")))
                .containsExactly(Math.round(333 * 222 - 3 * 7600 - 4 * Math.PI), 100L, 100L, 100L);
    }

    @Test
    void aPlateOfASheetsSizeMayHaveThousandsOfSlots() {
        String slots =
                times(7000, slot -> "M" + (10 + 24 * (slot % 100)) + " " + (10 + 17 * (slot / 100)) + "h10v4h-10z");

        assertThat(areas(svg("<path d='M0 0H2440V1220H0Z'/><path d='" + slots + "'/>")))
                .containsExactly(2440L * 1220 - 7000 * 40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "translate(150 0) rotate(90)"})
    void aCaptionOfLinesBesideThePartsIsLeftOut(String turned) {
        Drawing drawing = svg(PLATE + "<g transform='" + turned + "'>" + CAPTION + "</g>");

        assertThat(areas(drawing)).containsExactly(6000L);
        assertThat(drawing.warnings()).anyMatch(warning -> warning.contains("taken for lettering"));
    }

    @Test
    void washersInLineWithACaptionAreParts() {
        String washers = times(3, washer -> "<circle cy='13' r='3' cx='" + (55 + 8 * washer) + "'/>");

        assertThat(areas(svg(PLATE + CAPTION + washers))).containsExactly(6000L, 28L, 28L, 28L);
    }

    @Test
    void aRowOfSmallPartsWithGapsIsNoCaption() {
        String broken = times(
                6, part -> "<path d='M" + (10 + 16 * part) + " 10h" + (8 + part) + "v10h-" + (8 + part) + "v-8.7'/>");

        assertThat(svg(PLATE + broken).defects()).hasSize(6);
    }

    @Test
    void aTemplatesLegendBesideThePageIsLeftOutUnlessItIsAllThereIs() {
        String legend = "<g id='Design Template'><rect x='-50' width='10' height='10'/></g>";

        assertThat(areas(svg(legend + "<g id='Design'>" + PLATE + "</g>"))).containsExactly(6000L);
        assertThat(areas(svg(legend))).containsExactly(100L);
    }

    @Test
    void circlesThatCrossOnALayerNamedForHolesAreCut() {
        String holes =
                "<g id='AirHoles' stroke='lime'><circle cx='30' cy='80' r='5'/><circle cx='35' cy='80' r='5'/></g>";

        assertThat(areas(svg(PLATE + holes))).containsExactly(5874L);
    }

    @Test
    void qcadsLinesWithoutWidthAreHairlines() {
        Drawing drawing = svg("<!-- Generated by QCAD SVG Exporter --><g stroke-width='0'>" + PLATE
                + "</g><circle cx='50' cy='80' r='10'/>");

        assertThat(areas(drawing)).containsExactly(5686L);
    }
}
