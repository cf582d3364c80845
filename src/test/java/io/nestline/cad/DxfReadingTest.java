package io.nestline.cad;

import static io.nestline.cad.Sketches.DXF_PLATE;
import static io.nestline.cad.Sketches.MILLIMETRES;
import static io.nestline.cad.Sketches.dxfFile;
import static io.nestline.cad.Sketches.line;
import static io.nestline.cad.Sketches.only;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nestline.cad.file.DrawingFile;
import io.nestline.geometry.Bounds;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Mark;
import io.nestline.model.Units;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files are written as words: a space stands for a line break, and a tilde for a space. */
class DxfReadingTest {

    private static Drawing read(byte[] bytes) {
        return DrawingFile.read(bytes, Drawing.Format.DXF, Drawing.Options.DEFAULT);
    }

    private static Drawing read(String blocks, String entities) {
        return read(dxfFile(MILLIMETRES, blocks, entities).getBytes(UTF_8));
    }

    @Test
    void aFlippedExtrusionMirrorsX() {
        Shape half = only(read("", "0 ARC 10 20 20 0 40 10 50 270 51 90 230 -1 " + line(-20, -10, -20, 10)));

        assertThat(half.bounds().minX()).isCloseTo(-30, within(1e-9));
        assertThat(half.area()).isCloseTo(50 * Math.PI, within(1e-6));
    }

    @Test
    void insertsNestScaleMirrorAndRepeat() {
        String blocks = "0 BLOCK 2 DISC 10 1 20 0 0 CIRCLE 10 1 20 0 40 2 0 ENDBLK "
                + "0 BLOCK 2 ROW 0 INSERT 2 disc 10 5 41 2 42 1 70 3 44 10 0 ENDBLK";

        Drawing drawing = read(blocks, "0 INSERT 2 ROW 10 100 41 -1 50 90");

        assertThat(drawing.parts()).hasSize(3).allSatisfy(part -> {
            assertThat(part.shape().area()).isCloseTo(8 * Math.PI, within(0.05));
            assertThat(part.shape().bounds().height()).isCloseTo(8, within(0.02));
            assertThat(part.shape().bounds().minX()).isCloseTo(98, within(0.01));
        });
        assertThat(drawing.parts())
                .extracting(part -> Math.round(part.shape().bounds().maxY()))
                .containsExactlyInAnyOrder(-1L, -11L, -21L);
    }

    @Test
    void curvesBecomeFewArcsWithinTheTolerance() {
        Shape ellipse = only(read("", "0 ELLIPSE 10 0 20 0 11 0 21 200 40 0.5 41 0 42 6.283185307"));
        String quarter =
                "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067812 41 1 10 80 20 0 10 80 20 80 10 0 20 80 ";
        Shape rational = only(read("", quarter + line(0, 80, 0, 0) + line(0, 0, 80, 0)));

        assertThat(ellipse.outer().edges()).hasSizeLessThan(50).allSatisfy(edge -> {
            Vertex on = edge.pointAt(0.25);
            double level = Math.hypot(on.x() / 100, on.y() / 200);
            assertThat((level - 1) * level / Math.hypot(on.x() / 1e4, on.y() / 4e4))
                    .isBetween(-0.01, 0.01);
        });
        assertThat(rational.outer().edges()).hasSize(3);
        assertThat(rational.area()).isCloseTo(1600 * Math.PI, within(0.01));
    }

    @Test
    void aSplinePassesThroughItsFitPoints() {
        StringBuilder circle = new StringBuilder("0 SPLINE 70 1 ");
        for (int point = 0; point < 12; point++) {
            circle.append(
                    "11 " + 50 * Math.cos(point * Math.PI / 6) + " 21 " + 50 * Math.sin(point * Math.PI / 6) + " ");
        }
        // With free ends, the natural cubic through three points encloses 5/8 of base times height.
        Shape arch = only(read("", "0 SPLINE 11 0 21 0 11 50 21 40 11 100 21 0 " + line(0, 0, 100, 0)));

        assertThat(only(read("", circle.toString())).area()).isCloseTo(2500 * Math.PI, within(3.0));
        assertThat(arch.area()).isCloseTo(2500, within(1.0));
    }

    @Test
    void marksTravelWithTheirPartAndEndAtItsEdge() {
        Drawing drawing = read(
                "",
                DXF_PLATE.replace("70 1", "8 Sketch 70 1")
                        + "0 LINE 8 BEND_UP 10 30 20 -20 11 30 21 70 0 DIMENSION 0 MTEXT 1 note "
                        + "0 CIRCLE 8 Dimensions 40 3");

        assertThat(only(drawing).area()).isEqualTo(5000);
        assertThat(drawing.parts().get(0).marks()).singleElement().satisfies(mark -> {
            assertThat(mark.layer()).isEqualTo("BEND_UP");
            assertThat(mark.trail().length()).isCloseTo(50, within(0.05));
        });
        assertThat(drawing.warnings()).singleElement().asString().contains("DIMENSION", "MTEXT", "\"Dimensions\"");
    }

    @Test
    void centreLinesAndTitleBlocksAreNotCutButCentreHolesAre() {
        String frame = "0 BLOCK 2 A4 0 CIRCLE 8 Frame 40 300 0 ENDBLK";

        Drawing drawing = read(
                frame,
                DXF_PLATE
                        + "0 INSERT 8 TITLE 2 A4 0 CIRCLE 6 Center2 10 50 20 25 40 20 0 CIRCLE 8 CENTER_HOLE 10 50 20 25 40 5");

        assertThat(only(drawing).area()).isCloseTo(5000 - 25 * Math.PI, within(1e-6));
        assertThat(drawing.warnings()).singleElement().asString().contains("CENTER2", "TITLE", "\"layers\"");
    }

    @Test
    void aBlockTakesItsInsertsLinetypeWhichIsJudgedByItsPattern() {
        String definitions = "0 LTYPE 2 Strich 49 5 49 -2 0 BLOCK 2 RING 0 CIRCLE 6 ByBlock 40 5 0 ENDBLK";

        Shape plate =
                only(read(definitions, DXF_PLATE + "0 INSERT 2 RING 6 Strich 10 20 20 20 0 INSERT 2 RING 10 60 20 20"));

        assertThat(plate.holes())
                .singleElement()
                .satisfies(hole -> assertThat(hole.bounds().minX()).isCloseTo(55, within(1e-6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DO~NOT~CUT", "no_cut", "Guides", "don't-cut"})
    void aLayerThatSaysSoIsNotCut(String layer) {
        assertThat(only(read("", DXF_PLATE + "0 CIRCLE 8 " + layer + " 10 20 20 20 40 5"))
                        .holes())
                .isEmpty();
    }

    @Test
    void aPlateOnALayerNamedSheetKeepsItsHoles() {
        Shape plate = only(read("", DXF_PLATE.replace("70 1", "8 Sheet1 70 1") + "0 CIRCLE 10 20 20 20 40 5"));

        assertThat(plate.holes()).hasSize(1);
    }

    @Test
    void aGarmentPieceBringsItsQuantitiesAndGrain() {
        String piece = DXF_PLATE.replace("70 1", "8 1 70 1")
                + "0 LINE 8 7 10 10 20 10 11 30 21 30 0 TEXT 8 1 1 Piece~Name:~cuff 0 TEXT 8 1 1 Quantity:~2,1 ";

        Drawing drawing = read("0 BLOCK 2 A " + piece + "0 ENDBLK", "0 INSERT 8 1 2 A");

        assertThat(drawing.parts()).extracting(Drawing.Piece::quantity).containsExactly(2, 1);
        assertThat(drawing.parts())
                .extracting(part -> Math.round(part.grainDegrees().orElseThrow()))
                .containsExactly(45L, 135L);
    }

    @Test
    void garmentPiecesAreCutOnLayerOneAndMayLieOnEachOther() {
        String piece = DXF_PLATE.replace("70 1", "8 1 70 1") + DXF_PLATE.replace("70 1", "8 84 70 1")
                + "0 LINE 8 7 10 10 20 10 11 90 21 10 0 TEXT 8 1 1 Piece~Name:~cuff ";
        String entities = "0 INSERT 8 1 2 A 0 INSERT 8 1 2 A 10 5 0 TEXT 8 1 1 Units:~ENGLISH";

        Drawing drawing =
                read(dxfFile("", "0 BLOCK 2 A " + piece + "0 ENDBLK", entities).getBytes(UTF_8));

        assertThat(drawing.defects()).isEmpty();
        assertThat(drawing.parts()).hasSize(2).allSatisfy(part -> {
            assertThat(part.shape().bounds().width()).isCloseTo(2540, within(1e-6));
            assertThat(part.marks()).extracting(Mark::layer).containsExactly("7");
        });
    }

    @Test
    void unitsComeFromTheOptionThenTheFileThenTheOrder() {
        byte[] inches =
                dxfFile("9 $INSUNITS 70 1", "", DXF_PLATE.replace("100", "200")).getBytes(UTF_8);
        byte[] unstated = dxfFile("", "", DXF_PLATE).getBytes(UTF_8);
        Drawing overridden = DrawingFile.read(
                inches,
                Drawing.Format.DXF,
                new Drawing.Options(Units.MILLIMETRES, Units.INCHES, Set.of(), 0.05, Map.of(), null));
        Drawing assumed = DrawingFile.read(
                unstated,
                Drawing.Format.DXF,
                new Drawing.Options(null, Units.CENTIMETRES, Set.of(), 0.05, Map.of(), null));

        assertThat(only(read(inches)).bounds()).isEqualTo(new Bounds(0, 0, 5080, 1270));
        assertThat(read(inches).warnings()).singleElement().asString().contains("off by 25.4", "200 mm");
        assertThat(only(overridden).bounds().width()).isEqualTo(200);
        assertThat(only(assumed).bounds().width()).isEqualTo(1000);
        assertThat(assumed.warnings()).singleElement().asString().contains("cm were assumed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
    void layersAreFoundInAnyEncoding(String encoding) {
        String text = dxfFile(
                "9 $DWGCODEPAGE 3 ANSI_1251", "", DXF_PLATE.replace("70 1", "8 Контур 70 1") + "0 CIRCLE 8 other 40 9");

        Drawing drawing = DrawingFile.read(
                text.replace("\n", "\r\n").getBytes(Charset.forName(encoding)),
                Drawing.Format.DXF,
                new Drawing.Options(null, Units.MILLIMETRES, Set.of("Контур"), 0.05, Map.of(), null));

        assertThat(only(drawing).area()).isEqualTo(5000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void binaryFilesReadLikeText(boolean wideCodes) {
        ByteBuffer bytes = ByteBuffer.allocate(2000).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("AutoCAD Binary DXF\r\n\032\0".getBytes(US_ASCII));
        List<String> words = dxfFile(MILLIMETRES, "", DXF_PLATE).lines().toList();
        for (int at = 0; at < words.size(); at += 2) {
            int code = Integer.parseInt(words.get(at));
            bytes.put((byte) code).put(new byte[wideCodes ? 1 : 0]);
            if (code < 10) {
                bytes.put((words.get(at + 1) + "\0").getBytes(US_ASCII));
            } else if (code == 70) {
                bytes.putShort(Short.parseShort(words.get(at + 1)));
            } else {
                bytes.putDouble(Double.parseDouble(words.get(at + 1)));
            }
        }

        assertThat(read(Arrays.copyOf(bytes.array(), bytes.position()))).isEqualTo(read("", DXF_PLATE));
    }

    @Test
    void whatCannotBeReadIsRefusedByName() {
        String bomb = "0 BLOCK 2 A 0 CIRCLE 40 1 0 ENDBLK 0 BLOCK 2 B 0 INSERT 2 A 70 1000 71 1000 44 3 45 3 0 ENDBLK";
        String whole = dxfFile("", "", DXF_PLATE);

        assertThatThrownBy(() -> read("0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK", "0 INSERT 2 A"))
                .hasMessageContaining("inside itself");
        assertThatThrownBy(() -> read(bomb, "0 INSERT 2 B 70 1000 44 1")).hasMessageContaining("too large");
        assertThatThrownBy(() -> read("", "0 INSERT 2 GONE")).hasMessageContaining("\"GONE\"");
        assertThatThrownBy(() -> read("", "0 CIRCLE 40 big")).hasMessageContainingAll("line 22", "\"big\"");
        assertThatThrownBy(() -> read(whole.substring(0, whole.length() - 30).getBytes(UTF_8)))
                .hasMessageContaining("cut short");
    }
}
