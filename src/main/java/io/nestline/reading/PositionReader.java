package io.nestline.reading;

import io.nestline.geometry.Pose;
import io.nestline.message.PlacementMessage;
import io.nestline.model.Cut;
import io.nestline.model.EarlierLayout;
import io.nestline.model.FixedPlacement;
import io.nestline.model.Part;
import io.nestline.model.Position;
import io.nestline.model.wording.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads placements that an order brings along: those that stay put, and those of an earlier result. */
final class PositionReader {
    private static final List<String> FIELDS = List.of("orderId", "partId", "x", "y", "rotation", "mirrored");

    /** Each is an obstacle that every move of the search must look at. */
    private static final int MOST_FIXED = 2000;

    private final double longest;
    private final Map<String, Part> parts = new HashMap<>();
    private final Map<String, Integer> fixedCopies = new HashMap<>();

    PositionReader(List<Part> parts, double longest) {
        this.longest = longest;
        parts.forEach(part -> this.parts.put(part.id(), part));
    }

    List<FixedPlacement> fixed(Field list) {
        List<FixedPlacement> fixed = new ArrayList<>();
        for (Field entry : list.optionalList("placements", MOST_FIXED)) {
            if (entry.objectOf(Stream.concat(FIELDS.stream(), Stream.of("cut")).toList())) {
                Position position = position(entry);
                count(entry.get("partId"), position.partId());
                fixed.add(new FixedPlacement(position, entry.get("cut").flag(false)));
            }
        }
        return fixed;
    }

    private void count(Field field, String partId) {
        Part part = parts.get(partId);
        if (part == null && !partId.isEmpty()) {
            field.refuse(
                    "The order has no part " + Wording.quoted(partId) + ". List each fixed part under \"parts\" too.");
        } else if (part != null
                && fixedCopies.merge(partId, 1, Integer::sum) == part.quantity() + part.fillerQuantity() + 1) {
            field.refuse("This is one more copy of " + Wording.quoted(partId) + " than its quantity of "
                    + part.quantity() + ", in which fixed copies count. Raise the quantity.");
        }
    }

    /** A result's layouts as they are, so their other fields are passed over. */
    List<EarlierLayout> start(Field list) {
        List<EarlierLayout> layouts = new ArrayList<>();
        for (Field layout : list.optionalList("layouts", PartReader.MOST_COPIES)) {
            if (!layout.node().isObject()) {
                layout.expected("a layout of a result, with its stockId and placements");
                continue;
            }

            layouts.add(new EarlierLayout(
                    layout.get("stockId").name(),
                    (int) layout.get("repeat").whole(1, PartReader.MOST_COPIES, 1),
                    layout.get("placements").list("placements", 0, PartReader.MOST_COPIES).stream()
                            .filter(entry -> entry.objectOf(FIELDS))
                            .map(this::position)
                            .toList(),
                    cuts(layout.get("cuts"))));
        }
        return layouts;
    }

    List<Cut> cuts(Field list) {
        return list.optionalList("cuts", Integer.MAX_VALUE).stream()
                .map(cut -> new Cut(length(cut, "fromX"), length(cut, "fromY"), length(cut, "toX"), length(cut, "toY")))
                .toList();
    }

    /** A layout's rows as they are. One that names no order has "" for it. */
    List<PlacementMessage> placements(Field list) {
        return list.list("placements", 1, PartReader.MOST_COPIES).stream()
                .filter(entry -> entry.objectOf(FIELDS))
                .map(entry -> {
                    Position position = position(entry);
                    Pose pose = position.pose();
                    return new PlacementMessage(
                            Objects.requireNonNullElse(entry.get("orderId").optionalName(), ""),
                            position.partId(),
                            pose.x(),
                            pose.y(),
                            pose.rotationDegrees(),
                            pose.mirrored());
                })
                .toList();
    }

    private Position position(Field entry) {
        return new Position(
                entry.get("partId").name(),
                new Pose(
                        length(entry, "x"),
                        length(entry, "y"),
                        entry.get("rotation").number(-360, 360, 0),
                        entry.get("mirrored").flag(false)));
    }

    /** A part may be drawn far from its origin, and lie far along a roll. */
    private double length(Field owner, String name) {
        return owner.get(name).number(-10 * longest, 10 * longest);
    }
}
