package io.nestline.cad;

import java.nio.charset.StandardCharsets;

/** Knows the files that are often sent in place of a drawing, and what to do with each. */
final class OtherFormats {
    private OtherFormats() {}

    static void refuse(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 64), StandardCharsets.ISO_8859_1).stripLeading();
        if (head.startsWith("%PDF") || head.startsWith("%!PS") || head.startsWith("\u00c5\u00d0\u00d3\u00c6")) {
            throw new DrawingException("This is a PDF, AI or EPS file. Open it in Inkscape or Illustrator, "
                    + "turn any text into paths, and save it as SVG or DXF.");
        }
        if (head.startsWith("ISO-10303-21")) {
            throw new DrawingException(
                    "This is a STEP file, which holds a solid. Open it in a CAD program such as FreeCAD, "
                            + "and export the face or flat pattern to cut as DXF.");
        }
    }
}
