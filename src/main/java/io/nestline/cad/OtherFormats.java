package io.nestline.cad;

import java.nio.charset.StandardCharsets;

/** Knows the files that are often sent in place of a drawing, and what to do with each. */
public final class OtherFormats {
    /** For PDF, AI and EPS files. */
    public static final String PAGE_ADVICE =
            "Open it in Inkscape or Illustrator, turn any text into paths, save it as SVG or DXF at full size, and check one known size.";

    /** For STEP files. */
    public static final String SOLID_ADVICE =
            "Open it in a CAD program such as FreeCAD, and export each part's face or flat pattern as DXF.";

    private OtherFormats() {}

    public static void refuse(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 64), StandardCharsets.ISO_8859_1).stripLeading();
        if (head.startsWith("%PDF") || head.startsWith("%!PS") || head.startsWith("\u00c5\u00d0\u00d3\u00c6")) {
            throw new DrawingException("This is a PDF, AI or EPS file. " + PAGE_ADVICE);
        }
        if (head.startsWith("ISO-10303-21")) {
            throw new DrawingException("This is a STEP file, which holds a solid. " + SOLID_ADVICE);
        }
    }
}
