package io.nestline.methods.coevolution;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.methods.placing.Footprint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Horn's selection by shared fitness. A species is one placement, and holds a share of an endless population.
 *
 * <p>A species' niche count is the sum over all others of their share times the area that the two overlap. That is the
 * integral, over its own area, of the shares that cover each point. So the shares are painted on a raster and read
 * back, which takes time by the number of species and not by its square.
 */
final class Niches {
    /** Cells along the smallest part, as far as the raster's size allows. */
    private static final int CELLS_PER_PART = 48;

    private static final int MOST_CELLS = 150_000;

    /** Below this part of an equal share a species has died out. */
    private static final double EXTINCT = 1e-9;

    /** A placement with its share. */
    static final class Species {
        final Piece piece;
        private final int[] runs;
        private final int origin;
        private final int cells;
        private double share;

        private Species(Piece piece, int[] runs, int origin, int cells, double share) {
            this.piece = piece;
            this.runs = runs;
            this.origin = origin;
            this.cells = cells;
            this.share = share;
        }

        double share() {
            return share;
        }
    }

    private final List<Species> living = new ArrayList<>();
    private final double equalShare;
    private final double[] raster;

    Niches(List<Piece> placements, double spacing) {
        equalShare = 1.0 / placements.size();
        Bounds box = Piece.boxOf(placements);
        double smallest = placements.stream()
                .mapToDouble(piece -> piece.orientation().size())
                .min()
                .orElseThrow();
        double longest = Math.max(box.width(), box.height()) + spacing;
        double pitch = Math.max(smallest / CELLS_PER_PART, longest / Math.sqrt(MOST_CELLS));
        Map<Orientation, Footprint> footprints = new HashMap<>();
        placements.forEach(piece ->
                footprints.computeIfAbsent(piece.orientation(), turned -> new Footprint(turned, spacing, pitch)));

        // Footprints stand out of the true boxes by the spacing, and by what simplifying has added.
        int border = 2
                + footprints.entrySet().stream()
                        .mapToInt(entry -> entry.getValue().overhang(entry.getKey(), pitch))
                        .max()
                        .orElseThrow();
        int columns = (int) (box.width() / pitch) + 2 * border + 1;
        raster = new double[columns * ((int) (box.height() / pitch) + 2 * border + 1)];
        Map<Footprint, int[]> offsets = new HashMap<>();
        for (Piece piece : placements) {
            Footprint footprint = Objects.requireNonNull(footprints.get(piece.orientation()));
            int row = border + (int) Math.round((piece.y() - box.minY()) / pitch);
            int column = border + (int) Math.round((piece.x() - box.minX()) / pitch);
            int[] runs = offsets.computeIfAbsent(footprint, unused -> footprint.offsets(columns));
            living.add(new Species(piece, runs, row * columns + column, footprint.cells(), equalShare));
        }
    }

    /** The caller may remove species. */
    List<Species> living() {
        return living;
    }

    /** The placements that hold more than an equal share. */
    List<Piece> thriving() {
        return living.stream()
                .filter(species -> species.share > equalShare)
                .map(species -> species.piece)
                .toList();
    }

    /** One generation: each share grows by its fitness over the mean fitness. */
    void select() {
        Arrays.fill(raster, 0);
        for (Species species : living) {
            for (int run = 0; run < species.runs.length; run += 2) {
                raster[species.origin + species.runs[run]] += species.share;
                raster[species.origin + species.runs[run + 1]] -= species.share;
            }
        }
        // Summed once, the steps give each cell's cover. Summed again, a run's total is the difference of its ends.
        double cover = 0;
        double total = 0;
        for (int cell = 0; cell < raster.length; cell++) {
            cover += raster[cell];
            raster[cell] = total;
            total += cover;
        }
        double meanFitness = 0;
        for (Species species : living) {
            double nicheCount = 0;
            for (int run = 0; run < species.runs.length; run += 2) {
                nicheCount +=
                        raster[species.origin + species.runs[run + 1]] - raster[species.origin + species.runs[run]];
            }
            species.share *= species.cells / Math.max(nicheCount, species.share * species.cells);
            meanFitness += species.share;
        }
        for (Species species : living) {
            species.share /= meanFitness;
        }
        living.removeIf(species -> species.share < EXTINCT * equalShare);
    }
}
