package io.nestline.cli.terminal;

import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.order.OrderBuilder;
import io.nestline.message.order.OrderDocument;
import io.nestline.reading.OrderFiles;
import io.nestline.reading.OrderReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads the files that the commands are given, and says in plain words why one cannot be used. */
public final class InputFiles {
    /** Reads or writes one file. */
    public interface FileWork<T> {
        T run() throws IOException;
    }

    private InputFiles() {}

    /** Stops just past the limit, so that an endless or huge file is refused rather than loaded. */
    public static byte[] read(Path file, int mostBytes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(mostBytes + 1);
        }
    }

    /** An order with the drawings that it names, ready to be read or sent. */
    public static OrderFiles.Bundle readOrder(Path file, OrderBuilder overrides) throws IOException {
        return OrderFiles.ofOrder(read(file, OrderReader.MOST_BYTES), file.resolveSibling(""), overrides);
    }

    public static OrderDocument checkedOrder(Path file, OrderBuilder overrides) {
        return attempt(
                "read", file, () -> OrderReader.read(readOrder(file, overrides).json()));
    }

    /** What goes wrong with the file, or with the order in it, is a {@link BadInput}. The action is a verb, such as "read". */
    public static <T> T attempt(String action, Path file, FileWork<T> work) {
        try {
            return work.run();
        } catch (IOException problem) {
            throw new BadInput(action, file, problem);
        } catch (InvalidOrderException refusal) {
            throw new BadInput(file, refusal);
        }
    }

    /** By their names alone, as neither need exist. */
    public static boolean isSame(Path first, Path second) {
        return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    }

    public static String reason(IOException problem) {
        if (problem instanceof NoSuchFileException) {
            return "no such file";
        }
        if (problem instanceof AccessDeniedException) {
            return "permission denied";
        }
        return problem instanceof FileAlreadyExistsException
                ? "a file is in the way of the folder"
                : String.valueOf(problem.getMessage());
    }
}
