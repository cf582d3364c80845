package io.nestline.engine.saw;

import io.nestline.engine.type.Blank;
import io.nestline.geometry.Bounds;
import io.nestline.geometry.field.Outline;
import io.nestline.model.Cut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A convex polygon, counter-clockwise, which may be empty. */
public final class Region {
    private final double[] ring;
    private final double area;

    public Region(double[] ring) {
        this.ring = ring;
        area = ring.length < 6 ? 0 : Math.max(0, Outline.signedArea(ring));
    }

    public static Region box(double left, double bottom, double right, double top) {
        return new Region(
                right <= left || top <= bottom
                        ? new double[0]
                        : new double[] {left, bottom, right, bottom, right, top, left, top});
    }

    public double area() {
        return area;
    }

    public Bounds bounds() {
        return new Outline(List.of(ring)).bounds();
    }

    /** What the region is worth as free space: one large piece more than two small ones, and a sliver least. */
    public double worth() {
        double perimeter = 0;
        for (int from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
            double alongX = ring[to] - ring[from];
            double alongY = ring[to + 1] - ring[from + 1];
            perimeter += Math.sqrt(alongX * alongX + alongY * alongY);
        }
        return area == 0 ? 0 : area * area / perimeter;
    }

    /** Edges shorter than {@code shortest} are left out, as rounding decides their direction. */
    public List<Line> edges(double shortest) {
        List<Line> edges = new ArrayList<>();
        for (int from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
            if (Math.abs(ring[to] - ring[from]) + Math.abs(ring[to + 1] - ring[from + 1]) > shortest) {
                edges.add(Line.through(ring[from], ring[from + 1], ring[to], ring[to + 1]));
            }
        }
        return edges;
    }

    /** How far the region reaches beyond the line; negative if it stays short of it. */
    public double reach(Line line) {
        double reach = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < ring.length; at += 2) {
            reach = Math.max(reach, line.beyond(ring[at], ring[at + 1]));
        }
        return reach;
    }

    public Region nearSide(Line line) {
        double[] kept = new double[ring.length + 4];
        int filled = 0;
        for (int from = ring.length - 2, to = 0; to < ring.length && filled < kept.length - 2; from = to, to += 2) {
            double start = line.beyond(ring[from], ring[from + 1]);
            double end = line.beyond(ring[to], ring[to + 1]);
            if (start * end < 0) {
                kept[filled++] = ring[from] + (ring[to] - ring[from]) * start / (start - end);
                kept[filled++] = ring[from + 1] + (ring[to + 1] - ring[from + 1]) * start / (start - end);
            }
            if (end <= 0) {
                kept[filled++] = ring[to];
                kept[filled++] = ring[to + 1];
            }
        }
        return new Region(Arrays.copyOf(kept, filled));
    }

    /** From where the line enters the region to where it leaves, in the coordinates of the blank's stock. */
    public Cut cut(Line line, Blank blank) {
        double[] ends = new double[4];
        for (int from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
            double start = line.beyond(ring[from], ring[from + 1]);
            double end = line.beyond(ring[to], ring[to + 1]);
            if ((start > 0) != (end > 0)) {
                int slot = end > 0 ? 0 : 2;
                ends[slot] = ring[from] + (ring[to] - ring[from]) * start / (start - end);
                ends[slot + 1] = ring[from + 1] + (ring[to + 1] - ring[from + 1]) * start / (start - end);
            }
        }
        return new Cut(
                ends[0] + blank.originX(),
                ends[1] + blank.originY(),
                ends[2] + blank.originX(),
                ends[3] + blank.originY());
    }

    public boolean contains(double x, double y) {
        for (int from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
            if ((ring[to] - ring[from]) * (y - ring[from + 1]) < (ring[to + 1] - ring[from + 1]) * (x - ring[from])) {
                return false;
            }
        }
        return area > 0;
    }
}
