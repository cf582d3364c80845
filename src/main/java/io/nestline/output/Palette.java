package io.nestline.output;

import java.util.List;

/** A colour for each part type, light enough for dark labels. */
final class Palette {
    static final String MARK = "#1d4ed8";

    private static final List<String> CHOSEN = List.of(
            "#7fb2e5", "#f5b56b", "#8fd0a0", "#ee9a9a", "#b9a3e3", "#f2dc7a", "#79cfd1", "#eba6cf", "#bcd47c",
            "#d1ad8f", "#9fa9ee", "#b4c3cf");
    private static final double GOLDEN_ANGLE_RADIANS = Math.PI * (3 - Math.sqrt(5));

    private Palette() {}

    /** Beyond the chosen colours, hues step round the wheel by the golden angle, which never repeats. */
    static String colour(int type) {
        if (type < CHOSEN.size()) {
            return CHOSEN.get(type);
        }
        StringBuilder colour = new StringBuilder("#");
        for (int channel = 0; channel < 3; channel++) {
            double wave = Math.cos(type * GOLDEN_ANGLE_RADIANS + channel * 2 * Math.PI / 3);
            colour.append(Long.toHexString(Math.round(176 + 14 * (type % 3) + 48 * wave)));
        }
        return colour.toString();
    }
}
