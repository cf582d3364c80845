package io.nestline.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Valid but awkward shapes, about one unit across, for property tests. */
public final class RandomShapes {
    private RandomShapes() {}

    /** Any of the families below, scaled, and drawn somewhere away from the origin. */
    public static Shape any(Random random, double scale) {
        Shape shape = switch (random.nextInt(9)) {
            case 0 -> star(random, 3 + random.nextInt(12));
            case 1 -> star(random, 60 + random.nextInt(100));
            case 2 -> comb(random);
            case 3 -> sliver(random);
            case 4 -> Shape.rectangle((1 + random.nextInt(4)) / 4.0, (1 + random.nextInt(4)) / 4.0);
            case 5 -> Shape.circle(0, 0, 0.1 + 0.4 * random.nextDouble());
            case 6 -> washer(random);
            case 7 -> frame(random);
            default -> scalloped(random);
        };
        return shape.scaled(scale).placed(new Pose(scale * random.nextInt(20), -scale * random.nextInt(20), 0, false));
    }

    public static Shape convex(Random random, double scale) {
        Shape shape = switch (random.nextInt(5)) {
            case 0 -> star(random, 3);
            case 1 -> sliver(random);
            case 2 -> Shape.circle(3, 0, 0.1 + 0.4 * random.nextDouble());
            case 3 ->
                Shape.polygon(List.of(
                        new Vertex(0, 0),
                        new Vertex(1, 0),
                        new Vertex(0.8, 0.5),
                        new Vertex(0, 0.2 + random.nextDouble() / 2)));
            default -> Shape.rectangle((1 + random.nextInt(4)) / 4.0, (1 + random.nextInt(4)) / 4.0);
        };
        return shape.scaled(scale);
    }

    public static Shape star(Random random, int corners) {
        List<Vertex> vertices = new ArrayList<>();
        double roughness = corners > 20 ? 0.05 : 0.35;
        for (int corner = 0; corner < corners; corner++) {
            double angle = 2 * Math.PI * (corner + 0.4 * random.nextDouble()) / corners;
            double radius = 0.5 - roughness * random.nextDouble() - 0.04 * Math.sin(3 * angle);
            vertices.add(new Vertex(radius * Math.cos(angle), radius * Math.sin(angle)));
        }
        return Shape.polygon(vertices);
    }

    /** Teeth on a grid, so that copies mesh exactly; with collinear and repeated points. */
    public static Shape comb(Random random) {
        int teeth = 2 + random.nextInt(4);
        List<Vertex> vertices = new ArrayList<>(List.of(new Vertex(0, 0), new Vertex(teeth / 8.0, 0)));
        for (int tooth = teeth; tooth > 0; tooth--) {
            double height = (1 + random.nextInt(4)) / 4.0;
            if (tooth == teeth) {
                vertices.add(new Vertex(tooth / 4.0, 0));
            }
            vertices.add(new Vertex(tooth / 4.0, height));
            vertices.add(new Vertex((tooth - 1) / 4.0, height));
        }
        vertices.add(new Vertex(0, 0));
        return Shape.polygon(vertices);
    }

    public static Shape sliver(Random random) {
        double thickness = Math.pow(10, -1 - 2 * random.nextDouble());
        Shape shape = random.nextBoolean()
                ? Shape.rectangle(1, thickness)
                : Shape.polygon(
                        List.of(new Vertex(0, 0), new Vertex(1, 0), new Vertex(random.nextDouble(), thickness)));
        return shape.placed(Pose.turned(random.nextInt(8) * 22.5, false));
    }

    public static Shape washer(Random random) {
        return new Shape(
                Shape.circle(0, 0, 0.5).outer(),
                List.of(Shape.circle(0.02, 0, 0.1 + 0.35 * random.nextDouble()).outer()));
    }

    public static Shape frame(Random random) {
        Shape window = Shape.rectangle(0.5, (1 + random.nextInt(3)) / 4.0).placed(new Pose(0.125, 0.125, 0, false));
        return new Shape(
                Shape.rectangle(1, 1).outer(),
                List.of(window.outer(), Shape.circle(0.8, 0.5, 0.05).outer()));
    }

    /** A square whose sides bulge in or out. */
    public static Shape scalloped(Random random) {
        List<Vertex> vertices = new ArrayList<>();
        for (Vertex corner : Shape.rectangle(0.6, 0.6).outer().vertices()) {
            vertices.add(new Vertex(corner.x(), corner.y(), random.nextInt(3) == 0 ? 0 : random.nextDouble() - 0.35));
        }
        return Shape.polygon(vertices);
    }
}
