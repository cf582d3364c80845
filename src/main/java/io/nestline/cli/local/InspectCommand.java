package io.nestline.cli.local;

import io.nestline.cad.Drawing;
import io.nestline.cad.DrawingException;
import io.nestline.cad.file.DrawingFile;
import io.nestline.cli.terminal.ExitCode;
import io.nestline.cli.terminal.InputFiles;
import io.nestline.cli.terminal.Summary;
import io.nestline.geometry.Bounds;
import io.nestline.message.json.MessageJson;
import io.nestline.model.Mark;
import io.nestline.model.Units;
import io.nestline.output.InspectionSvg;
import io.nestline.reading.OrderReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        header = "Shows what a DXF or SVG drawing holds.",
        description =
                "Lists the parts as an order would read them, in mm, with any warnings. Exits with 2 if the drawing would be refused.",
        footer = "%nExample:%n  nestline inspect examples/drawings/bracket.dxf --draw read.svg",
        sortOptions = false)
public final class InspectCommand implements Callable<Integer> {
    /** What {@code --json} prints. */
    public record Report(List<Row> parts, List<Use> layers, List<Use> colours, List<String> warnings) {}

    /** How many lines of a layer or colour got a role. */
    public record Use(String name, String role, int lines) {}

    /** One part, in millimetres; holes, marks and slits are counts. */
    public record Row(double area, int holes, double width, double height, int marks, int slits, int quantity) {}

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Parameters(paramLabel = "DRAWING", description = "A .dxf or .svg file.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--draw", paramLabel = "FILE", description = "Draw what was read as SVG, with the faults marked.")
    private @Nullable Path picture;

    @Option(names = "--units", paramLabel = "U", description = "mm, cm, m or in, whatever the file says.")
    private @Nullable String units;

    @Mixin
    private DrawingOptions reading = new DrawingOptions();

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        Drawing drawing;
        try {
            Drawing.Options options = options();
            byte[] bytes = InputFiles.read(file, OrderReader.MOST_BYTES);
            if (bytes.length > OrderReader.MOST_BYTES) {
                throw new IOException("it is larger than the limit of 16 MiB");
            }
            boolean svg = file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
            drawing = DrawingFile.read(bytes, svg ? Drawing.Format.SVG : Drawing.Format.DXF, options);
        } catch (IOException problem) {
            return InputFiles.refuse(err, "read", file, problem);
        } catch (DrawingException unreadable) {
            return refuse(List.of(String.valueOf(unreadable.getMessage())));
        }
        List<String> faults =
                drawing.defects().stream().map(Drawing.Defect::message).toList();
        if (picture != null) {
            try {
                Files.writeString(picture, draw(drawing, faults));
            } catch (IOException problem) {
                return InputFiles.refuse(err, "write to", picture, problem);
            }
        }
        if (!faults.isEmpty()) {
            // The way out is often a role, so the names to give one are listed too.
            return refuse(
                    Stream.concat(faults.stream(), roleLines(drawing).stream()).toList());
        }
        print(
                new Report(
                        drawing.parts().stream().map(InspectCommand::row).toList(),
                        uses(drawing.layers()),
                        uses(drawing.colours()),
                        drawing.warnings()),
                roleLines(drawing));
        return ExitCode.COMPLETE;
    }

    private Drawing.Options options() {
        if (units != null && Units.of(units).isEmpty()) {
            throw new ParameterException(
                    command.commandLine(), "--units is \"" + units + "\", but must be mm, cm, m or in.");
        }
        if (picture != null
                && picture.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize())) {
            throw new ParameterException(
                    command.commandLine(), "--draw would replace the drawing " + file + ". Choose another name.");
        }
        return reading.options(units == null ? null : Units.of(units).orElseThrow(), command.commandLine());
    }

    private static List<Use> uses(List<Drawing.Use> uses) {
        return uses.stream()
                .map(use -> new Use(use.name(), use.role().word(), use.lines()))
                .toList();
    }

    private static List<String> roleLines(Drawing drawing) {
        List<String> lines = new ArrayList<>();
        drawing.layers().forEach(use -> lines.add(roleLine("layer \"" + use.name() + "\"", use)));
        drawing.colours().forEach(use -> lines.add(roleLine("colour " + use.name(), use)));
        return lines;
    }

    private static String roleLine(String what, Drawing.Use use) {
        return what + ": " + use.role().word() + ", " + use.lines() + (use.lines() == 1 ? " line" : " lines");
    }

    private static Row row(Drawing.Piece part) {
        Bounds bounds = part.shape().bounds();
        int slits = (int) part.marks().stream().filter(Mark::slit).count();
        return new Row(
                part.shape().area(),
                part.shape().holes().size(),
                bounds.width(),
                bounds.height(),
                part.marks().size() - slits,
                slits,
                part.quantity());
    }

    private static String draw(Drawing drawing, List<String> faults) {
        List<String> captions = new ArrayList<>();
        faults.forEach(fault -> captions.add((captions.size() + 1) + ". " + fault));
        captions.addAll(drawing.warnings());
        return InspectionSvg.draw(
                drawing.parts().stream().map(Drawing.Piece::shape).toList(),
                drawing.parts().stream()
                        .flatMap(part -> part.marks().stream())
                        .map(Mark::trail)
                        .toList(),
                drawing.strays(),
                drawing.defects().stream()
                        .map(Drawing.Defect::place)
                        .filter(Objects::nonNull)
                        .toList(),
                captions);
    }

    private void print(Report report, List<String> roles) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.print(new String(MessageJson.writeIndented(report), StandardCharsets.UTF_8));
        } else {
            int number = 0;
            for (Row row : report.parts) {
                out.println(String.format(
                        Locale.ROOT,
                        "#%d  %.2f x %.2f mm, area %.2f mm², holes: %d, marks: %d%s%s",
                        ++number,
                        row.width,
                        row.height,
                        row.area,
                        row.holes,
                        row.marks,
                        row.slits == 0 ? "" : ", slits: " + row.slits,
                        row.quantity == 1 ? "" : ", quantity: " + row.quantity));
            }
            roles.forEach(role -> out.println(Summary.printable(role)));
            report.warnings.forEach(warning -> out.println(Summary.printable("warning: " + warning)));
        }
        out.flush();
    }

    private int refuse(List<String> reasons) {
        PrintWriter err = command.commandLine().getErr();
        err.println(Summary.printable("nestline: the drawing " + file + " is refused:"));
        reasons.forEach(reason -> err.println(Summary.printable("  " + reason)));
        err.flush();
        return ExitCode.BAD_INPUT;
    }
}
