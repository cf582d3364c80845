package io.nestline.engine.type;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Vertex;
import io.nestline.model.Part;
import io.nestline.model.Rotations;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A line of the order, with the orientations that the search tries for it. */
public final class Kind {
    /** A hull that fills this much of the circle around it counts as a disc. */
    private static final double ROUND = 0.98;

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

    /** The part at an angle, if that is allowed: a listed orientation where there is one. */
    public Optional<Orientation> orientation(double degrees, boolean mirrored) {
        Orientation sameSide = null;
        for (Orientation listed : orientations) {
            if (listed.mirrored() == mirrored) {
                if (Math.abs(Math.IEEEremainder(listed.degrees() - degrees, 360)) < 1e-9) {
                    return Optional.of(listed);
                }
                sameSide = listed;
            }
        }
        boolean allowed = play(degrees, 1) > 0 || play(degrees, -1) > 0;
        return sameSide != null && allowed ? Optional.of(sameSide.at(degrees)) : Optional.empty();
    }

    /** The listed orientation that is nearest to an angle, and the same way up if there is one. */
    public Orientation nearest(double degrees, boolean mirrored) {
        Orientation nearest = orientations[0];
        double least = Double.POSITIVE_INFINITY;
        for (Orientation listed : orientations) {
            double off = listed.degrees() - degrees;
            double distance = Math.abs(off - 360 * Math.rint(off / 360)) + (listed.mirrored() == mirrored ? 0 : 360);
            if (distance < least) {
                least = distance;
                nearest = listed;
            }
        }
        return nearest;
    }

    /** Whether its outer contour fills its box at some orientation. */
    public boolean isRectangle() {
        return Arrays.stream(orientations).anyMatch(this::fillsItsBox);
    }

    public boolean fillsItsBox(Orientation orientation) {
        return type.isPolygon() && type.outerArea() > (1 - 1e-9) * orientation.width() * orientation.height();
    }

    /** Whether angles other than the listed ones are allowed. */
    public boolean turnsSmoothly() {
        return part.rotations().toleranceDegrees() > 0;
    }

    /** Whether other angles are allowed, and differ from the listed ones as those of a disc do not. */
    public boolean gainsByTurning() {
        return turnsSmoothly() && type.size() * type.size() < ROUND * Math.PI * type.radius() * type.radius();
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
