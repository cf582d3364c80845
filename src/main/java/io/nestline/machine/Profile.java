package io.nestline.machine;

import io.nestline.model.Material;
import io.nestline.model.Units;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** One machine's settings. Its methods throw an {@link IllegalArgumentException} that names a wrong one. */
public final class Profile {
    /** Those that may also be columns of the table. */
    private static final List<String> CUTTING_KEYS = List.of(
            "kerf",
            "feed",
            "power",
            "material-number",
            "on",
            "pierce-seconds",
            "mark-feed",
            "mark-on",
            "lead-in",
            "lead-out",
            "tab-below",
            "tab-every",
            "tab-width",
            "tab-height",
            "pierce-height",
            "cut-height",
            "small-hole",
            "small-hole-percent",
            "overburn",
            "depth",
            "breakthrough",
            "pass-depth",
            "mark-depth",
            "plunge-feed",
            "ramp-degrees",
            "direction");

    static final List<String> KEYS = Stream.concat(
                    CUTTING_KEYS.stream(),
                    Stream.of(
                            "base",
                            "dialect",
                            "units",
                            "table",
                            "proven",
                            "off",
                            "rapid-feed",
                            "safe-height",
                            "lead-shape",
                            "lead",
                            "free-remnant"))
            .toList();

    private final String name;
    private final Definition own;
    private final Dialect dialect;
    private final CuttingTable table;

    Profile(String name, Definition own, Definitions dialects) {
        this.name = name;
        this.own = own;
        dialect = Dialect.of(
                dialects.find(own.text("dialect"))
                        .orElseThrow(() -> own.wrong("dialect", "one of " + String.join(", ", dialects.names()))),
                own.choice("units", "mm", "in"));
        table = new CuttingTable(own, CUTTING_KEYS);
        var unused = lead();
        if (own.number("depth", 0) > 0 && !dialect.movesZ()) {
            throw own.wrong("depth", "0, as its dialect makes no Z moves");
        }
    }

    /** How long before an order is due this machine wants its layouts; empty for the shop's own lead. */
    public Optional<Duration> lead() {
        String text = own.text("lead");
        try {
            Optional<Duration> lead =
                    Optional.of(text).filter(given -> !given.isEmpty()).map(Duration::parse);
            if (lead.filter(Duration::isNegative).isEmpty()) {
                return lead;
            }
        } catch (DateTimeParseException wrong) {
            // Worded below, as a negative one is.
        }
        throw own.wrong("lead", "a duration such as PT4H");
    }

    /** Without a thickness, or a table, the profile's own values hold. A router's depth follows the thickness. */
    public Machine setUp(Material material, Units units) {
        Double stated = material.thickness();
        if (stated == null) {
            return machine(own, own.number("depth", 0));
        }
        double thickness = stated * units.millimetres();
        Definition values =
                table.isEmpty() ? own : table.find(name, Objects.requireNonNullElse(material.name(), ""), thickness);
        if (own.number("depth", 0) == 0) {
            return machine(values, 0);
        }
        boolean listed = !table.isEmpty() && !values.text("depth").isEmpty();
        return machine(
                values, listed ? values.number("depth", thickness) : thickness + values.number("breakthrough", 0));
    }

    private Machine machine(Definition values, double depth) {
        String power = Definition.plain(values.number("power", 0));
        Function<String, List<String>> blocks = key -> values.blocks(key, "power").stream()
                .map(block -> block.replace("{power}", power))
                .toList();
        double pierceHeight = dialect.movesZ() ? values.number("pierce-height", 0) : 0;
        return new Machine(
                name,
                dialect,
                values.choice("units", "mm", "in").equals("in"),
                values.flag("proven"),
                values.number("kerf", 0),
                values.number("feed", 1),
                values.number("mark-feed", 1),
                values.number("rapid-feed", 1),
                values.number("pierce-seconds", 0),
                (int) values.number("material-number", 0),
                blocks.apply("on"),
                blocks.apply("mark-on"),
                blocks.apply("off"),
                values.choice("direction", "climb", "conventional").equals("conventional"),
                values.flag("free-remnant"),
                new Machine.Leads(
                        values.number("lead-in", 0),
                        values.number("lead-out", 0),
                        values.choice("lead-shape", "arc", "line").equals("arc")),
                new Machine.Tabs(
                        values.number("tab-below", 0),
                        values.number("tab-every", 10),
                        values.number("tab-width", 0.1),
                        Math.min(depth / 2, values.number("tab-height", 0.1) + values.number("breakthrough", 0))),
                new Machine.Torch(
                        pierceHeight,
                        values.number("cut-height", 0),
                        values.number("small-hole", 0),
                        values.number("small-hole-percent", 10, 100) / 100,
                        values.number("overburn", 0)),
                new Machine.Depths(
                        depth,
                        values.number("pass-depth", 0.05),
                        Math.min(depth / 2, values.number("mark-depth", 0)),
                        values.number("safe-height", pierceHeight),
                        values.number("plunge-feed", 1),
                        values.number("ramp-degrees", 0, 45)));
    }
}
