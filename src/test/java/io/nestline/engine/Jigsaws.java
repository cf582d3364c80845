package io.nestline.engine;

import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Parts that are made by dividing sheets, so that the least stock for them is known. */
final class Jigsaws {
    static final Stock SHEET = Stock.sheets("sheet", 1200, 800);

    private Jigsaws() {}

    /** The panels that a saw with that spacing would cut one sheet into. */
    static List<Shape> panels(Random random, int count, double spacing) {
        List<double[]> sizes = new ArrayList<>(List.of(new double[] {1200, 800}));
        while (sizes.size() < count) {
            sizes.sort(Comparator.comparingDouble(size -> -size[0] * size[1]));
            double[] whole = sizes.remove(0);
            int side = whole[0] * (0.5 + random.nextDouble()) > whole[1] ? 0 : 1;
            double[] first = whole.clone();
            first[side] = Math.rint(whole[side] * (0.25 + 0.5 * random.nextDouble()));
            whole[side] -= first[side] + spacing;
            sizes.addAll(List.of(first, whole));
        }
        return sizes.stream().map(size -> Shape.rectangle(size[0], size[1])).toList();
    }

    /** The convex pieces that slanted cuts divide one sheet into. */
    static List<Shape> shards(Random random, int count) {
        List<Shape> shards = new ArrayList<>(List.of(Shape.rectangle(1200, 800)));
        while (shards.size() < count) {
            shards.sort(Comparator.comparingDouble(shard -> -shard.area()));
            List<Vertex> ring = new ArrayList<>(shards.remove(0).outer().vertices());
            Collections.rotate(ring, random.nextInt(ring.size()));
            int across = ring.size() / 2;
            Vertex from = between(ring.get(ring.size() - 1), ring.get(0), random);
            Vertex to = between(ring.get(across - 1), ring.get(across), random);
            shards.add(closed(from, ring.subList(0, across), to));
            shards.add(closed(to, ring.subList(across, ring.size()), from));
        }
        return shards;
    }

    private static Vertex between(Vertex from, Vertex to, Random random) {
        double share = 0.3 + 0.4 * random.nextDouble();
        return new Vertex(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    private static Shape closed(Vertex first, List<Vertex> middle, Vertex last) {
        List<Vertex> ring = new ArrayList<>(middle);
        ring.add(0, first);
        ring.add(last);
        return Shape.polygon(ring);
    }

    static List<Part> parts(String prefix, List<Shape> shapes, int quantity) {
        return IntStream.range(0, shapes.size())
                .mapToObj(at -> Part.of(prefix + at, shapes.get(at), quantity))
                .toList();
    }
}
