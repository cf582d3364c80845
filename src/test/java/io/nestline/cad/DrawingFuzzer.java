package io.nestline.cad;

import io.nestline.cad.file.DrawingFile;
import java.util.function.Supplier;

/** Jazzer's target. Any exception but a refusal is a finding, and so are a hang and running out of memory. */
public final class DrawingFuzzer {
    private static final Drawing.Format FORMAT = Drawing.Format.valueOf(System.getProperty("format", "DXF"));

    private DrawingFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        check(() -> DrawingFile.read(bytes, FORMAT, Drawing.Options.DEFAULT));
    }

    static void check(Supplier<Drawing> reader) {
        try {
            Drawing drawing = reader.get();
            if (drawing.defects().isEmpty()
                    && (drawing.parts().isEmpty()
                            || !drawing.parts().stream()
                                    .allMatch(part -> part.shape().area() > 0))) {
                throw new AssertionError("Accepted without a sound part: " + drawing);
            }
        } catch (DrawingException refusal) {
            if (!refusal.getMessage().endsWith(".")) {
                throw new AssertionError("A refusal must be a sentence.", refusal);
            }
        }
    }
}
