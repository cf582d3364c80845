package io.nestline.cad.dxf;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Whether a DXF entity is shown, and in which colour and linetype: its own, its layer's or its insert's. */
final class DxfStyles {
    /** The linetype is in upper case. */
    record Style(String colour, String linetype) {
        static final Style PLAIN = new Style("#000000", "");
    }

    private static final int BY_BLOCK = 0;
    private static final int BY_LAYER = 256;

    /** Colour 7 is white on a dark screen and black on paper. */
    private static final int[] FIRST_COLOURS = {
        0, 0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0, 0x808080, 0xc0c0c0
    };

    private static final float[] BRIGHTNESSES = {1, 0.8f, 0.6f, 0.5f, 0.3f};
    private static final int[] GREYS = {0x33, 0x5b, 0x84, 0xad, 0xd6, 0xff};

    /** For a file that does not define its linetypes. */
    private static final Pattern DRAFTING_LINETYPE = Pattern.compile("CENTER|PHANTOM|HIDDEN|DASH|DIVIDE|ACAD_ISO");

    private final Map<String, Style> layers = new HashMap<>();
    private final Set<String> frozenLayers = new HashSet<>();
    private final Set<String> offLayers = new HashSet<>();
    private final Map<String, Boolean> dashed = new HashMap<>();

    void defineLayer(DxfRecord layer) {
        String name = layer.name(2, "");
        layers.put(name, new Style(colour(layer, Math.abs(layer.whole(62, 7))), layer.name(6, "")));
        if ((layer.whole(70, 0) & 1) != 0) {
            frozenLayers.add(name);
        } else if (layer.whole(62, 0) < 0) {
            offLayers.add(name);
        }
    }

    /** Freezing an insert's layer hides the whole block, while switching it off hides only what is on layer 0. */
    boolean hides(String layer, boolean isInsert) {
        String name = layer.toUpperCase(Locale.ROOT);
        return frozenLayers.contains(name) || (!isInsert && offLayers.contains(name));
    }

    /** In a pattern, a negative length is a gap. */
    void defineLinetype(DxfRecord linetype) {
        dashed.put(linetype.name(2, ""), Arrays.stream(linetype.numbers(49)).anyMatch(length -> length < 0));
    }

    boolean hasLayer(String name) {
        return layers.containsKey(name);
    }

    boolean isDashed(Style style) {
        return dashed.computeIfAbsent(
                style.linetype, name -> DRAFTING_LINETYPE.matcher(name).lookingAt());
    }

    Style of(DxfRecord entity, String layer, Style insert) {
        Style byLayer = layers.getOrDefault(layer.toUpperCase(Locale.ROOT), Style.PLAIN);
        int index = entity.whole(62, BY_LAYER);
        String linetype = entity.name(6, "BYLAYER");
        boolean inherits = !entity.has(DxfRecord.TRUE_COLOUR) && (index == BY_BLOCK || index == BY_LAYER);
        return new Style(
                !inherits ? colour(entity, index) : index == BY_BLOCK ? insert.colour : byLayer.colour,
                linetype.equals("BYLAYER")
                        ? byLayer.linetype
                        : linetype.equals("BYBLOCK") ? insert.linetype : linetype);
    }

    private static String colour(DxfRecord record, int index) {
        int rgb = record.has(DxfRecord.TRUE_COLOUR)
                ? (int) (long) record.number(DxfRecord.TRUE_COLOUR, 0)
                : indexed(index);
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
}
