package io.nestline.cli.local;

import io.nestline.cli.terminal.BadUsage;
import io.nestline.message.order.EntryBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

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

    List<EntryBuilder> entries() {
        return Stream.concat(
                        sheets.stream().map(StockOptions::sheet),
                        Stream.ofNullable(roll)
                                .map(width -> new EntryBuilder()
                                        .set(EntryBuilder.ID, "roll")
                                        .roll(width)))
                .toList();
    }

    private static EntryBuilder sheet(String sheet) {
        Matcher made = OF_MATERIAL.matcher(sheet);
        String plain = made.matches() ? made.group(1) : sheet;
        Matcher counted = COUNTED.matcher(plain);
        String form = counted.matches() ? counted.group(1) : plain;
        Matcher size = SHEET.matcher(form);
        String ofMaterial = sheet.substring(plain.length());
        EntryBuilder entry = new EntryBuilder();
        if (size.matches()) {
            entry.set(EntryBuilder.ID, form + ofMaterial)
                    .side(EntryBuilder.WIDTH, Double.parseDouble(size.group(1)))
                    .side(EntryBuilder.HEIGHT, Double.parseDouble(size.group(2)));
        } else if (form.matches("(?i).+\\.(dxf|svg)")) {
            entry.set(EntryBuilder.ID, Path.of(form).getFileName() + ofMaterial).set(EntryBuilder.QUANTITY, 1);
            entry.drawing(Path.of(form).toAbsolutePath().toString());
        } else {
            throw new BadUsage("--sheet", sheet, "like 3000x1500, 3000x1500:10, 2440x1220@Birch@18 or remnant.dxf");
        }
        if (made.matches()) {
            entry.set(EntryBuilder.MATERIAL, made.group(2))
                    .set(EntryBuilder.THICKNESS, made.group(3) == null ? null : Double.valueOf(made.group(3)));
        }
        return counted.matches() ? entry.set(EntryBuilder.QUANTITY, Integer.parseInt(counted.group(2))) : entry;
    }
}
