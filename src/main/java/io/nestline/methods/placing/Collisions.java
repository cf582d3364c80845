package io.nestline.methods.placing;

import io.nestline.engine.evaluation.Clearance;
import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.evaluation.Fields;
import io.nestline.engine.evaluation.PairTables;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Obstacle;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.geometry.field.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tests and moves one piece among fixed ones and within walls, by the engine's depths. For one thread. */
public final class Collisions {
    private static final int PUSHES = 4;
    private static final int MOST_GLIDING_STEPS = 400;

    /** A glide ends when its step has shrunk to this share of the first. */
    private static final double LAST_STEP = 0.02;

    private final Evaluation evaluation;
    private final Fields fields;
    private final Clearance clearance;
    private final double spacing;
    private final double tolerance;
    private final Direction way = new Direction();
    private final List<Piece> near = new ArrayList<>();
    private List<Obstacle> obstacles = List.of();
    private Bounds walls = new Bounds(0, 0, 0, 0);

    Collisions(Catalogue catalogue, Evaluation evaluation) {
        this.evaluation = evaluation;
        spacing = catalogue.spacing();
        tolerance = catalogue.tolerance();
        fields = new Fields(spacing);
        clearance = new Clearance(spacing, 2 * tolerance);
    }

    public double spacing() {
        return spacing;
    }

    public double tolerance() {
        return tolerance;
    }

    public boolean fits(Orientation orientation, Bounds room) {
        return orientation.width() <= room.width() + tolerance && orientation.height() <= room.height() + tolerance;
    }

    /** From now on tests see these walls, and those of the pieces that a piece within {@code region} could meet. */
    public void focus(Piece[] pieces, Bounds walls, Bounds region) {
        this.walls = walls;
        obstacles = List.of();
        near.clear();
        for (Piece piece : pieces) {
            if (piece.right() + spacing >= region.minX()
                    && piece.left() - spacing <= region.maxX()
                    && piece.top() + spacing >= region.minY()
                    && piece.bottom() - spacing <= region.maxY()) {
                near.add(piece);
            }
        }
    }

    /** As above for a window of a sheet, whose outline and zones then push pieces too. */
    public void focus(SheetLayout layout, Bounds window) {
        focus(layout.pieces(), window, window);
        obstacles = layout.blank().obstacles();
    }

    /** The pieces in focus. */
    public List<Piece> near() {
        return near;
    }

    /** How far the piece must move along {@link #way} to leave some wall or piece; 0 if it is free. */
    public double depth(Orientation orientation, double x, double y) {
        double left = x + orientation.minX();
        double right = x + orientation.maxX();
        double bottom = y + orientation.minY();
        double top = y + orientation.maxY();
        double alongX = Math.max(walls.minX() - left, right - walls.maxX());
        if (alongX > tolerance) {
            way.set(walls.minX() - left > tolerance ? 1 : -1, 0);
            return alongX;
        }
        double alongY = Math.max(walls.minY() - bottom, top - walls.maxY());
        if (alongY > tolerance) {
            way.set(0, walls.minY() - bottom > tolerance ? 1 : -1);
            return alongY;
        }
        double reach = spacing - tolerance;
        // The latest pieces lie at the front, where most collisions are.
        for (int at = near.size() - 1; at >= 0; at--) {
            Piece other = near.get(at);
            if (other.right() + reach > left
                    && other.left() - reach < right
                    && other.top() + reach > bottom
                    && other.bottom() - reach < top) {
                double depth = evaluationFor(orientation, other.orientation())
                        .depth(orientation, other.orientation(), x - other.x(), y - other.y(), way);
                if (depth > tolerance) {
                    return depth;
                }
            }
        }
        return 0;
    }

    public Direction way() {
        return way;
    }

    private double obstacleDepth(Kind kind, Orientation orientation, double x, double y) {
        for (Obstacle obstacle : obstacles) {
            double depth =
                    obstacle.concerns(kind, orientation, x, y, 0) ? fields.depth(orientation, obstacle, x, y, way) : 0;
            if (depth > tolerance) {
                return depth;
            }
        }
        return 0;
    }

    private Evaluation evaluationFor(Orientation first, Orientation second) {
        return first.index() == Orientation.UNLISTED || second.index() == Orientation.UNLISTED ? fields : evaluation;
    }

    /** Whether the two keep their spacing. */
    public boolean areApart(Piece first, Piece second) {
        double reach = spacing - tolerance;
        if (first.right() + reach <= second.left()
                || second.right() + reach <= first.left()
                || first.top() + reach <= second.bottom()
                || second.top() + reach <= first.bottom()) {
            return true;
        }
        Evaluation used = evaluationFor(first.orientation(), second.orientation());
        double dx = first.x() - second.x();
        double dy = first.y() - second.y();
        // Probe points can miss a crossing of two thin parts, which a no-fit polygon cannot.
        return used.depth(first.orientation(), second.orientation(), dx, dy, way) <= tolerance
                && (used instanceof PairTables || clearance.holds(first.orientation(), second.orientation(), dx, dy));
    }

    /** The sure test against the pieces in focus, for a place that is about to be taken. */
    public boolean confirms(Piece piece) {
        for (Piece other : near) {
            if (!areApart(piece, other)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the piece keeps off the blank's zones, and within its outline. */
    public boolean clearsObstacles(Piece piece, Blank blank) {
        return clearance.clearsObstacles(piece.kind(), piece.orientation(), piece.x(), piece.y(), blank);
    }

    /** The piece pushed out of what it overlaps, or null if it is not free within a few pushes and {@code reach}. */
    public @Nullable Piece pushedFree(Kind kind, Orientation orientation, double fromX, double fromY, double reach) {
        double x = fromX;
        double y = fromY;
        double earlierX = 0;
        double earlierY = 0;
        for (int push = 0; push <= PUSHES; push++) {
            double depth = depth(orientation, x, y);
            depth = depth == 0 && !obstacles.isEmpty() ? obstacleDepth(kind, orientation, x, y) : depth;
            if (depth == 0) {
                return new Piece(kind, orientation, x, y);
            }
            // In a wedge, pushes from its two sides would undo each other, so the second goes along the first side.
            double cosine = way.x * earlierX + way.y * earlierY;
            double undone = cosine < 0 && cosine > -0.999 ? cosine : 0;
            x += depth * (way.x - undone * earlierX) / (1 - undone * undone);
            y += depth * (way.y - undone * earlierY) / (1 - undone * undone);
            if ((x - fromX) * (x - fromX) + (y - fromY) * (y - fromY) > reach * reach) {
                return null;
            }
            earlierX = way.x;
            earlierY = way.y;
        }
        return null;
    }

    /** Moves a free piece towards a point in steps that all end free, sliding along what it meets. */
    public Piece glided(Piece start, double targetX, double targetY) {
        Orientation orientation = start.orientation();
        double longest = 0.5 * orientation.size();
        double step = longest;
        Piece piece = start;
        double distance = distance(piece, targetX, targetY);
        for (int count = 0; count < MOST_GLIDING_STEPS && step > LAST_STEP * longest && distance > tolerance; count++) {
            double share = Math.min(1, step / distance);
            Piece moved = pushedFree(
                    piece.kind(),
                    orientation,
                    piece.x() + share * (targetX - piece.x()),
                    piece.y() + share * (targetY - piece.y()),
                    1.5 * step);
            double gain = moved == null ? 0 : distance - distance(moved, targetX, targetY);
            if (moved != null && gain > 0) {
                piece = moved;
                distance -= gain;
            }
            step /= gain > 0.02 * step ? 1 : 3;
        }
        return piece;
    }

    private static double distance(Piece piece, double x, double y) {
        return Math.sqrt((piece.x() - x) * (piece.x() - x) + (piece.y() - y) * (piece.y() - y));
    }

    /** The place of last resort: at the bottom, beyond all the layout's pieces. Null if the sheet ends too soon. */
    public @Nullable Piece beyond(SheetLayout layout, Kind kind) {
        Bounds all = layout.walls();
        Bounds room = new Bounds(layout.clearFrom(spacing), all.minY(), all.maxX(), all.maxY());
        return Arrays.stream(kind.orientations())
                .filter(orientation -> fits(orientation, room))
                .min(Comparator.comparingDouble(Orientation::width))
                .map(narrowest ->
                        new Piece(kind, narrowest, room.minX() - narrowest.minX(), room.minY() - narrowest.minY()))
                .orElse(null);
    }
}
