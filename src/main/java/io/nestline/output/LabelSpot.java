package io.nestline.output;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Edge;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.List;

/** The roomiest point of a part, in its own coordinates, and how far the material reaches around it. */
final class LabelSpot {
    /** Directions over half a turn in which a label may run. */
    static final int DIRECTIONS = 12;

    /** A finer grid, more refinements or more points find a roomier spot, and cost time for every part type. */
    private static final int GRID = 12;

    private static final int REFINEMENTS = 4;
    private static final int MOST_POINTS_PER_CONTOUR = 96;

    /** The sides of a coarse outline, each as x and y of its start, then of its end. */
    private final List<double[]> sides = new ArrayList<>();

    private final Vertex centre;
    private final double radius;
    private final double[] lengths = new double[DIRECTIONS];

    LabelSpot(Shape shape) {
        shape.contours().forEach(this::addSides);
        centre = roomiest(shape.bounds());
        radius = Math.max(0, clearance(centre.x(), centre.y()));
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            lengths[direction] = freeLength(Math.PI * direction / DIRECTIONS);
        }
    }

    Vertex centre() {
        return centre;
    }

    /** The largest font in which a text of the given width at size 1 fits. */
    double fontSize(int direction, double textWidth) {
        return Math.min(1.2 * radius, 0.9 * lengths[direction] / textWidth);
    }

    /** The angle of a direction on a placed copy, from -90 to 90 so that no text is upside down. */
    static double degrees(int direction, Pose pose) {
        double own = 180.0 * direction / DIRECTIONS;
        return Math.IEEEremainder(pose.rotationDegrees() + (pose.mirrored() ? -own : own), 180);
    }

    private void addSides(Contour contour) {
        List<Vertex> points = new ArrayList<>();
        for (Edge edge : contour.edges()) {
            int steps = 1 + (int) (Math.abs(edge.sweepRadians()) * 2.5);
            for (int step = 0; step < steps; step++) {
                points.add(edge.pointAt(step / (double) steps));
            }
        }
        double shortest = points.size() > MOST_POINTS_PER_CONTOUR ? contour.length() / MOST_POINTS_PER_CONTOUR : 0;
        Vertex from = points.get(0);
        for (int index = 1; index <= points.size(); index++) {
            Vertex to = points.get(index % points.size());
            Vertex next = points.get((index + 1) % points.size());
            if (index == points.size() || Math.abs(next.x() - from.x()) + Math.abs(next.y() - from.y()) >= shortest) {
                sides.add(new double[] {from.x(), from.y(), to.x(), to.y()});
                from = to;
            }
        }
    }

    private Vertex roomiest(Bounds bounds) {
        double middleX = (bounds.minX() + bounds.maxX()) / 2;
        double middleY = (bounds.minY() + bounds.maxY()) / 2;
        Vertex best = new Vertex(middleX, middleY);
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int round = 0; round <= REFINEMENTS; round++) {
            Vertex around = best;
            int reach = round == 0 ? GRID / 2 : 1;
            double step = 1.0 / ((GRID + 1) << round);
            for (int column = -reach; column <= reach; column++) {
                for (int row = -reach; row <= reach; row++) {
                    double x = around.x() + column * step * bounds.width();
                    double y = around.y() + row * step * bounds.height();
                    // Along a strip all points are as roomy, and the middle looks best.
                    double offCentre =
                            (Math.abs(x - middleX) + Math.abs(y - middleY)) / (bounds.width() + bounds.height());
                    double clearance = clearance(x, y);
                    double score = clearance - 0.3 * offCentre * Math.abs(clearance);
                    if (score > bestScore) {
                        bestScore = score;
                        best = new Vertex(x, y);
                    }
                }
            }
        }
        return best;
    }

    /** The distance to the outline, negative outside the material. */
    private double clearance(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        boolean inside = false;
        for (double[] side : sides) {
            double alongX = side[2] - side[0];
            double alongY = side[3] - side[1];
            double reach = (x - side[0]) * alongX + (y - side[1]) * alongY;
            double square = alongX * alongX + alongY * alongY;
            double share = reach <= 0 ? 0 : reach >= square ? 1 : reach / square;
            double offX = x - side[0] - share * alongX;
            double offY = y - side[1] - share * alongY;
            least = Math.min(least, offX * offX + offY * offY);
            inside ^= (side[1] > y) != (side[3] > y) && x < side[0] + (y - side[1]) * alongX / alongY;
        }
        return inside ? Math.sqrt(least) : -Math.sqrt(least);
    }

    /** The length of the longest band through the centre, and centred on it, that stays in the material. */
    private double freeLength(double radians) {
        double cosine = Math.cos(radians);
        double sine = Math.sin(radians);
        double half = Double.POSITIVE_INFINITY;
        for (double[] side : sides) {
            double startAlong = (side[0] - centre.x()) * cosine + (side[1] - centre.y()) * sine;
            double startAcross = (side[1] - centre.y()) * cosine - (side[0] - centre.x()) * sine;
            double endAlong = (side[2] - centre.x()) * cosine + (side[3] - centre.y()) * sine;
            double endAcross = (side[3] - centre.y()) * cosine - (side[2] - centre.x()) * sine;
            for (int line = -1; line <= 1; line++) {
                double across = 0.45 * line * radius;
                if ((startAcross > across) != (endAcross > across)) {
                    double share = (across - startAcross) / (endAcross - startAcross);
                    half = Math.min(half, Math.abs(startAlong + share * (endAlong - startAlong)));
                }
            }
        }
        return 2 * half;
    }
}
