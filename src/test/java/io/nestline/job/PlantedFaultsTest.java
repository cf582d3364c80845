package io.nestline.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nestline.job.files.UnsoundProgramException;
import io.nestline.machine.Machine;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Layout;
import io.nestline.verify.program.ProgramFault;
import io.nestline.verify.program.ProgramFault.Kind;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programs here are spelt out, with a bar for each line end. The kerf is 2, so paths run 1 outside the parts. */
class PlantedFaultsTest {
    /** At (10, 10): a plate of 40 with a hole of 10, a slit and a mark. A plain one lies a kerf to its right. */
    private static final OrderDocument ORDER = Shop.order("""
            'spacing': 2, 'parts': [{'id': 'plate', 'shape': {'type': 'svg', 'units': 'mm', 'roles': {'#0000ff': 'mark'}, 'content':
              '<svg height=\\'40\\' fill=\\'none\\' stroke=\\'black\\'><path d=\\'M0 0H40V40H0Z M10 20H20V30H10Z M30 10V20\\'/><path d=\\'M5 5H15\\' stroke=\\'blue\\'/></svg>'}},
              {'id': 'plain', 'shape': {'type': 'rectangle', 'width': 40, 'height': 40}}],
            'stock': [{'id': 's', 'shape': {'type': 'rectangle', 'width': 200, 'height': 100},
              'zones': [{'shape': {'type': 'circle', 'radius': 10, 'center': [150, 50]}}]}]""");

    private static final Layout LAYOUT = Shop.layout(ORDER, Shop.at(10, 10), Shop.at(52, 10));

    private static final Map<String, String> PIECES = Map.of(
            "MARK", "G0 X15 Y45|M3 S100|G1 X25|M5",
            "SLIT", "G0 X40 Y30|M3 S1000|G1 Y40|M5",
            "HOLE", "G0 X21 Y21|M3 S1000|G1 X29|Y29|X21|Y21|M5",
            "LEFT", "G0 X9 Y9|M3 S1000|G1 Y51|X51|Y9|X9|M5",
            "RIGHT", "G0 X51 Y51|M3 S1000|G1 X93|Y9|X51|M5");

    private static List<Kind> faults(String blocks, Machine machine) {
        String program = blocks;
        for (Map.Entry<String, String> piece : PIECES.entrySet()) {
            program = program.replace(piece.getKey(), piece.getValue());
        }
        return Shop.replay(("G21 G90 F100|" + program).replace('|', '\n'), ORDER, LAYOUT, machine).faults().stream()
                .map(ProgramFault::kind)
                .distinct()
                .toList();
    }

    @Test
    void theSoundProgramPasses() {
        assertThat(faults("MARK|SLIT|HOLE|LEFT|RIGHT|M2", Shop.machine("laser", "kerf=2")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            UNCUT,               MARK|SLIT|LEFT|RIGHT|M2
            UNCUT,               MARK|HOLE|LEFT|RIGHT|M2
            UNCUT,               MARK|SLIT|HOLE|LEFT|M2
            UNCUT,               MARK|SLIT|HOLE|LEFT|G0 X51 Y51|M3 S1000|G1 X93|Y9|X53.5|M5|M2
            CUT_TWICE,           MARK|SLIT|HOLE|HOLE|LEFT|RIGHT|M2
            CUT_TWICE,           MARK|SLIT|SLIT|HOLE|LEFT|RIGHT|M2
            CUT_TWICE,           MARK|SLIT|HOLE|LEFT|G0 X51 Y51|M3 S1000|G1 X93|Y9|X51|Y51|M5|M2
            CUT_TWICE,           MARK|SLIT|G0 X21 Y21|M3 S1000|G1 X29|Y29|X21|Y21|X29|M5|LEFT|RIGHT|M2
            GOUGE,               MARK|SLIT|HOLE|LEFT|G0 X51 Y51|M3 S1000|G1 X92.9|Y9|X51|M5|M2
            GOUGE,               G0 X70 Y30|M3 S1000|M5|MARK|SLIT|HOLE|LEFT|RIGHT|M2
            GOUGE,               G0 X100 Y30|M3 S1000|G2 X100 Y30 I-5 J0|M5|MARK|SLIT|HOLE|LEFT|RIGHT|M2
            GOUGE,               G0 X15 Y45|M3 S1000|G1 X25|M5|SLIT|HOLE|LEFT|RIGHT|M2
            STRAY_MARK,          G0 X60 Y30|M3 S100|G1 X70|M5|MARK|SLIT|HOLE|LEFT|RIGHT|M2
            IN_ZONE,             G0 X130 Y50|M3 S1000|G1 X139.2|M5|MARK|SLIT|HOLE|LEFT|RIGHT|M2
            IN_ZONE,             G0 X150 Y50|M3 S1000|M5|MARK|SLIT|HOLE|LEFT|RIGHT|M2
            OFF_STOCK,           G0 X120 Y90|M3 S1000|G1 Y101|M5|MARK|SLIT|HOLE|LEFT|RIGHT|M2
            RAPID_WHILE_CUTTING, G0 X120 Y80|M3 S1000|G0 Y90|M5|MARK|SLIT|HOLE|LEFT|RIGHT|M2
            LOOSE,               MARK|SLIT|LEFT|HOLE|RIGHT|M2
            LOOSE,               SLIT|HOLE|LEFT|MARK|RIGHT|M2
            LOOSE,               MARK|SLIT|HOLE|G0 X9 Y9|M3 S1000|G1 Y51|X93|Y9|X9|M5|G0 X51|M3 S1000|G1 Y51|M5|M2
            TOOL_STATE,          MARK|SLIT|HOLE|LEFT|RIGHT
            TOOL_STATE,          MARK|SLIT|HOLE|LEFT|RIGHT|M3 S1000|M2
            UNREADABLE,          G41|MARK|SLIT|HOLE|LEFT|RIGHT|M2
            UNREADABLE,          (open|MARK|SLIT|HOLE|LEFT|RIGHT|M2
            UNREADABLE,          G0 X120 Y80|M3 S1000|G2 X130 I4|M5|MARK|SLIT|HOLE|LEFT|RIGHT|M2
            """)
    void aBeamsFaultIsCaught(Kind kind, String blocks) {
        assertThat(faults(blocks, Shop.machine("laser", "kerf=2"))).containsExactly(kind);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            TOO_DEEP,            Z-18\\.0,            Z-19.0
            UNCUT,               Z-18\\.0,            Z-17.5
            RAPID_WHILE_CUTTING, G0 Z10\\.0\\nG0 X,   G0 X
            RAPID_WHILE_CUTTING, G0 Z2\\.0,          G0 Z-1.0
            TOOL_STATE,          M3 S18000,          M5
            """)
    void aRoutersFaultIsCaught(Kind kind, String pattern, String replacement) {
        Machine router = Shop.machine("router", "kerf=2");
        String sound = Shop.program(ORDER, LAYOUT, router).gcode();

        assertThat(Shop.replay(sound, ORDER, LAYOUT, router).faults()).isEmpty();
        assertThat(Shop.replay(sound.replaceAll(pattern, replacement), ORDER, LAYOUT, router)
                        .faults())
                .extracting(ProgramFault::kind)
                .contains(kind);
    }

    @Test
    void aPartThatIsCutAfterItsHoleIsCaught() {
        OrderDocument order = Shop.order(
                "'parts': [{'id': 'frame', 'shape': {'type': 'polygon', 'outer': [[0, 0], [50, 0], [50, 50], [0, 50]], 'holes': [[[5, 5], [45, 5], [45, 45], [5, 45]]]}}, "
                        + Shop.plates(10, 10, 1) + "], " + Shop.sheet(99, 99));
        String program =
                "G21 F9|G0 X16 Y16|M3|G1 X54|Y54|X16|Y16|M5|G0 X29 Y29|M3|G1 X41|Y41|X29|Y29|M5|G0 X9 Y9|M3|G1 X61|Y61|X9|Y9|M5|M2";

        assertThat(Shop.replay(
                                program.replace('|', '\n'),
                                order,
                                Shop.layout(order, Shop.at(10, 10), Shop.at(30, 30)),
                                Shop.machine("laser", "kerf=2"))
                        .faults())
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains("after the hole that it lies in"));
    }

    @Test
    void aShopsBlockThatWouldSpoilAPartStopsTheProgram() {
        assertThatThrownBy(() -> Shop.program(ORDER, LAYOUT, Shop.machine("laser", "mark-on=M3 S1000")))
                .isInstanceOf(UnsoundProgramException.class)
                .hasMessageContaining("cuts into plate");
    }
}
