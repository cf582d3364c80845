package io.nestline.job.stock;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Pose;
import io.nestline.model.Material;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.StockShape;
import io.nestline.model.Units;
import io.nestline.remnant.Remnant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the parts of one material ask of the inventory, by their boxes, in millimetres. Intake stores it.
 *
 * @param area of all ordered copies, with their spacing
 * @param largest a box that holds any one of the parts, with the margin
 * @param smallest a box that stock must hold to be of any use
 * @param ownArea of the order's own stock for them
 */
public record StockNeed(
        @Nullable String material, @Nullable Double thickness, double area, Box largest, Box smallest, double ownArea) {
    /** One that {@code turns} may lie either way round, and has its longer side as {@code x}. */
    public record Box(double x, double y, boolean turns) {
        public boolean fitsOn(double alongX, double alongY) {
            double slack = Units.MILLIMETRES.tolerance();
            return (x <= alongX + slack && y <= alongY + slack)
                    || (turns && y <= alongX + slack && x <= alongY + slack);
        }

        /** Those that a piece of stock has room for. A thin L has the box of a whole sheet, but holds far less. */
        public static List<Box> roomOn(StockShape.Irregular shape) {
            return Remnant.rectanglesWithin(shape).stream()
                    .map(box -> new Box(box.width(), box.height(), false))
                    .toList();
        }

        Box around(Box other) {
            return new Box(Math.max(x, other.x), Math.max(y, other.y), turns && other.turns);
        }

        Box within(Box other) {
            return new Box(
                    Math.min(Math.max(x, y), Math.max(other.x, other.y)),
                    Math.min(Math.min(x, y), Math.min(other.x, other.y)),
                    true);
        }
    }

    /** Of the order's parts of one material. If none of them is ordered, the boxes allow for each. */
    public static StockNeed of(Order order, Material material) {
        List<Part> own = order.parts().stream()
                .filter(part -> part.material().equals(material))
                .toList();
        boolean anyOrdered = own.stream().anyMatch(part -> part.quantity() > 0);
        double ownArea = ownArea(order, material);
        return own.stream()
                .filter(part -> part.quantity() > 0 || !anyOrdered)
                .map(part -> of(part, order, ownArea))
                .reduce(StockNeed::plus)
                .orElseThrow();
    }

    /** What one copy adds to {@link #area}. */
    public static double boxArea(Part part, Order order) {
        return of(part.withQuantity(1), order, 0).area;
    }

    public StockNeed withArea(double area) {
        return new StockNeed(material, thickness, area, largest, smallest, ownArea);
    }

    /** Of orders that share sheets, and so have the same stock of their own. */
    public static List<StockNeed> merged(List<StockNeed> needs) {
        Map<Material, StockNeed> byMaterial = new LinkedHashMap<>();
        needs.forEach(need -> byMaterial.merge(new Material(need.material, need.thickness), need, StockNeed::plus));
        return List.copyOf(byMaterial.values());
    }

    private StockNeed plus(StockNeed other) {
        return new StockNeed(
                material,
                thickness,
                area + other.area,
                largest.around(other.largest),
                smallest.within(other.smallest),
                ownArea);
    }

    private static double ownArea(Order order, Material material) {
        double scale = order.units().millimetres();
        double area = order.stock().stream()
                .filter(stock -> stock.quantity() > 0 && stock.material().serves(material))
                .mapToDouble(stock ->
                        scale * scale * stock.quantity() * stock.shape().area())
                .sum();
        // JSON has no infinity.
        return Math.min(Double.MAX_VALUE, area);
    }

    private static StockNeed of(Part part, Order order, double ownArea) {
        double scale = order.units().millimetres();
        Rotations rotations = part.rotations();
        double first = rotations.degrees().get(0);
        Bounds own = part.shape().outer().placed(Pose.turned(first, false)).bounds();
        boolean turns = rotations.toleranceDegrees() >= 45
                || rotations.degrees().stream().anyMatch(degrees -> Math.abs(degrees - first) % 180 == 90);
        double x = scale * ((turns ? Math.max(own.width(), own.height()) : own.width()) + 2 * order.margin());
        double y = scale * ((turns ? Math.min(own.width(), own.height()) : own.height()) + 2 * order.margin());
        boolean upright = rotations.toleranceDegrees() == 0
                && rotations.degrees().stream().allMatch(degrees -> (degrees - first) % 90 == 0);
        Double thickness = part.material().thickness();
        // At other angles a part may fit where its box does not, but never on less than its area.
        double side = scale * Math.sqrt(part.shape().area());
        return new StockNeed(
                part.material().name(),
                thickness == null ? null : scale * thickness,
                scale * scale * part.quantity() * (own.width() + order.spacing()) * (own.height() + order.spacing()),
                new Box(x, y, turns),
                upright ? new Box(x, y, turns) : new Box(side, side * side / Math.hypot(x, y), true),
                ownArea);
    }
}
