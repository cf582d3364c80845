package io.nestline.methods.floating;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.methods.placing.Footprint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Estimates on a raster the area that pieces cover more than once, for decoding with a penalty. For one thread. */
final class Overlaps {
    private static final int CELLS = 256;

    private final Map<Orientation, int[]> offsets = new HashMap<>();
    private final Bounds field;
    private final double pitch;
    private final int border;
    private final int columns;

    /** The number of the last measurement that covered each cell, which saves clearing them. */
    private final int[] stamps;

    private int stamp;

    /** Pieces lie with their origin in the square {@code field}, and reach at most {@code radius} from it. */
    Overlaps(Bounds field, double radius) {
        this.field = field;
        pitch = field.width() / CELLS;
        border = 2 + (int) (2 * radius / pitch);
        columns = CELLS + 2 * border;
        stamps = new int[columns * columns];
    }

    double area(List<Piece> pieces) {
        stamp++;
        int twice = 0;
        for (Piece piece : pieces) {
            int[] runs = offsets.computeIfAbsent(
                    piece.orientation(), turned -> new Footprint(turned, 0, pitch).offsets(columns));
            int origin = cell(piece.y() - field.minY()) * columns + cell(piece.x() - field.minX());
            for (int run = 0; run < runs.length; run += 2) {
                for (int at = origin + runs[run]; at < origin + runs[run + 1]; at++) {
                    twice += stamps[at] == stamp ? 1 : 0;
                    stamps[at] = stamp;
                }
            }
        }
        return twice * pitch * pitch;
    }

    private int cell(double position) {
        return border + (int) Math.round(position / pitch);
    }
}
