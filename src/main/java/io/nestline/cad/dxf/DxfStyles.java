package io.nestline.cad.dxf;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The colour and linetype that a DXF entity is shown in: its own, its layer's or its insert's. */
final class DxfStyles {
    /** The linetype is in upper case. */
    record Style(String colour, String linetype) {
        static final Style PLAIN = new Style("#000000", "");
    }

    private static final int BY_BLOCK = 0;
    private static final int BY_LAYER = 256;
    private static final int TRUE_COLOUR = 420;

    /** Colour 7 is white on a dark screen and black on paper. */
    private static final int[] FIRST_COLOURS = {
        0, 0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0, 0x808080, 0xc0c0c0
    };

    private static final float[] BRIGHTNESSES = {1, 0.8f, 0.6f, 0.5f, 0.3f};
    private static final int[] GREYS = {0x33, 0x5b, 0x84, 0xad, 0xd6, 0xff};

    /** For a file that does not define its linetypes. */
    private static final Pattern DRAFTING_LINETYPE = Pattern.compile("CENTER|PHANTOM|HIDDEN|DASH|DIVIDE|ACAD_ISO");

    private final Map<String, Style> layers = new HashMap<>();
    private final Map<String, Boolean> dashed = new HashMap<>();

    void defineLayer(DxfRecord layer) {
        layers.put(
                upper(layer.text(2, "")),
                new Style(colour(layer, Math.abs(layer.whole(62, 7))), upper(layer.text(6, ""))));
    }

    /** In a pattern, a negative length is a gap. */
    void defineLinetype(DxfRecord linetype) {
        dashed.put(
                upper(linetype.text(2, "")), Arrays.stream(linetype.numbers(49)).anyMatch(length -> length < 0));
    }

    boolean hasLayer(String name) {
        return layers.containsKey(name);
    }

    boolean isDashed(Style style) {
        return dashed.computeIfAbsent(
                style.linetype, name -> DRAFTING_LINETYPE.matcher(name).lookingAt());
    }

    Style of(DxfRecord entity, String layer, Style insert) {
        Style byLayer = layers.getOrDefault(upper(layer), Style.PLAIN);
        int index = entity.whole(62, BY_LAYER);
        String linetype = upper(entity.text(6, "BYLAYER"));
        boolean inherits = !entity.has(TRUE_COLOUR) && (index == BY_BLOCK || index == BY_LAYER);
        return new Style(
                !inherits ? colour(entity, index) : index == BY_BLOCK ? insert.colour : byLayer.colour,
                linetype.equals("BYLAYER")
                        ? byLayer.linetype
                        : linetype.equals("BYBLOCK") ? insert.linetype : linetype);
    }

    private static String colour(DxfRecord record, int index) {
        int rgb = record.has(TRUE_COLOUR) ? (int) (long) record.number(TRUE_COLOUR, 0) : indexed(index);
        return "#" + Integer.toHexString(0x1000000 | (rgb & 0xffffff)).substring(1);
    }

    /** From 10 to 249, the AutoCAD Color Index has 24 hues, each in five brightnesses, strong and pale. */
    private static int indexed(int index) {
        if (index < 0 || index > 255) {
            return 0;
        }
        if (index < 10) {
            return FIRST_COLOURS[index];
        }
        if (index >= 250) {
            return 0x010101 * GREYS[index - 250];
        }
        int hue = index / 10 - 1;
        return Color.HSBtoRGB(hue / 24f, index % 2 == 0 ? 1 : 0.5f, BRIGHTNESSES[index % 10 / 2]);
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }
}
