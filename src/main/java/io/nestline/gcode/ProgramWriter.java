package io.nestline.gcode;

import io.nestline.geometry.Vertex;
import io.nestline.machine.Dialect;
import io.nestline.machine.Machine;
import io.nestline.model.Layout;
import io.nestline.toolpath.Cutter;
import java.util.List;
import java.util.Map;

/** Writes the program of one sheet, as its operations come. */
public abstract sealed class ProgramWriter implements Cutter permits BeamWriter, RouterWriter {
    private static final int MOST_LINES_OF_A_WARNING = 8;

    final Machine machine;
    final BlockWriter blocks;

    ProgramWriter(Machine machine) {
        this.machine = machine;
        blocks = new BlockWriter(machine);
        Dialect dialect = machine.dialect();
        blocks.write(dialect.start());
        blocks.write(machine.off());
        // With no number, the operator's choice of material stands.
        if (machine.materialNumber() > 0) {
            blocks.write(dialect.material(), "{number}", machine.materialNumber());
        }
        blocks.write(dialect.fixedFeed());
        if (machine.isRouter() || machine.torch().pierceHeight() > 0) {
            blocks.rapidToHeight(machine.depths().safeHeight());
        }
    }

    public static ProgramWriter of(Machine machine) {
        return machine.isRouter() ? new RouterWriter(machine) : new BeamWriter(machine);
    }

    @Override
    public Vertex position() {
        return blocks.position();
    }

    @Override
    public void beginPart(String id) {
        blocks.text.append(Comments.of(machine.dialect(), "part", id, 1));
    }

    @Override
    public void rapidTo(Vertex target) {
        blocks.rapidTo(target);
    }

    /** Stops whatever still runs. */
    abstract void stop();

    /** The whole program but for its opening comments, which may depend on what a replay of it finds. */
    public ProgramText end() {
        stop();
        blocks.write(machine.dialect().end());
        return blocks.program;
    }

    /** After {@link #end}. {@code facts} are further comments, by their first word. */
    public Program withHeading(String layoutId, List<String> warnings, Map<String, String> facts) {
        Dialect dialect = machine.dialect();
        StringBuilder heading = new StringBuilder();
        dialect.first().forEach(block -> heading.append(block).append('\n'));
        heading.append(Comments.of(dialect, "layout", Layout.SIGNATURE + ": " + layoutId, 1));
        warnings.forEach(warning -> heading.append(Comments.of(dialect, "warning", warning, MOST_LINES_OF_A_WARNING)));
        heading.append(Comments.of(dialect, "machine", machine.name(), 1));
        facts.forEach((kind, fact) -> heading.append(Comments.of(dialect, kind, fact, 2)));
        return new Program(heading.toString(), blocks.program, blocks.rapidMillimetres, 60 * blocks.minutes, warnings);
    }
}
