package io.nestline.job.files;

import io.nestline.gcode.Program;
import io.nestline.geometry.Bounds;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Layout;
import io.nestline.model.Material;
import io.nestline.output.LaserSvg;
import io.nestline.output.LayoutDxf;
import io.nestline.output.LayoutSvg;
import io.nestline.output.Output;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the files that an order asks for. Each method gives null for a file that it does not. */
public final class LayoutFiles {
    private static final int MOST_WARNINGS = 20;

    private final OrderDocument document;
    private final @Nullable LayoutSvg drawings;
    private final @Nullable LayoutDxf exchange;
    private final Map<Material, Programs> programs = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public LayoutFiles(OrderDocument document, MachineSetup setup) {
        this.document = document;
        drawings = isWanted(Output.SVG) ? new LayoutSvg(document.order(), document.marks()) : null;
        exchange = isWanted(Output.DXF) || isWanted(Output.DXF_R12)
                ? new LayoutDxf(document.order(), document.marks())
                : null;
        setup.machines()
                .forEach((material, machine) -> programs.put(material, new Programs(document, material, machine)));
        warnings.addAll(setup.warnings());
    }

    private boolean isWanted(Output output) {
        return document.outputs().contains(output);
    }

    @Nullable
    public String svg(String layoutId, Layout layout, double utilization, boolean last, List<Bounds> remnants) {
        return drawings == null ? null : drawings.draw(layoutId, layout, utilization, last, remnants);
    }

    @Nullable
    public String dxf(Layout layout) {
        return exchange != null && isWanted(Output.DXF) ? exchange.write(layout.stillToCut()) : null;
    }

    @Nullable
    public String dxfR12(Layout layout) {
        return exchange != null && isWanted(Output.DXF_R12) ? exchange.writeR12(layout.stillToCut()) : null;
    }

    @Nullable
    public String laserSvg(Layout layout) {
        return isWanted(Output.LASER_SVG)
                ? LaserSvg.write(
                        layout.stillToCut(), document.marks(), document.order().units())
                : null;
    }

    /**
     * An order that only names its machine still learns what a program would leave undone, since one can be made on demand.
     *
     * @throws UnsoundProgramException if it is wanted, and fails its replay
     */
    @Nullable
    public Program program(String layoutId, Layout layout, List<Bounds> remnants) {
        Programs own = programs.get(layout.material());
        if (own == null) {
            return null;
        }
        try {
            Program program = own.write(layoutId, layout.stillToCut(), remnants);
            warnings.addAll(program.warnings());
            return isWanted(Output.GCODE) ? program : null;
        } catch (UnsoundProgramException unsound) {
            if (isWanted(Output.GCODE)) {
                throw unsound;
            }
            warnings.add(String.valueOf(unsound.getMessage()));
            return null;
        }
    }

    /** Of the programs written so far. */
    public List<String> warnings() {
        return Stream.concat(
                        warnings.stream().limit(MOST_WARNINGS),
                        Stream.of("Further warnings about the G-code are not listed.")
                                .filter(more -> warnings.size() > MOST_WARNINGS))
                .toList();
    }
}
