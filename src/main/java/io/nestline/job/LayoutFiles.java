package io.nestline.job;

import io.nestline.message.ErrorMessage;
import io.nestline.message.InvalidOrderException;
import io.nestline.message.OrderDocument;
import io.nestline.message.Output;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.output.LayoutDxf;
import io.nestline.output.LayoutSvg;
import io.nestline.toolpath.Machine;
import io.nestline.toolpath.Machines;
import io.nestline.toolpath.Program;
import io.nestline.toolpath.Programmer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the files that an order asks for. Each method gives null for a file that it does not. */
final class LayoutFiles {
    private final @Nullable LayoutSvg drawings;
    private final @Nullable LayoutDxf exchange;
    private final @Nullable Programmer programmer;

    LayoutFiles(OrderDocument document, Optional<Machine> machine) {
        Order order = document.order();
        drawings = document.outputs().contains(Output.SVG) ? new LayoutSvg(order, document.marks()) : null;
        exchange = document.outputs().contains(Output.DXF) ? new LayoutDxf(order, document.marks()) : null;
        programmer = machine.map(profile -> new Programmer(order, document.marks(), profile))
                .orElse(null);
    }

    /**
     * The profile to write the order's G-code for, if it asks for any.
     *
     * @throws InvalidOrderException if there is none of that name, or its kerf would cut into neighbours
     */
    static Optional<Machine> machine(OrderDocument document, Supplier<Machines> settings) {
        if (!document.outputs().contains(Output.GCODE)) {
            return Optional.empty();
        }
        Order order = document.order();
        String name = Objects.requireNonNullElse(document.machine(), Machines.DEFAULT);
        Machine machine;
        try {
            Machines machines = settings.get();
            machine = machines.find(name)
                    .orElseThrow(() -> new IllegalArgumentException("There is no G-code profile \"" + name
                            + "\". Choose one of " + String.join(", ", machines.names())
                            + ", or add the setting nestline.machines." + name + ".base."));
        } catch (IllegalArgumentException problem) {
            throw refusal(order, "machine", String.valueOf(problem.getMessage()));
        }
        double spacing = order.spacing() * order.units().millimetres();
        if (spacing < machine.kerf() - 1e-6) {
            throw refusal(
                    order,
                    "spacing",
                    "The spacing of " + (float) spacing + " mm is less than the kerf of " + machine.kerf() + " mm on "
                            + name
                            + ", so each cut would bite into the next part. Raise the spacing to at least the kerf.");
        }
        return Optional.of(machine);
    }

    private static InvalidOrderException refusal(Order order, String path, String message) {
        return new InvalidOrderException(order.id(), List.of(new ErrorMessage(path, message)));
    }

    @Nullable
    String svg(String layoutId, Layout layout, double utilization, boolean last) {
        return drawings == null ? null : drawings.draw(layoutId, layout, utilization, last);
    }

    @Nullable
    String dxf(Layout layout) {
        return exchange == null ? null : exchange.write(layout);
    }

    @Nullable
    Program program(String layoutId, Layout layout) {
        return programmer == null ? null : programmer.write(layoutId, layout);
    }

    List<String> warnings() {
        return programmer == null ? List.of() : programmer.warnings();
    }
}
