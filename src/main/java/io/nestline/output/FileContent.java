package io.nestline.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A file that is ready to be written out. */
@FunctionalInterface
public interface FileContent {
    void writeTo(OutputStream out) throws IOException;

    static FileContent of(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
