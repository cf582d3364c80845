package io.nestline.engine.tiling;

import io.nestline.engine.pattern.Demand;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The items that could tile a sheet, with their edges sorted by direction. Threads may share it. */
final class TileSet {
    /** The edge that leaves a vertex of a tile, and the tile's angle there. */
    record Edge(Tile tile, int vertex, double heading, double length, double angle) {}

    /** Parts that were drawn to fit each other along more edges than this are rare, and each edge costs time. */
    private static final int MOST_VERTICES = 24;

    private static final int MOST_TURNS = 12;

    private final List<Edge> edges = new ArrayList<>();
    private final double[] headings;

    /** @param asDrawn whether to leave parts unturned where that is allowed, which is far quicker if it works */
    TileSet(Demand demand, boolean asDrawn) {
        for (int item = 0; item < demand.items(); item++) {
            Kind kind = demand.kind(item);
            if (kind.type().isPolygon() && kind.type().outline().outer().length <= 2 * MOST_VERTICES) {
                for (Orientation orientation : turns(kind, asDrawn)) {
                    add(new Tile(item, orientation, demand.catalogue().spacing() / 2));
                }
            }
        }
        edges.sort(Comparator.comparingDouble(Edge::heading));
        headings = edges.stream().mapToDouble(Edge::heading).toArray();
    }

    private static List<Orientation> turns(Kind kind, boolean asDrawn) {
        List<Orientation> turns = new ArrayList<>();
        for (int degrees = 0; degrees < (asDrawn ? 90 : 360); degrees += 90) {
            kind.orientation(degrees, false).ifPresent(turns::add);
        }
        if (turns.isEmpty() || (!asDrawn && !kind.turnsSmoothly())) {
            return Arrays.stream(kind.orientations()).limit(MOST_TURNS).toList();
        }
        return turns;
    }

    private void add(Tile tile) {
        for (int at = 0; at < tile.vertices(); at++) {
            int next = (at + 1) % tile.vertices();
            double length = Math.hypot(tile.xs[next] - tile.xs[at], tile.ys[next] - tile.ys[at]);
            edges.add(new Edge(tile, at, tile.headings[at], length, tile.angle(at)));
        }
    }

    int size() {
        return edges.size();
    }

    List<Edge> along(double heading) {
        return edges.subList(firstBeyond(heading - Headings.SLACK), firstBeyond(heading + Headings.SLACK));
    }

    private int firstBeyond(double heading) {
        int found = Arrays.binarySearch(headings, heading);
        return found < 0 ? -found - 1 : found;
    }
}
