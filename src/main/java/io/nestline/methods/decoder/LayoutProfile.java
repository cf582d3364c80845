package io.nestline.methods.decoder;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.methods.placing.SheetLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The edges of the walls and placed pieces, and the measures that feature matching takes of them. For one thread. */
final class LayoutProfile {
    /** An edge with the material on its left, and so the free stock on its right. */
    record Side(double x, double y, double alongX, double alongY, double length) {
        static Side between(double x, double y, double toX, double toY) {
            double length = Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
            return new Side(x, y, (toX - x) / length, (toY - y) / length, length);
        }

        double along(double pointX, double pointY) {
            return (pointX - x) * alongX + (pointY - y) * alongY;
        }

        double off(double pointX, double pointY) {
            return Math.abs((pointX - x) * alongY - (pointY - y) * alongX);
        }

        double distance(double pointX, double pointY) {
            double along = along(pointX, pointY);
            return Math.max(off(pointX, pointY), Math.max(-along, along - length));
        }
    }

    private record Turn(Orientation listed, double degrees) {}

    /** A shadow is summed over this many strips. */
    private static final int STRIPS = 6;

    /** Edges nearer than this share of the part's size, beyond the spacing, are in contact. */
    private static final double TOUCH = 0.02;

    private static final int MOST_REMEMBERED = 4000;

    private final Map<Orientation, Features> features = new HashMap<>();
    private final Map<Turn, Orientation> turns = new HashMap<>();
    private final double spacing;

    LayoutProfile(double spacing) {
        this.spacing = spacing;
    }

    /** The part at another angle. Edges are laid on edges, so the same angles keep coming up. */
    Orientation turned(Orientation listed, double degrees) {
        return turns.computeIfAbsent(new Turn(listed, degrees), turn -> listed.at(degrees));
    }

    Features of(Orientation orientation) {
        if (features.size() > MOST_REMEMBERED) {
            features.clear();
            turns.clear();
        }
        return features.computeIfAbsent(orientation, Features::new);
    }

    /** The edges of walls and pieces that come within {@code reach} of a point. */
    List<Side> sidesNear(double x, double y, double reach, Bounds walls, List<Piece> pieces) {
        double end = Math.min(walls.maxX(), x + 1000 * walls.height());
        List<Side> sides = new ArrayList<>(List.of(
                Side.between(walls.minX(), walls.minY(), walls.minX(), walls.maxY()),
                Side.between(walls.minX(), walls.maxY(), end, walls.maxY()),
                Side.between(end, walls.minY(), walls.minX(), walls.minY())));
        for (Piece piece : pieces) {
            Features ring = of(piece.orientation());
            for (int vertex = 0; vertex < ring.count(); vertex++) {
                sides.add(side(piece, ring, vertex));
            }
        }
        sides.removeIf(side -> !(side.distance(x, y) <= reach + spacing));
        return sides;
    }

    private static Side side(Piece piece, Features ring, int vertex) {
        return Side.between(
                piece.x() + ring.x(vertex), piece.y() + ring.y(vertex),
                piece.x() + ring.x(vertex + 1), piece.y() + ring.y(vertex + 1));
    }

    double touch(Kind kind) {
        return TOUCH * kind.type().size();
    }

    /** The length along which the two edges at a vertex of the piece lie against the sides. */
    double contact(Piece piece, int vertex, List<Side> sides) {
        Features ring = of(piece.orientation());
        double gap = spacing + touch(piece.kind());
        return contact(side(piece, ring, vertex), sides, gap)
                + contact(side(piece, ring, (vertex + ring.count() - 1) % ring.count()), sides, gap);
    }

    private static double contact(Side edge, List<Side> sides, double gap) {
        double length = 0;
        for (Side side : sides) {
            if (side.alongX * edge.alongX + side.alongY * edge.alongY < -0.99) {
                double start = edge.along(side.x, side.y);
                double to = Math.min(edge.length, start);
                double from = Math.max(0, start - side.length);
                if (to > from
                        && side.off(edge.x + from * edge.alongX, edge.y + from * edge.alongY) <= gap
                        && side.off(edge.x + to * edge.alongX, edge.y + to * edge.alongY) <= gap) {
                    length += to - from;
                }
            }
        }
        return Math.min(length, edge.length);
    }

    /** The free area that the piece shuts off between itself and the profile, looking back along x (0) or y (1). */
    double shadow(Piece piece, int axis, SheetLayout layout) {
        Features ring = of(piece.orientation());
        double first = axis == 0 ? piece.bottom() : piece.left();
        double strip =
                (axis == 0 ? piece.orientation().height() : piece.orientation().width()) / STRIPS;
        double area = 0;
        for (int at = 0; at < STRIPS; at++) {
            double across = first + (at + 0.5) * strip;
            double rear = position(piece, axis) + ring.reach(axis, across - position(piece, 1 - axis), -1);
            double gap = rear - frontBehind(rear, axis, across, layout);
            area += gap > 0 ? gap * strip : 0;
        }
        return area;
    }

    private double frontBehind(double rear, int axis, double across, SheetLayout layout) {
        double front = layout.blank().margin();
        Piece[] pieces = layout.pieces();
        for (int at = pieces.length - 1; at >= 0; at--) {
            Piece other = pieces[at];
            boolean inTheWay = axis == 0
                    ? other.right() > front && other.left() < rear && other.bottom() < across && other.top() > across
                    : other.top() > front && other.bottom() < rear && other.left() < across && other.right() > across;
            if (inTheWay) {
                Features ring = of(other.orientation());
                double own = across - position(other, 1 - axis);
                if (position(other, axis) + ring.reach(axis, own, -1) < rear) {
                    front = Math.max(front, position(other, axis) + ring.reach(axis, own, 1) + spacing);
                }
            }
        }
        return front;
    }

    private static double position(Piece piece, int axis) {
        return axis == 0 ? piece.x() : piece.y();
    }
}
