package io.nestline.engine.plan;

import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.geometry.Pose;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One copy of a part, with its type's origin at (x, y) on its sheet. */
public record Piece(Kind kind, Orientation orientation, double x, double y) {
    /** Of a pose in the stock's own coordinates; empty if the kind may not lie so. */
    public static Optional<Piece> at(Kind kind, Pose pose, Blank blank) {
        return kind.orientation(pose.rotationDegrees(), pose.mirrored())
                .or(() -> lookalike(kind, pose))
                .map(orientation -> {
                    Pose origin = kind.pose(orientation, blank.originX(), blank.originY());
                    return new Piece(kind, orientation, pose.x() - origin.x(), pose.y() - origin.y());
                });
    }

    /** An angle that the order lists, but that the search leaves out as a symmetry makes it look like another. */
    private static Optional<Orientation> lookalike(Kind kind, Pose pose) {
        boolean listed = kind.part().rotations().degrees().stream()
                .anyMatch(degrees -> Math.abs(Math.IEEEremainder(degrees - pose.rotationDegrees(), 360)) < 1e-9);
        return Stream.of(kind.orientations())
                .filter(other -> listed && other.mirrored() == pose.mirrored())
                .findFirst()
                .map(other -> other.at(pose.rotationDegrees()));
    }

    public double left() {
        return x + orientation.minX();
    }

    public double right() {
        return x + orientation.maxX();
    }

    public double bottom() {
        return y + orientation.minY();
    }

    public double top() {
        return y + orientation.maxY();
    }

    public Bounds box() {
        return new Bounds(left(), bottom(), right(), top());
    }

    /** Of one piece or more. */
    public static Bounds boxOf(List<Piece> pieces) {
        Bounds box = pieces.get(0).box();
        for (Piece piece : pieces) {
            box = box.including(piece.box());
        }
        return box;
    }

    public Piece moved(double dx, double dy) {
        return new Piece(kind, orientation, x + dx, y + dy);
    }
}
