package io.nestline.engine.type;

import io.nestline.geometry.field.Outline;
import io.nestline.geometry.field.OutwardSimplifier;
import org.jspecify.annotations.Nullable;

/** A type's outline, simplified outwards for the search. Compaction on the true outlines wins the difference back. */
public final class Silhouette {
    /** A vertex whose removal adds less than this share of the area is not worth its time at any level of detail. */
    private static final double CHEAP_VERTEX = 0.003;

    static final int PLAIN_VERTICES = 16;

    private final PartType type;
    private final Outline outline;
    private volatile @Nullable Body body;

    Silhouette(PartType type, int mostVertices, double smallestHole) {
        this.type = type;
        Outline whole = type.outline();
        Outline filled = whole.withoutHolesBelow(smallestHole);
        int allowed =
                mostVertices + mostVertices / 2 * Math.min(4, filled.rings().size() - 1);
        outline = OutwardSimplifier.simplify(
                filled.rings().size() == whole.rings().size() ? whole : filled,
                allowed,
                filled.vertexCount() <= PLAIN_VERTICES ? 0 : CHEAP_VERTEX / mostVertices * type.area());
    }

    public Outline outline() {
        return outline;
    }

    /** Whether nothing was lost against the true outline. */
    public boolean isTrue() {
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
