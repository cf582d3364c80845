package io.nestline.toolpath;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A part on the sheet, with the parts that lie in its holes. */
final class Copy {
    final String id;
    final PartPaths paths;
    final Pose pose;
    final Envelope box;
    final List<Copy> guests = new ArrayList<>();

    Copy(String id, PartPaths paths, Pose pose) {
        this.id = id;
        this.paths = paths;
        this.pose = pose;
        Bounds bounds = paths.shape.outer().placed(pose).bounds();
        box = new Envelope(bounds.minX(), bounds.maxX(), bounds.minY(), bounds.maxY());
    }

    Vertex centre() {
        return new Vertex(box.centre().x, box.centre().y);
    }

    /** A point of the sheet in the part's own coordinates. */
    Vertex own(Vertex point) {
        Vertex turned = Pose.turned(-pose.rotationDegrees(), false)
                .apply(new Vertex(point.x() - pose.x(), point.y() - pose.y()));
        return pose.mirrored() ? new Vertex(-turned.x(), turned.y()) : turned;
    }

    boolean holds(Copy other) {
        return box.getArea() > other.box.getArea()
                && !paths.shape.holes().isEmpty()
                && paths.surrounds(own(other.innerPoint()));
    }

    /** Just inside the outline, since a point on it may also be on a neighbour's. */
    private Vertex innerPoint() {
        var edge = paths.shape.outer().edges().get(0);
        Vertex middle = edge.pointAt(0.5);
        double step = PartPaths.ERROR_MILLIMETRES / edge.chord();
        return pose.apply(new Vertex(
                middle.x() - step * (edge.end().y() - edge.start().y()),
                middle.y() + step * (edge.end().x() - edge.start().x())));
    }
}
