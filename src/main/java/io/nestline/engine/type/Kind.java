package io.nestline.engine.type;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Vertex;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import java.util.List;

/** A line of the order, with the orientations that the search tries for it. */
public final class Kind {
    private final int index;
    private final Part part;
    private final PartType type;
    private final Vertex centre;
    private final double area;
    private final Orientation[] orientations;

    Kind(int index, Part part, PartType type, List<Orientation> orientations) {
        this.index = index;
        this.part = part;
        this.type = type;
        area = part.shape().area();
        this.centre = TypeKey.centre(part.shape());
        this.orientations = orientations.toArray(new Orientation[0]);
    }

    /** Its place in the order. */
    public int index() {
        return index;
    }

    public Part part() {
        return part;
    }

    public PartType type() {
        return type;
    }

    /** Less holes, whether or not they may be filled. */
    public double area() {
        return area;
    }

    /** Those that fit some stock; none if the part is too large. The array must not be changed. */
    public Orientation[] orientations() {
        return orientations;
    }

    /** Whether angles other than the listed ones are allowed. */
    public boolean turnsSmoothly() {
        return part.rotations().toleranceDegrees() > 0;
    }

    /** Whether the search sees the part as it is: an outline too simple to simplify, at listed angles only. */
    public boolean isPlain() {
        return !turnsSmoothly() && type.outline().vertexCount() <= Silhouette.PLAIN_VERTICES;
    }

    /** How many degrees a copy at {@code degrees} may turn on, counter-clockwise for +1 and clockwise for -1. */
    public double play(double degrees, int sense) {
        Rotations rotations = part.rotations();
        if (rotations.isFree()) {
            return Double.POSITIVE_INFINITY;
        }
        double play = 0;
        for (double listed : rotations.degrees()) {
            double off = Math.IEEEremainder(degrees - listed, 360);
            if (Math.abs(off) <= rotations.toleranceDegrees() + 1e-9) {
                play = Math.max(play, rotations.toleranceDegrees() - sense * off);
            }
        }
        return play;
    }

    /** The pose, on the part's own coordinates, that puts the type's origin at (x, y). */
    public Pose pose(Orientation orientation, double x, double y) {
        double degrees = orientation.degrees() - 360 * Math.floor(orientation.degrees() / 360);
        return new Pose(
                x - orientation.stockX(centre.x(), centre.y()),
                y - orientation.stockY(centre.x(), centre.y()),
                degrees < 360 ? degrees : 0,
                orientation.mirrored());
    }
}
