package io.nestline.methods.decoder;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.methods.placing.Collisions;
import io.nestline.methods.placing.Draft;
import io.nestline.methods.placing.SheetLayout;
import io.nestline.methods.placing.Workshop;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bottom-left fill, after Burke, Hellier, Kendall and Whitwell (2006). Each part is swept along a number of lines to
 * the first place where it is free, gaps and holes included. From the best of those it glides into contact.
 */
final class BottomLeft implements Decoder<Draft> {
    private static final int EVEN_LINES = 10;

    /** Lines along the tops of this many of the latest pieces find the gaps that a part fits exactly. */
    private static final int LEDGES = 6;

    /** The least stride where the way out of an overlap does not lead forwards, as a share of the part's size. */
    private static final double STRIDE = 0.1;

    /** How much a glide draws the part down for each length that it draws it back. */
    private static final double DOWNWARDS = 0.3;

    private final Draft empty;
    private final Collisions collisions;

    BottomLeft(Workshop workshop) {
        empty = workshop.emptyDraft();
        collisions = workshop.collisions();
    }

    @Override
    public Draft empty() {
        return empty;
    }

    @Override
    public List<Draft> extend(Draft draft, Kind kind) {
        return List.of(draft.place(kind, (sheet, layout) -> place(layout, kind)));
    }

    private @Nullable Piece place(SheetLayout layout, Kind kind) {
        Bounds walls = layout.walls();
        double from = Math.max(
                walls.minX(), leftOfLastCopy(layout, kind) - kind.type().size());
        Piece best = null;
        for (Orientation orientation : kind.orientations()) {
            if (!collisions.fits(orientation, walls)) {
                continue;
            }
            for (double bottom : lines(layout, orientation)) {
                double limit = Math.min(
                        walls.maxX() - orientation.maxX() + collisions.tolerance(),
                        best == null ? Double.POSITIVE_INFINITY : best.x() - collisions.tolerance());
                collisions.focus(
                        layout.pieces(),
                        walls,
                        new Bounds(from, bottom, limit + orientation.maxX(), bottom + orientation.height()));
                Piece found = swept(kind, orientation, from - orientation.minX(), bottom - orientation.minY(), limit);
                best = found == null ? best : found;
            }
        }
        if (best == null) {
            return null;
        }
        collisions.focus(layout.pieces(), walls, walls);
        double far = 100 * walls.height();
        Piece settled = collisions.glided(best, best.x() - far, best.y() - DOWNWARDS * far);
        return collisions.confirms(settled) ? settled : best;
    }

    /** Room only shrinks, so there is none for this copy well behind where the last one went. */
    private static double leftOfLastCopy(SheetLayout layout, Kind kind) {
        Piece[] pieces = layout.pieces();
        for (int at = pieces.length - 1; at >= 0; at--) {
            if (pieces[at].kind().index() == kind.index()) {
                return pieces[at].left();
            }
        }
        return 0;
    }

    private double[] lines(SheetLayout layout, Orientation orientation) {
        Bounds walls = layout.walls();
        double play = Math.max(0, walls.height() - orientation.height());
        Piece[] pieces = layout.pieces();
        double[] lines = new double[EVEN_LINES + Math.min(LEDGES, pieces.length)];
        for (int line = 0; line < lines.length; line++) {
            lines[line] = line < EVEN_LINES
                    ? walls.minY() + play * line / (EVEN_LINES - 1)
                    : Math.min(
                            walls.minY() + play,
                            pieces[pieces.length - 1 - line + EVEN_LINES].top() + collisions.spacing());
        }
        return Arrays.stream(lines).sorted().distinct().toArray();
    }

    private @Nullable Piece swept(Kind kind, Orientation orientation, double fromX, double y, double limit) {
        double stride = STRIDE * orientation.size();
        for (double x = fromX; x <= limit; ) {
            double depth = collisions.depth(orientation, x, y);
            if (depth == 0 && collisions.confirms(new Piece(kind, orientation, x, y))) {
                return new Piece(kind, orientation, x, y);
            }
            double forwards = collisions.way().x;
            x += depth > 0 && forwards > 0.3 ? depth / forwards : Math.max(depth, stride);
        }
        return null;
    }

    @Override
    public Draft draft(Draft draft) {
        return draft;
    }

    @Override
    public int bytes(Draft draft) {
        return draft.bytes();
    }
}
