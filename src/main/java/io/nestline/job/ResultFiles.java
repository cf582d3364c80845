package io.nestline.job;

import io.nestline.message.LayoutMessage;
import io.nestline.message.MessageJson;
import io.nestline.message.ResultMessage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;

/** Saves a result and its drawings. A program that watches the folder never sees half a file. */
public final class ResultFiles {
    public static final String RESULT = "result.json";

    private ResultFiles() {}

    /** Writes {@code <layoutId>.svg} for each layout, then {@code result.json}, whose arrival says that all is there. */
    public static void write(Path directory, ResultMessage result, List<LayoutMessage> layouts) throws IOException {
        Files.createDirectories(directory);
        for (LayoutMessage layout : layouts) {
            if (layout.svg() != null) {
                replace(drawing(directory, layout.layoutId()), layout.svg().getBytes(StandardCharsets.UTF_8));
            }
        }
        replace(directory.resolve(RESULT), MessageJson.writeIndented(result));
        if (result.status().isNested()) {
            removeSurplusDrawings(directory, result);
        }
    }

    /** An earlier run of the same order may have needed more sheets, and those drawings must not be cut as well. */
    private static void removeSurplusDrawings(Path directory, ResultMessage result) throws IOException {
        int number = result.layouts().size() + 1;
        while (Files.deleteIfExists(drawing(directory, Messages.layoutId(result.orderId(), number)))) {
            number++;
        }
    }

    private static Path drawing(Path directory, String layoutId) {
        return directory.resolve(FileNames.of(layoutId) + ".svg");
    }

    private static void replace(Path file, byte[] content) throws IOException {
        // Not Files.createTempFile: its files are unreadable to other users, such as the one that runs the machine.
        Path draft = file.resolveSibling("." + Long.toHexString(new Random().nextLong()) + ".tmp");
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
