package io.nestline.engine;

import io.nestline.geometry.Pose;
import io.nestline.geometry.RandomShapes;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import io.nestline.model.Saw;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import io.nestline.model.Units;
import io.nestline.model.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded orders of any shapes, sizes and settings. */
public final class RandomOrders {
    private RandomOrders() {}

    public static Order any(Random random) {
        double scale = new double[] {0.02, 1, 100, 100, 3000, 40_000}[random.nextInt(6)];
        boolean guillotine = random.nextInt(5) == 0;
        List<Part> parts = new ArrayList<>();
        for (int index = 1 + random.nextInt(5); index > 0; index--) {
            double size = scale * new double[] {1, 1, 0.5, 0.25, 0.01}[random.nextInt(5)];
            Shape shape = guillotine ? RandomShapes.convex(random, size) : RandomShapes.any(random, size);
            Part part = Part.of("part" + index, shape, random.nextInt(12) == 0 ? 40 : random.nextInt(6))
                    .withRotations(randomRotations(random))
                    .withMirror(random.nextInt(3) == 0)
                    .withPriority(random.nextInt(4) == 0 ? 1 : 0)
                    .withFillerQuantity(random.nextInt(6) == 0 ? 8 : 0)
                    .withFillHoles(random.nextInt(4) > 0);
            parts.add(random.nextBoolean() ? part.withMinQuality(random.nextInt(3)) : part);
        }
        List<Stock> stock = new ArrayList<>();
        for (int index = random.nextBoolean() ? 1 : 1 + random.nextInt(3); index > 0; index--) {
            stock.add(randomStock("stock" + index, random, scale));
        }
        return Order.of("random", parts, stock)
                .withGuillotine(guillotine)
                .withUnits(scale <= 100 && random.nextInt(4) == 0 ? Units.INCHES : Units.MILLIMETRES)
                .withSpacing(random.nextBoolean() ? 0 : scale * Math.pow(10, -0.7 - 3 * random.nextDouble()))
                .withMargin(random.nextBoolean() ? 0 : 0.05 * scale * random.nextDouble());
    }

    /** Panels, slanted parts and discs in quantity, on a few kinds of stock, for any saw or none. */
    public static Order panels(Random random) {
        List<Part> parts = new ArrayList<>();
        boolean rectangles = random.nextBoolean();
        for (int index = 1 + random.nextInt(10); index > 0; index--) {
            double width = 25 * (1 + random.nextInt(24)) + (random.nextInt(4) == 0 ? random.nextDouble() : 0);
            double height = 25 * (1 + random.nextInt(16));
            Shape shape = switch (rectangles ? 0 : random.nextInt(6)) {
                case 1 -> Shape.circle(0, 0, height / 2);
                case 2 ->
                    Shape.polygon(List.of(
                            new Vertex(0, 0), new Vertex(width, 0), new Vertex(width * random.nextInt(3) / 2, height)));
                case 3 ->
                    Shape.polygon(List.of(
                            new Vertex(0, 0),
                            new Vertex(width, 0),
                            new Vertex(0.7 * width, height),
                            new Vertex(0.1 * width * random.nextInt(3), height)));
                case 4 -> RandomShapes.convex(random, height);
                default -> Shape.rectangle(width, height);
            };
            parts.add(Part.of("part" + index, shape, 1 + random.nextInt(random.nextBoolean() ? 4 : 40))
                    .withRotations(random.nextInt(3) == 0 ? randomRotations(random) : Rotations.QUARTER_TURNS)
                    .withPriority(random.nextInt(5) == 0 ? 1 : 0)
                    .withFillerQuantity(random.nextInt(12) == 0 ? 30 : 0));
        }
        List<Stock> stock = new ArrayList<>();
        for (int index = 1 + random.nextInt(3); index > 0; index--) {
            Stock sheets = Stock.sheets("sheet" + index, 500 + 250 * random.nextInt(5), 400 + 100 * random.nextInt(5));
            stock.add(
                    random.nextInt(5) == 0
                            ? randomStock("stock" + index, random, 500)
                            : sheets.withQuantity(random.nextInt(3) == 0 ? random.nextInt(8) : Stock.UNLIMITED));
        }
        Order order = Order.of("panels", parts, stock)
                .withSpacing(new double[] {0, 0, 3.2, 12}[random.nextInt(4)])
                .withMargin(new double[] {0, 0, 1, 10}[random.nextInt(4)]);
        return random.nextInt(4) == 0 ? order : order.withGuillotine(true).withSaw(saw(random));
    }

    private static Saw saw(Random random) {
        int stages = new int[] {2, 2, 3, 4, Saw.UNLIMITED}[random.nextInt(5)];
        return random.nextInt(4) == 0
                ? Saw.ANY
                : new Saw(stages, List.of(Saw.FirstCut.values()).get(random.nextInt(3)), random.nextBoolean());
    }

    private static Stock randomStock(String id, Random random, double scale) {
        StockShape shape = switch (random.nextInt(6)) {
            case 0, 1 -> new StockShape.Sheet(scale * (1 + random.nextInt(3)), scale * (1 + random.nextInt(3) / 2.0));
            case 2 -> new StockShape.Irregular(RandomShapes.any(random, 4 * scale));
            case 3 -> new StockShape.Roll(2 * scale, 3 * scale);
            default -> new StockShape.Roll(scale * (1 + random.nextInt(3)));
        };
        List<Zone> zones = new ArrayList<>();
        for (int count = random.nextInt(3) == 0 ? 3 : 0; count > 0; count--) {
            Shape zone = RandomShapes.any(random, scale / 2);
            double x = shape.bounds().minX()
                    + 2 * scale * random.nextDouble()
                    - zone.bounds().minX();
            double y = shape.bounds().minY()
                    + scale * random.nextDouble()
                    - zone.bounds().minY();
            zones.add(new Zone(random.nextInt(3), zone.placed(new Pose(x, y, 0, false))));
        }
        Stock stock = Stock.of(id, shape).withZones(zones);
        return stock.withQuantity(random.nextBoolean() ? Stock.UNLIMITED : random.nextInt(3))
                .withCost(stock.cost() * random.nextInt(8) / 4);
    }

    private static Rotations randomRotations(Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> Rotations.of(0);
            case 1 -> Rotations.of(-30, 45, 400.5);
            case 2 -> Rotations.FREE;
            case 3 -> Rotations.of(0, 180).withTolerance(1 + random.nextInt(30));
            default -> Rotations.QUARTER_TURNS;
        };
    }
}
