package io.nestline.message;

import java.util.Locale;

/** A kind of file that a layout can come with. */
public enum Output {
    SVG(".svg"),
    DXF(".dxf"),
    GCODE(".ngc");

    private final String extension;

    Output(String extension) {
        this.extension = extension;
    }

    public String extension() {
        return extension;
    }

    /** As an order spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
