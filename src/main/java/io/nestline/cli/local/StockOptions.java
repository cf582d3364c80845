package io.nestline.cli.local;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.reading.OrderFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** An order's stock as options. */
final class StockOptions {
    private static final Pattern SHEET = Pattern.compile("(\\d+(?:\\.\\d+)?)[xX×](\\d+(?:\\.\\d+)?)");
    /** An @ in the name of a drawing's file is no material. */
    private static final Pattern OF_MATERIAL = Pattern.compile(
            "(?i)(?!.*\\.(?:dxf|svg)(?::\\d+)?$)([\\d.x×:]+|.*\\.(?:dxf|svg)(?::\\d+)?)@([^@]*)(?:@(\\d+(?:\\.\\d+)?))?");

    private static final Pattern COUNTED = Pattern.compile("(.+):(\\d{1,9})");

    @Option(
            names = "--sheet",
            paramLabel = "WxH[:N][@MATERIAL[@T]]",
            description =
                    "A sheet size, or a drawing of a remnant, how many are at hand, and its material and thickness. May be repeated.")
    private List<String> sheets = List.of();

    @Option(names = "--roll", paramLabel = "WIDTH", description = "An endless roll.")
    private @Nullable Double roll;

    void addTo(ObjectNode fields, CommandLine command) {
        sheets.forEach(
                sheet -> describe(sheet, fields.withArrayProperty("stock").addObject(), command));
        if (roll != null) {
            fields.withArrayProperty("stock")
                    .addObject()
                    .put("id", "roll")
                    .putObject("shape")
                    .put("type", "roll")
                    .put("width", roll);
        }
    }

    private static void describe(String sheet, ObjectNode entry, CommandLine command) {
        Matcher made = OF_MATERIAL.matcher(sheet);
        String plain = made.matches() ? made.group(1) : sheet;
        Matcher counted = COUNTED.matcher(plain);
        String form = counted.matches() ? counted.group(1) : plain;
        Matcher size = SHEET.matcher(form);
        if (size.matches()) {
            entry.put("id", form)
                    .putObject("shape")
                    .put("type", "rectangle")
                    .put("width", Double.parseDouble(size.group(1)))
                    .put("height", Double.parseDouble(size.group(2)));
        } else if (form.matches("(?i).+\\.(dxf|svg)")) {
            entry.put("id", Path.of(form).getFileName().toString()).put("quantity", 1);
            entry.set("shape", OrderFiles.drawing(Path.of(form).toAbsolutePath().toString()));
        } else {
            throw new ParameterException(
                    command,
                    "--sheet is \"" + sheet
                            + "\", but must be like 3000x1500, 3000x1500:10, 2440x1220@Birch@18 or remnant.dxf.");
        }
        if (made.matches()) {
            entry.put("id", entry.path("id").asText() + sheet.substring(plain.length()));
            entry.put("material", made.group(2))
                    .put("thickness", made.group(3) == null ? null : Double.valueOf(made.group(3)));
        }
        if (counted.matches()) {
            entry.put("quantity", Integer.parseInt(counted.group(2)));
        }
    }
}
