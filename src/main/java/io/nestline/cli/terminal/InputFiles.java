package io.nestline.cli.terminal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.reading.OrderFiles;
import io.nestline.reading.OrderReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads the files that the commands are given, and says in plain words why one cannot be used. */
public final class InputFiles {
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
    public static byte[] readOrder(Path file) throws IOException {
        return readOrder(file, JsonNodeFactory.instance.objectNode()).json();
    }

    public static OrderFiles.Bundle readOrder(Path file, ObjectNode overrides) throws IOException {
        return OrderFiles.ofOrder(read(file, OrderReader.MOST_BYTES), file.resolveSibling(""), overrides);
    }

    /** Prints the problem, and returns the exit code for bad input. */
    public static int refuse(PrintWriter err, String action, Path file, IOException problem) {
        err.println(Summary.printable("nestline: cannot " + action + " " + file + ": " + reason(problem) + "."));
        err.flush();
        return ExitCode.BAD_INPUT;
    }

    public static int refuse(PrintWriter err, Path file, InvalidOrderException refusal) {
        err.println(Summary.printable("nestline: the order in " + file + " is rejected:"));
        Summary.printErrors(err, refusal.errors());
        return ExitCode.BAD_INPUT;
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
