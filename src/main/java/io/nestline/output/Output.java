package io.nestline.output;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A kind of file that a layout can come with. */
public enum Output {
    SVG(".svg"),
    DXF(".dxf"),
    GCODE(".ngc"),
    DXF_R12(".r12.dxf"),
    LASER_SVG(".laser.svg");

    private final String extension;

    Output(String extension) {
        this.extension = extension;
    }

    /** By the longest extension that the name ends in. */
    public static Optional<Output> ofFile(String name) {
        return Stream.of(values())
                .filter(output -> name.endsWith(output.extension))
                .max(Comparator.comparingInt(output -> output.extension.length()));
    }

    public String extension() {
        return extension;
    }

    /** As an order spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
