package io.nestline.output;

import io.nestline.model.Layout;
import java.util.List;
import java.util.Locale;

/** The frame of a DXF R2000 file, which is the oldest that states its units, and the tags within it. It is pure ASCII. */
final class DxfTags {
    /** A layer and its AutoCAD colour number. */
    record Layer(String name, int colour) {}

    private static final int LONGEST_TEXT = 250;

    // The handles that others refer to.
    private static final String ROOT = "1";
    private static final String GROUPS = "2";
    private static final String PLOT_STYLES = "3";
    private static final String NORMAL_STYLE = "4";
    private static final String MODEL = "5";
    private static final String PAPER = "6";

    private final StringBuilder text = new StringBuilder();
    private int handles = 0x10;
    private String table = "0";

    DxfTags(List<Layer> layers) {
        tags(0, "SECTION", 2, "CLASSES", 0, "ENDSEC", 0, "SECTION", 2, "TABLES");
        table("VPORT", 0).table("LTYPE", 3);
        for (String name : List.of("ByBlock", "ByLayer", "Continuous")) {
            entry("LTYPE", handle(), "Linetype", name).tags(3, "", 72, 65, 73, 0, 40, 0);
        }
        table("LAYER", layers.size());
        for (Layer layer : layers) {
            entry("LAYER", handle(), "Layer", layer.name).tags(62, layer.colour, 6, "Continuous", 390, NORMAL_STYLE);
        }
        table("STYLE", 1)
                .entry("STYLE", handle(), "TextStyle", "Standard")
                .tags(40, 0, 41, 1, 50, 0, 71, 0, 42, 2.5, 3, "txt", 4, "");
        table("VIEW", 0).table("UCS", 0).table("APPID", 1).entry("APPID", handle(), "RegApp", "ACAD");
        table("DIMSTYLE", 0).tags(100, "AcDbDimStyleTable").table("BLOCK_RECORD", 2);
        entry("BLOCK_RECORD", MODEL, "Block", "*Model_Space").entry("BLOCK_RECORD", PAPER, "Block", "*Paper_Space");
        tags(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "BLOCKS");
        block(MODEL, "*Model_Space");
        block(PAPER, "*Paper_Space");
        tags(0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    }

    private DxfTags table(String name, int entries) {
        if (!table.equals("0")) {
            tags(0, "ENDTAB");
        }
        table = handle();
        return tags(0, "TABLE", 2, name, 5, table, 330, 0, 100, "AcDbSymbolTable", 70, entries);
    }

    private DxfTags entry(String type, String handle, String subclass, String name) {
        tags(
                0,
                type,
                5,
                handle,
                330,
                table,
                100,
                "AcDbSymbolTableRecord",
                100,
                "AcDb" + subclass + "TableRecord",
                2,
                name);
        return type.equals("BLOCK_RECORD") ? this : tags(70, 0);
    }

    private void block(String owner, String name) {
        tags(0, "BLOCK", 5, handle(), 330, owner, 100, "AcDbEntity", 8, "0", 100, "AcDbBlockBegin", 2, name, 70, 0);
        tags(10, 0, 20, 0, 30, 0, 3, name, 1, "");
        tags(0, "ENDBLK", 5, handle(), 330, owner, 100, "AcDbEntity", 8, "0", 100, "AcDbBlockEnd");
    }

    DxfTags entity(String type, String layer, String subclass) {
        return tags(0, type, 5, handle(), 330, MODEL, 100, "AcDbEntity", 8, layer, 100, subclass);
    }

    /** Group codes and values by turns. */
    DxfTags tags(Object... codesAndValues) {
        for (Object word : codesAndValues) {
            text.append(word instanceof Double number ? Svg.number(number, 9) : word)
                    .append('\n');
        }
        return this;
    }

    /** {@code unitCode} is a value of $INSUNITS. */
    String end(int unitCode) {
        tags(0, "ENDSEC", 0, "SECTION", 2, "OBJECTS");
        tags(0, "DICTIONARY", 5, ROOT, 330, 0, 100, "AcDbDictionary", 3, "ACAD_GROUP", 350, GROUPS);
        tags(3, "ACAD_PLOTSTYLENAME", 350, PLOT_STYLES, 0, "DICTIONARY", 5, GROUPS, 330, ROOT, 100, "AcDbDictionary");
        tags(
                0,
                "ACDBDICTIONARYWDFLT",
                5,
                PLOT_STYLES,
                330,
                ROOT,
                100,
                "AcDbDictionary",
                3,
                "Normal",
                350,
                NORMAL_STYLE);
        tags(
                100,
                "AcDbDictionaryWithDefault",
                340,
                NORMAL_STYLE,
                0,
                "ACDBPLACEHOLDER",
                5,
                NORMAL_STYLE,
                330,
                PLOT_STYLES);
        String body = tags(0, "ENDSEC", 0, "EOF").text.toString();
        text.setLength(0);
        tags(999, "layout " + Layout.SIGNATURE);
        tags(
                0,
                "SECTION",
                2,
                "HEADER",
                9,
                "$ACADVER",
                1,
                "AC1015",
                9,
                "$DWGCODEPAGE",
                3,
                "ANSI_1252",
                9,
                "$HANDSEED",
                5,
                handle());
        return tags(9, "$INSUNITS", 70, unitCode, 9, "$MEASUREMENT", 70, unitCode == 1 ? 0 : 1, 0, "ENDSEC").text
                + body;
    }

    private String handle() {
        return Integer.toHexString(handles++).toUpperCase(Locale.ROOT);
    }

    /** Line breaks, DXF's own control characters and all beyond ASCII are spelt by their code. */
    static String escaped(String value) {
        StringBuilder escaped = new StringBuilder();
        for (int at = 0; at < value.length() && escaped.length() < LONGEST_TEXT - 7; at++) {
            char character = value.charAt(at);
            if (character >= ' ' && character < 127 && "\\^%".indexOf(character) < 0) {
                escaped.append(character);
            } else {
                escaped.append(String.format(Locale.ROOT, "\\U+%04X", character < ' ' ? ' ' : (int) character));
            }
        }
        return escaped.toString();
    }
}
