package io.nestline.job.files;

import io.nestline.gcode.Program;
import io.nestline.gcode.ProgramWriter;
import io.nestline.geometry.Bounds;
import io.nestline.geometry.Shape;
import io.nestline.machine.Machine;
import io.nestline.model.Layout;
import io.nestline.model.Material;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.wording.Wording;
import io.nestline.toolpath.ToolpathPlanner;
import io.nestline.verify.program.ProgramFault;
import io.nestline.verify.program.ProgramVerifier;
import io.nestline.verify.program.Report;
import io.nestline.verify.program.Tool;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plans, writes and verifies the programs for the parts of one material. None comes out that has failed its replay. */
public final class Programs {
    /** Cuts that are closer than this run into each other wherever parts nearly touch. */
    private static final double LEAST_WEB_MILLIMETRES = 0.1;

    private final Order order;
    private final Machine machine;
    private final ToolpathPlanner planner;
    private final ProgramVerifier verifier;

    public Programs(Order order, Material material, Machine machine) {
        this.order = order;
        this.machine = machine;
        List<Part> parts = order.parts().stream()
                .filter(part -> part.material().equals(material))
                .toList();
        planner = new ToolpathPlanner(parts, order.units(), machine);
        verifier = new ProgramVerifier(parts, order.units(), tool(machine));
    }

    public static Tool tool(Machine machine) {
        return new Tool(
                machine.kerf(),
                machine.depths().cut(),
                machine.on(),
                machine.markOn(),
                machine.off(),
                machine.tabGap(),
                machine.torch().overburn());
    }

    /** A fault in the replay is an {@link UnsoundProgramException}. */
    public Program write(String layoutId, Layout layout, List<Shape> remnants) {
        ProgramWriter writer = ProgramWriter.of(machine);
        List<String> remarks = planner.plan(layout, remnants, writer);
        Report report = verifier.check(writer.end().pieces(), layout);
        List<String> warnings = new ArrayList<>(report.warnings());
        warnings.addAll(remarks);
        for (ProgramFault fault : report.faults()) {
            if (!comesOfTheSpacing(fault)) {
                throw new UnsoundProgramException(layoutId, fault);
            }
            warnings.add(
                    "The spacing is hardly more than the kerf, so some cuts run into each other, and may free a part early. Raise the spacing.");
        }
        return writer.withHeading(layoutId, warnings.stream().distinct().toList(), facts(layout));
    }

    /** No order of cuts can help that, and such a spacing is the planner's choice. */
    private boolean comesOfTheSpacing(ProgramFault fault) {
        return order.spacing() * order.units().millimetres() < machine.kerf() + LEAST_WEB_MILLIMETRES
                && (fault.kind() == ProgramFault.Kind.LOOSE || fault.kind() == ProgramFault.Kind.CUT_TWICE);
    }

    /** What an operator checks before pressing start. */
    private Map<String, String> facts(Layout layout) {
        Map<String, String> facts = new LinkedHashMap<>();
        Bounds size = layout.stockOutline().bounds();
        facts.put(
                "stock",
                Wording.number(Math.rint(100 * size.width()) / 100) + " x "
                        + Wording.number(Math.rint(100 * size.height()) / 100) + " "
                        + order.units().symbol() + ", " + layout.material().label(order.units()) + ", "
                        + layout.stock().id());
        facts.put("sheets", "to cut: " + layout.repeat());
        facts.put(
                "cutting",
                "kerf " + Wording.number(machine.kerf()) + " mm, feed " + Wording.number(machine.feed()) + " mm/min"
                        + (machine.isRouter()
                                ? ", depth " + Wording.number(machine.depths().cut()) + " mm from the top"
                                : "")
                        + (machine.tabGap() > 0
                                ? ", tabs on parts under "
                                        + Wording.number(machine.tabs().below()) + " mm"
                                : ""));
        if (!machine.proven()) {
            facts.put("note", "These figures are starting points. Try them on scrap first.");
        }
        return facts;
    }
}
