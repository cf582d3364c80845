package io.nestline.cli;

import io.nestline.cad.Drawing;
import io.nestline.cad.DrawingException;
import io.nestline.geometry.Bounds;
import io.nestline.message.MessageJson;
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
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
    public record Report(List<Row> parts, List<String> warnings) {}

    /** One part, in millimetres; holes and marks are counts. */
    public record Row(double area, int holes, double width, double height, int marks) {}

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

    @Option(names = "--layers", paramLabel = "LIST", split = ",", description = "The layers to cut.")
    private List<String> layers = List.of();

    @Option(names = "--join-tolerance", paramLabel = "MM", description = "The widest gap to close (default: 0.05).")
    private double joinTolerance = Drawing.Options.DEFAULT_JOIN_MILLIMETRES;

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
            drawing = Drawing.read(bytes, svg ? Drawing.Format.SVG : Drawing.Format.DXF, options);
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
            return refuse(faults);
        }
        print(new Report(drawing.parts().stream().map(InspectCommand::row).toList(), drawing.warnings()));
        return ExitCode.COMPLETE;
    }

    private Drawing.Options options() {
        if (units != null && Units.of(units).isEmpty()) {
            throw new ParameterException(
                    command.commandLine(), "--units is \"" + units + "\", but must be mm, cm, m or in.");
        }
        if (!(joinTolerance >= 0 && joinTolerance <= 10)) {
            throw new ParameterException(
                    command.commandLine(), "--join-tolerance is " + joinTolerance + ", but must be from 0 to 10.");
        }
        if (picture != null
                && picture.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize())) {
            throw new ParameterException(
                    command.commandLine(), "--draw would replace the drawing " + file + ". Choose another name.");
        }
        return new Drawing.Options(
                units == null ? null : Units.of(units).orElseThrow(),
                Units.MILLIMETRES,
                Set.copyOf(layers),
                joinTolerance);
    }

    private static Row row(Drawing.Piece part) {
        Bounds bounds = part.shape().bounds();
        return new Row(
                part.shape().area(),
                part.shape().holes().size(),
                bounds.width(),
                bounds.height(),
                part.marks().size());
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

    private void print(Report report) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.print(new String(MessageJson.writeIndented(report), StandardCharsets.UTF_8));
        } else {
            int number = 0;
            for (Row row : report.parts) {
                out.println(String.format(
                        Locale.ROOT,
                        "#%d  %.2f x %.2f mm, area %.2f mm², holes: %d, marks: %d",
                        ++number,
                        row.width,
                        row.height,
                        row.area,
                        row.holes,
                        row.marks));
            }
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
