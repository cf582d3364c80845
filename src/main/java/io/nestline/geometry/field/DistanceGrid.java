package io.nestline.geometry.field;

import io.nestline.geometry.Bounds;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * Signed distance to a boundary, negative inside, at a cost that hardly depends on the number of edges.
 *
 * <p>Each cell has a bit per edge that can be the nearest there, for exact answers, and four bytes of sampled
 * distance, for rough ones. Cells are filled on first use. Threads may share a grid: a race only computes the same
 * values twice.
 */
public final class DistanceGrid {
    private static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);

    /** An edge is its middle x and y, its unit direction and half its length. */
    private static final int STRIDE = 5;

    /**
     * Edges are shortened by this share of the grid's size. Of two that meet at the nearest corner, the one that faces
     * the point then wins, and its side is the right one.
     */
    private static final double TRIM = 1e-11;

    private static final int ROUGH_ZERO = 128;

    private final double[] edges;
    private final int words;
    private final int columns;
    private final int rows;
    private final double left;
    private final double bottom;
    private final double right;
    private final double top;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final double padding;
    private final double roughStep;
    private final double roughError;
    private final double outerStep;

    /** Bit 0 of a cell's first word says that it is filled; edge k has bit k + 1. */
    private final long[] candidates;

    /** Twice as fine as the cells; 0 until filled. */
    private final byte[] rough;

    /**
     * @param segments start x, start y, end x and end y of each edge, with the inside on the left
     * @param padding how far beyond the boundary's box answers are exact
     * @param cells along a side, if the box were square
     */
    public DistanceGrid(double[] segments, double padding, int cells) {
        Bounds bounds = Outline.bounds(segments);
        this.padding = padding;
        double width = bounds.width() + 2 * padding;
        double height = bounds.height() + 2 * padding;
        double stretch = Math.max(0.25, Math.min(4, Math.sqrt(width / height)));
        columns = (int) Math.ceil(cells * stretch);
        rows = (int) Math.ceil(cells / stretch);
        left = bounds.minX() - padding;
        bottom = bounds.minY() - padding;
        right = left + width;
        top = bottom + height;
        columnsPerUnit = columns / width;
        rowsPerUnit = rows / height;
        roughStep = Math.min(width, height) / 2 / (ROUGH_ZERO - 1);
        roughError = Math.hypot(width / columns, height / rows) / 4 + roughStep;
        outerStep = 0.3 / Math.max(columnsPerUnit, rowsPerUnit);
        edges = trimmedEdges(segments, TRIM * bounds.diagonal());
        words = edges.length / STRIDE / Long.SIZE + 1;
        candidates = new long[columns * rows * words];
        rough = new byte[4 * columns * rows];
    }

    private static double[] trimmedEdges(double[] segments, double trim) {
        double[] edges = new double[segments.length / 4 * STRIDE];
        int next = 0;
        for (int at = 0; at < segments.length; at += 4) {
            double alongX = segments[at + 2] - segments[at];
            double alongY = segments[at + 3] - segments[at + 1];
            double length = Math.sqrt(alongX * alongX + alongY * alongY);
            if (length > 4 * trim) {
                edges[next++] = segments[at] + alongX / 2;
                edges[next++] = segments[at + 1] + alongY / 2;
                edges[next++] = alongX / length;
                edges[next++] = alongY / length;
                edges[next++] = length / 2 - trim;
            }
        }
        return next == edges.length ? edges : Arrays.copyOf(edges, next);
    }

    public int bytes() {
        return 160 + 8 * edges.length + 8 * candidates.length + rough.length;
    }

    /** The distance at the middle of the nearest quarter cell. */
    public double roughDistance(double x, double y) {
        double column = (x - left) * columnsPerUnit;
        double row = (y - bottom) * rowsPerUnit;
        if (!(column >= 0 && column < columns && row >= 0 && row < rows)) {
            return Double.POSITIVE_INFINITY;
        }
        int at = ((int) (2 * row)) * 2 * columns + (int) (2 * column);
        int level = rough[at] & 0xff;
        return ((level == 0 ? fillRough(at) : level) - ROUGH_ZERO) * roughStep;
    }

    /** As {@link #roughDistance}, but a point beyond the padding gets the nearest sample. It has no branch to mispredict. */
    public double sampledDistance(double x, double y) {
        int column = Math.max(0, Math.min(2 * columns - 1, (int) (2 * (x - left) * columnsPerUnit)));
        int row = Math.max(0, Math.min(2 * rows - 1, (int) (2 * (y - bottom) * rowsPerUnit)));
        int at = row * 2 * columns + column;
        int level = rough[at] & 0xff;
        return ((level == 0 ? fillRough(at) : level) - ROUGH_ZERO) * roughStep;
    }

    /** As {@link #sampledDistance}, with about the way from the point to the grid added. */
    public double extendedDistance(double x, double y) {
        int wantedColumn = (int) (2 * (x - left) * columnsPerUnit);
        int wantedRow = (int) (2 * (y - bottom) * rowsPerUnit);
        int column = Math.max(0, Math.min(2 * columns - 1, wantedColumn));
        int row = Math.max(0, Math.min(2 * rows - 1, wantedRow));
        int at = row * 2 * columns + column;
        int level = rough[at] & 0xff;
        return ((level == 0 ? fillRough(at) : level) - ROUGH_ZERO) * roughStep
                + Math.max(Math.abs(wantedColumn - column), Math.abs(wantedRow - row)) * outerStep;
    }

    /** Never more than the true distance, and as quick as {@link #roughDistance}. */
    public double leastDistance(double x, double y) {
        double rough = roughDistance(x, y);
        if (rough != Double.POSITIVE_INFINITY) {
            return rough - roughError;
        }
        return padding + Math.max(Math.max(left - x, x - right), Math.max(bottom - y, y - top));
    }

    private int fillRough(int at) {
        int row = at / (2 * columns);
        double x = left + (at % (2 * columns) + 0.5) / (2 * columnsPerUnit);
        double y = bottom + (row + 0.5) / (2 * rowsPerUnit);
        int edge = nearestEdge(row / 2 * columns + at % (2 * columns) / 2, x, y);
        double distance = Math.copySign(Math.sqrt(squaredDistance(edge, x, y)), side(edge, x, y));
        int level = (int) Math.max(1, Math.min(255, ROUGH_ZERO + 0.5 + distance / roughStep));
        rough[at] = (byte) level;
        return level;
    }

    /**
     * Exact within the padding; beyond it, the distance to the boundary's box, which is never more.
     *
     * @param outwards receives the direction in which the distance grows
     */
    public double distance(double x, double y, Direction outwards) {
        double column = (x - left) * columnsPerUnit;
        double row = (y - bottom) * rowsPerUnit;
        if (!(column >= 0 && column < columns && row >= 0 && row < rows)) {
            return distanceToBox(x, y, outwards);
        }
        int edge = nearestEdge(((int) row) * columns + (int) column, x, y);
        double side = side(edge, x, y);
        double alongX = edges[edge + 2];
        double alongY = edges[edge + 3];
        double along = (x - edges[edge]) * alongX + (y - edges[edge + 1]) * alongY;
        double beyond = Math.abs(along) - edges[edge + 4];
        if (beyond <= 0) {
            outwards.set(alongY, -alongX);
            return side;
        }
        double distance = Math.copySign(Math.sqrt(side * side + beyond * beyond), side);
        double forwards = Math.copySign(beyond, along) / distance;
        double sideways = side / distance;
        outwards.set(forwards * alongX + sideways * alongY, forwards * alongY - sideways * alongX);
        return distance;
    }

    private double distanceToBox(double x, double y, Direction outwards) {
        double awayX = x - Math.max(left + padding, Math.min(x, right - padding));
        double awayY = y - Math.max(bottom + padding, Math.min(y, top - padding));
        double distance = Math.sqrt(awayX * awayX + awayY * awayY);
        outwards.set(awayX / distance, awayY / distance);
        return distance;
    }

    private int nearestEdge(int cell, double x, double y) {
        int first = cell * words;
        long bits = (long) WORDS.getAcquire(candidates, first);
        bits = (bits == 0 ? fill(cell) : bits) & ~1L;
        double least = Double.POSITIVE_INFINITY;
        int nearest = 0;
        for (int word = 0; ; bits = candidates[first + word]) {
            for (; bits != 0; bits &= bits - 1) {
                int edge = (word * Long.SIZE + Long.numberOfTrailingZeros(bits) - 1) * STRIDE;
                double squared = squaredDistance(edge, x, y);
                if (squared < least) {
                    least = squared;
                    nearest = edge;
                }
            }
            if (++word == words) {
                return nearest;
            }
        }
    }

    private double side(int edge, double x, double y) {
        return (x - edges[edge]) * edges[edge + 3] - (y - edges[edge + 1]) * edges[edge + 2];
    }

    private double squaredDistance(int edge, double x, double y) {
        double side = side(edge, x, y);
        double along = (x - edges[edge]) * edges[edge + 2] + (y - edges[edge + 1]) * edges[edge + 3];
        double excess = Math.abs(along) - edges[edge + 4];
        double beyond = (excess + Math.abs(excess)) * 0.5;
        return side * side + beyond * beyond;
    }

    /**
     * Distance to an edge is convex, so it lies above its tangent plane at the cell's middle. An edge is ruled out if
     * at all four corners that plane is above the distance to the edge that is nearest to the middle.
     */
    private long fill(int cell) {
        int row = cell / columns;
        double halfWidth = 0.5 / columnsPerUnit;
        double halfHeight = 0.5 / rowsPerUnit;
        double x = left + (2 * (cell % columns) + 1) * halfWidth;
        double y = bottom + (2 * row + 1) * halfHeight;
        double least = Double.POSITIVE_INFINITY;
        int best = 0;
        for (int edge = 0; edge < edges.length; edge += STRIDE) {
            double squared = squaredDistance(edge, x, y);
            if (squared < least) {
                least = squared;
                best = edge;
            }
        }
        double radius = Math.sqrt(halfWidth * halfWidth + halfHeight * halfHeight);
        double slack = 1e-6 * radius;
        double lowerLeft = Math.sqrt(squaredDistance(best, x - halfWidth, y - halfHeight)) + slack;
        double lowerRight = Math.sqrt(squaredDistance(best, x + halfWidth, y - halfHeight)) + slack;
        double upperLeft = Math.sqrt(squaredDistance(best, x - halfWidth, y + halfHeight)) + slack;
        double upperRight = Math.sqrt(squaredDistance(best, x + halfWidth, y + halfHeight)) + slack;
        double limit = Math.sqrt(least) + 2 * radius + slack;
        long bits = 0;
        for (int bit = edges.length / STRIDE; bit > 0; bit--) {
            int edge = (bit - 1) * STRIDE;
            double squared = squaredDistance(edge, x, y);
            if (squared <= limit * limit) {
                double distance = Math.sqrt(squared);
                double along = (x - edges[edge]) * edges[edge + 2] + (y - edges[edge + 1]) * edges[edge + 3];
                along = Math.max(-edges[edge + 4], Math.min(edges[edge + 4], along));
                double riseX = (x - edges[edge] - along * edges[edge + 2]) / distance * halfWidth;
                double riseY = (y - edges[edge + 1] - along * edges[edge + 3]) / distance * halfHeight;
                boolean ruledOut = distance - riseX - riseY > lowerLeft
                        && distance + riseX - riseY > lowerRight
                        && distance - riseX + riseY > upperLeft
                        && distance + riseX + riseY > upperRight;
                bits |= ruledOut ? 0 : 1L << bit;
            }
            if (bit % Long.SIZE == 0) {
                candidates[cell * words + bit / Long.SIZE] = bits;
                bits = 0;
            }
        }
        WORDS.setRelease(candidates, cell * words, bits | 1);
        return bits | 1;
    }
}
