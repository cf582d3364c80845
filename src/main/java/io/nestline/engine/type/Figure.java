package io.nestline.engine.type;

import org.jspecify.annotations.Nullable;

/** A type as one order uses it: with the level of detail that the order can afford. */
public final class Figure {
    private final PartType type;
    private final TypeStore.Session session;
    private final int mostVertices;
    private final double smallestHole;
    private volatile @Nullable Silhouette silhouette;

    Figure(PartType type, TypeStore.Session session, int mostVertices, double smallestHole) {
        this.type = type;
        this.session = session;
        this.mostVertices = mostVertices;
        this.smallestHole = smallestHole;
    }

    public PartType type() {
        return type;
    }

    int mostVertices() {
        return mostVertices;
    }

    /** Made on first use, as the first layout needs none. */
    public Silhouette silhouette() {
        Silhouette made = silhouette;
        if (made == null) {
            made = session.silhouette(type, mostVertices, smallestHole);
            silhouette = made;
        }
        return made;
    }
}
