package io.nestline.toolpath;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Jts;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** The area inside a part's outline or a hole's, in the part's own coordinates. Most are never asked, so it is made late. */
final class EnclosedArea {
    /** So many sides keep a way round a disc within 2% of its radius. */
    private static final int SIDES = 16;

    private static final double CHORD_MILLIMETRES = 0.005;

    /** A way that runs along the edge does not cross the area. */
    private static final double RIM_MILLIMETRES = 0.02;

    final Contour contour;
    private final double clearance;
    private @Nullable PreparedGeometry area;
    private @Nullable List<Vertex> corners;

    EnclosedArea(Contour contour, double clearance) {
        this.contour = contour;
        this.clearance = clearance;
    }

    boolean holds(Vertex point) {
        return area().intersects(Jts.FACTORY.createPoint(Jts.coordinate(point)));
    }

    boolean isCrossed(Vertex from, Vertex to) {
        return area().intersects(
                        Jts.FACTORY.createLineString(new Coordinate[] {Jts.coordinate(from), Jts.coordinate(to)}));
    }

    private PreparedGeometry area() {
        if (area == null) {
            area = PreparedGeometryFactory.prepare(Jts.FACTORY
                    .createPolygon(Jts.ring(contour, CHORD_MILLIMETRES))
                    .buffer(-RIM_MILLIMETRES, 1));
        }
        return area;
    }

    /** Of a convex polygon that lies the clearance around it. */
    List<Vertex> corners() {
        if (corners == null) {
            List<Vertex> points = Trail.around(contour).points(CHORD_MILLIMETRES);
            double step = 2 * Math.PI / SIDES;
            List<Vertex> found = new ArrayList<>();
            for (int side = 0; side < SIDES; side++) {
                double own = reach(points, side * step);
                double along = (reach(points, (side + 1) * step) - own * Math.cos(step)) / Math.sin(step);
                found.add(Pose.turned(Math.toDegrees(side * step), false).apply(new Vertex(own, along)));
            }
            corners = found;
        }
        return corners;
    }

    private double reach(List<Vertex> points, double radians) {
        double cosine = Math.cos(radians);
        double sine = Math.sin(radians);
        return clearance
                + points.stream()
                        .mapToDouble(point -> point.x() * cosine + point.y() * sine)
                        .max()
                        .orElseThrow();
    }
}
