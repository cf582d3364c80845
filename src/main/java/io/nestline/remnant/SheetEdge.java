package io.nestline.remnant;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import io.nestline.model.Layout;
import java.util.List;

/** The outer edge of a layout's stock, from which a piece can be lifted off. The rim of a hole is no part of it. */
final class SheetEdge {
    /** Of the sheet's diagonal. A piece's arcs are chords that lie up to a tenth of this inside the material. */
    private static final double PLAY = 1e-4;

    private final List<Vertex> points;
    private final double play;

    SheetEdge(Layout layout) {
        Shape outline = layout.stockOutline();
        Bounds box = outline.bounds();
        play = layout.stock().shape().isRectangle() ? 0 : PLAY * box.diagonal();
        // A roll goes on beyond the used length, so it has no edge there.
        points = layout.stock().isRoll()
                ? List.of(
                        new Vertex(box.maxX(), 0),
                        new Vertex(0, 0),
                        new Vertex(0, box.maxY()),
                        new Vertex(box.maxX(), box.maxY()))
                : Trail.around(outline.outer()).points(PLAY * box.diagonal());
    }

    /** How much of it lies in the box, or on the box's sides. */
    double lengthIn(Bounds box) {
        Bounds reach = box.grown(play);
        double length = 0;
        for (int at = 1; at < points.size(); at++) {
            Vertex from = points.get(at - 1);
            Vertex to = points.get(at);
            Stretch alongX = Stretch.between(from.x(), to.x(), reach.minX(), reach.maxX());
            Stretch alongY = Stretch.between(from.y(), to.y(), reach.minY(), reach.maxY());
            length += from.distanceTo(to)
                    * Math.max(0, Math.min(alongX.end, alongY.end) - Math.max(alongX.start, alongY.start));
        }
        return length;
    }

    /** Of a line, in shares of its length. */
    private record Stretch(double start, double end) {
        /** Where a coordinate that goes from one value to another lies between two bounds. */
        static Stretch between(double from, double to, double least, double most) {
            if (from == to) {
                return new Stretch(0, least <= from && from <= most ? 1 : 0);
            }
            double one = (least - from) / (to - from);
            double other = (most - from) / (to - from);
            return new Stretch(Math.max(0, Math.min(one, other)), Math.min(1, Math.max(one, other)));
        }
    }
}
