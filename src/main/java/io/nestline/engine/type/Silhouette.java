package io.nestline.engine.type;

import io.nestline.geometry.field.Outline;
import io.nestline.geometry.field.OutwardSimplifier;
import org.jspecify.annotations.Nullable;

/** A type's outline, simplified outwards for the search. Compaction on the true outlines wins the difference back. */
public final class Silhouette {
    /** A vertex whose removal adds less than this share of the area is not worth its time at any level of detail. */
    private static final double CHEAP_VERTEX = 0.003;

    private static final int MOST_TURNS = 10;

    static final int PLAIN_VERTICES = 16;

    private final PartType type;
    private final Outline outline;
    private volatile @Nullable Body body;

    Silhouette(PartType type, int mostVertices, double smallestHole) {
        this.type = type;
        Outline filled = type.outline().withoutHolesBelow(smallestHole);
        int allowed =
                mostVertices + mostVertices / 2 * Math.min(4, filled.rings().size() - 1);
        Outline simple = OutwardSimplifier.simplify(
                filled,
                allowed,
                filled.vertexCount() <= PLAIN_VERTICES ? 0 : CHEAP_VERTEX / mostVertices * type.area());
        // A no-fit polygon grows with the vertices times the turning, so teeth cost far more than smooth curves.
        for (int fewer = simple.vertexCount() * 7 / 8;
                fewer > PLAIN_VERTICES && simple.vertexCount() * turns(simple.outer()) > MOST_TURNS * allowed;
                fewer = fewer * 7 / 8) {
            simple = OutwardSimplifier.simplify(simple, fewer, 0);
        }
        outline = simple;
    }

    /** How often one turns round on the way along the ring, left and right both counted. */
    private static double turns(double[] ring) {
        double radians = 0;
        double before = 0;
        for (int at = 0; at <= ring.length; at += 2) {
            int from = at % ring.length;
            int to = (at + 2) % ring.length;
            double heading = Math.atan2(ring[to + 1] - ring[from + 1], ring[to] - ring[from]);
            radians += at == 0 ? 0 : Math.abs(Math.IEEEremainder(heading - before, 2 * Math.PI));
            before = heading;
        }
        return radians / (2 * Math.PI);
    }

    public Outline outline() {
        return outline;
    }

    /** Whether nothing was lost against the true outline. */
    private boolean isTrue() {
        return outline.vertexCount() == type.outline().vertexCount();
    }

    public Body body() {
        Body built = body;
        if (built == null) {
            built = isTrue() ? type.body() : Body.of(outline, type.reach());
            body = built;
        }
        return built;
    }

    int bytes() {
        return isTrue() ? 100 : 20_000 + 420 * outline.vertexCount();
    }
}
