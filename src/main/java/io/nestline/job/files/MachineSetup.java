package io.nestline.job.files;

import io.nestline.geometry.Shape;
import io.nestline.machine.Machine;
import io.nestline.machine.Machines;
import io.nestline.machine.Profile;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.order.OrderDocument;
import io.nestline.message.order.StockTerms;
import io.nestline.methods.Strategies;
import io.nestline.model.CommonLines;
import io.nestline.model.Material;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.RemnantSize;
import io.nestline.model.ShopTerms;
import io.nestline.model.Units;
import io.nestline.output.Output;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An order's machine, set up for each of its materials.
 *
 * @param machines none if the order names no profile, and needs none
 * @param warnings why an order that asks for no G-code could not get any
 */
public record MachineSetup(Map<Material, Machine> machines, List<String> warnings) {
    /**
     * Finds the machine in the settings.
     *
     * @throws InvalidOrderException if the order asks for G-code or common lines that its machine cannot give
     */
    public static MachineSetup of(OrderDocument document, Supplier<Machines> settings) {
        boolean needed = document.outputs().contains(Output.GCODE) || document.commonLine();
        return of(document.order(), document.machine(), needed, settings);
    }

    static MachineSetup of(Order order, @Nullable String machine, boolean needed, Supplier<Machines> settings) {
        if (!needed && machine == null) {
            return new MachineSetup(Map.of(), List.of());
        }
        try {
            return new MachineSetup(
                    setUp(order, Objects.requireNonNullElse(machine, Machines.DEFAULT), settings, needed), List.of());
        } catch (InvalidOrderException refusal) {
            if (needed) {
                throw refusal;
            }
            return new MachineSetup(
                    Map.of(),
                    List.of("No G-code can be made of these layouts. "
                            + refusal.errors().get(0).message()));
        }
    }

    /** Why that machine can give no G-code for a material at this spacing, in millimetres; empty if it can. */
    public static Optional<String> objection(
            String machine, Material material, double spacing, Supplier<Machines> settings) {
        Part sample = Part.of("", Shape.rectangle(1, 1), 1).withMaterial(material);
        try {
            setUp(
                    Order.of("", List.of(sample), List.of(StockTerms.NO_STOCK)).withSpacing(spacing),
                    machine,
                    settings,
                    true);
            return Optional.empty();
        } catch (InvalidOrderException refusal) {
            return Optional.of(refusal.errors().get(0).message());
        }
    }

    private static Map<Material, Machine> setUp(Order order, String name, Supplier<Machines> settings, boolean needed) {
        Map<Material, Machine> machines = new HashMap<>();
        try {
            Machines known = settings.get();
            Optional<Profile> profile = known.find(name);
            if (profile.isEmpty() && needed) {
                throw new InvalidOrderException(
                        order.id(),
                        "machine",
                        "There is no G-code profile \"" + name + "\". Choose one of " + String.join(", ", known.names())
                                + ", or add the setting nestline.machines." + name + ".base.");
            }
            profile.ifPresent(found -> order.materials()
                    .forEach(material -> machines.put(material, found.setUp(material, order.units()))));
        } catch (IllegalArgumentException problem) {
            throw new InvalidOrderException(order.id(), "machine", String.valueOf(problem.getMessage()));
        }
        double spacing = order.spacing() * order.units().millimetres();
        double kerf = widestKerf(machines);
        if (spacing < kerf - 1e-6) {
            throw new InvalidOrderException(
                    order.id(),
                    "spacing",
                    "The spacing of " + (float) spacing + " mm is less than the kerf of " + kerf + " mm on " + name
                            + ", so each cut would bite into the next part. Raise the spacing to at least the kerf.");
        }
        return machines;
    }

    private static double widestKerf(Map<Material, Machine> machines) {
        return machines.values().stream().mapToDouble(Machine::kerf).max().orElse(0);
    }

    /** {@code shops} is in millimetres, and holds unless the order has its own. A remnant keeps clear of the leads, and of the cut that frees it. */
    public ShopTerms terms(OrderDocument document, RemnantSize shops) {
        Units units = document.order().units();
        double reach = machines.values().stream()
                .mapToDouble(machine -> (machine.freesRemnant() ? 2 : 1) * machine.kerf()
                        + (machine.ramps()
                                ? 0
                                : Math.max(machine.leads().in(), machine.leads().out())))
                .max()
                .orElse(0);
        StockTerms stock = document.stockTerms();
        return new ShopTerms(
                widestKerf(machines) / units.millimetres(),
                reach / units.millimetres(),
                Objects.requireNonNullElse(stock.leastRemnant(), shops.scaled(1 / units.millimetres())),
                stock.keepsRemnants() && document.search().strategy().equals(Strategies.AUTO),
                stock.inventory());
    }

    /** The order with the kerfs of its common lines, if it has any. */
    public OrderDocument completed(OrderDocument document) {
        Map<Material, Double> kerfs = new HashMap<>();
        machines.forEach((material, machine) ->
                kerfs.put(material, machine.kerf() / document.order().units().millimetres()));
        return document.commonLine()
                ? document.withOrder(document.order().withCommonLines(new CommonLines(kerfs)))
                : document;
    }
}
