package io.nestline.methods.placing;

import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.geometry.field.Outline;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;

/** The cells of a square raster that a part covers, as runs along x, counted from the cell of its origin. */
public final class Footprint {
    /** Row, first column and end column of each run. */
    private final int[] runs;

    private final int cells;

    /** The part grows by half the spacing, so that two footprints overlap about where the parts are too close. */
    public Footprint(Orientation orientation, double spacing, double pitch) {
        Outline outline = orientation.turnedSilhouette();
        if (spacing > pitch && outline.toPolygon().buffer(spacing / 2, 2) instanceof Polygon grown) {
            outline = Outline.of(grown);
        }
        double[] edges = outline.segments();
        Bounds bounds = outline.bounds();
        IntStream.Builder found = IntStream.builder();
        int count = 0;
        for (int row = (int) Math.ceil(bounds.minY() / pitch); row * pitch <= bounds.maxY(); row++) {
            double[] crossings = crossings(edges, row * pitch);
            for (int at = 0; at + 1 < crossings.length; at += 2) {
                int first = (int) Math.ceil(crossings[at] / pitch);
                int end = (int) Math.ceil(crossings[at + 1] / pitch);
                found.add(row).add(first).add(end);
                count += end - first;
            }
        }
        // A part that slips between the cells still has to claim something.
        runs = count == 0 ? new int[] {0, 0, 1} : found.build().toArray();
        cells = Math.max(1, count);
    }

    private static double[] crossings(double[] edges, double y) {
        DoubleStream.Builder crossings = DoubleStream.builder();
        for (int at = 0; at < edges.length; at += 4) {
            if ((edges[at + 1] <= y) != (edges[at + 3] <= y)) {
                crossings.add(edges[at]
                        + (edges[at + 2] - edges[at]) * (y - edges[at + 1]) / (edges[at + 3] - edges[at + 1]));
            }
        }
        return crossings.build().sorted().toArray();
    }

    public int cells() {
        return cells;
    }

    /** By how many cells, at most, it stands out of the box of the orientation that it was made of. */
    public int overhang(Orientation orientation, double pitch) {
        double most = 0;
        for (int at = 0; at < runs.length; at += 3) {
            most = Math.max(
                    most, Math.max(orientation.minY() / pitch - runs[at], runs[at] - orientation.maxY() / pitch));
            most = Math.max(
                    most,
                    Math.max(orientation.minX() / pitch - runs[at + 1], runs[at + 2] - orientation.maxX() / pitch));
        }
        return (int) Math.ceil(most);
    }

    /** The start and end of each run as offsets into a raster that is stored row by row. */
    public int[] offsets(int columns) {
        int[] offsets = new int[runs.length / 3 * 2];
        for (int run = 0; run < runs.length / 3; run++) {
            offsets[2 * run] = runs[3 * run] * columns + runs[3 * run + 1];
            offsets[2 * run + 1] = runs[3 * run] * columns + runs[3 * run + 2];
        }
        return offsets;
    }
}
