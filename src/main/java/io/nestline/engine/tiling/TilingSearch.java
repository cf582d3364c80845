package io.nestline.engine.tiling;

import io.nestline.engine.pattern.Demand;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import io.nestline.geometry.Bounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Covers one sheet exactly. Each corner of what is left must get a tile's corner, with an edge along its side, so the
 * search takes the corner that has the fewest such tiles, and goes back when one has none. For one thread.
 */
final class TilingSearch {
    private record Move(TileSet.Edge edge, double x, double y, double merit) {}

    /** Bounds the depth of the recursion. Sheets of more tiles than this are grids, which the boxes find. */
    private static final int MOST_TILES = 150;

    /** Where many edges run one way, some of them nearly always add up, so it does not pay to find out which. */
    private static final int MOST_SUMMING_STEPS = 300;

    private final Demand demand;
    private final TileSet tiles;
    private final RandomSource random;
    private final FillCheck check;
    private final double tolerance;
    private final List<Piece> pieces = new ArrayList<>();
    private int[] left = {};
    private long evaluations;
    private boolean cutOff;

    TilingSearch(Demand demand, TileSet tiles, RandomSource random) {
        this.demand = demand;
        this.tiles = tiles;
        this.random = random;
        check = new FillCheck(demand.catalogue());
        tolerance = demand.catalogue().tolerance();
    }

    /** A sheet of some of the wanted copies with no waste; null if there is none, or the budget ran out. */
    @Nullable
    Fill cover(Blank blank, int[] wanted, Budget budget) {
        double border = blank.margin() - demand.catalogue().spacing() / 2;
        left = wanted.clone();
        pieces.clear();
        cutOff = false;
        Gap sheet = Gap.of(new Bounds(border, border, blank.length() - border, blank.height() - border), tolerance);
        return cover(sheet, blank, budget) ? Fill.tight(blank, pieces) : null;
    }

    /** Whether the last search ended for its budget, and so proved nothing. */
    boolean wasCutOff() {
        return cutOff;
    }

    private boolean cover(Gap gap, Blank blank, Budget budget) {
        if (gap.sides().isEmpty()) {
            return check.passes(Fill.tight(blank, pieces));
        }
        cutOff = budget.spend(1 + evaluations) >= 1;
        evaluations = 0;
        if (cutOff || pieces.size() >= MOST_TILES) {
            return false;
        }
        for (Move move : fewestMoves(gap)) {
            Tile tile = move.edge.tile();
            left[tile.item]--;
            pieces.add(new Piece(demand.kind(tile.item), tile.orientation, move.x, move.y));
            evaluations += gap.sides().size();
            if (cover(gap.without(tile, move.x, move.y), blank, budget)) {
                return true;
            }
            pieces.remove(pieces.size() - 1);
            left[tile.item]++;
            if (cutOff) {
                break;
            }
        }
        return false;
    }

    private List<Move> fewestMoves(Gap gap) {
        List<Gap.Side> sides = new ArrayList<>(gap.sides());
        sides.sort(Comparator.comparingInt(side -> tiles.along(side.heading()).size()));
        for (Gap.Side side : sides) {
            if (!mayBeLined(gap, side)) {
                return List.of();
            }
        }
        List<Move> fewest = null;
        for (Gap.Side side : sides) {
            double angle = gap.angleAtStart(side);
            if (angle < Math.PI - Headings.SLACK) {
                List<Move> moves = moves(gap, side, angle, fewest == null ? Integer.MAX_VALUE : fewest.size());
                fewest = fewest == null || moves.size() < fewest.size() ? moves : fewest;
                if (fewest.size() <= 1) {
                    return fewest;
                }
            }
        }
        if (fewest == null) {
            return List.of();
        }
        fewest.sort(Comparator.comparingDouble(move -> -move.merit));
        return fewest;
    }

    /** Whether the edges that are left could line the side; between two corners their lengths must add up to its. */
    private boolean mayBeLined(Gap gap, Gap.Side side) {
        List<TileSet.Edge> edges = tiles.along(side.heading());
        double[] lengths = new double[edges.size()];
        int[] copies = new int[edges.size()];
        int count = 0;
        for (TileSet.Edge edge : edges) {
            if (left[edge.tile().item] > 0) {
                lengths[count] = edge.length();
                copies[count++] = left[edge.tile().item];
            }
        }
        evaluations += 1 + edges.size() / 16;
        boolean closed = gap.angleAtStart(side) < Math.PI && gap.angleAtEnd(side) < Math.PI;
        return count > 0 && (!closed || addUp(side.length(), lengths, copies, count, new int[] {MOST_SUMMING_STEPS}));
    }

    /** Also true once the steps have run out. */
    private boolean addUp(double length, double[] lengths, int[] copies, int count, int[] steps) {
        if (Math.abs(length) <= 4 * tolerance || (steps[0] -= count) < 0) {
            return true;
        }
        for (int at = count - 1; at >= 0; at--) {
            if (copies[at] > 0 && lengths[at] <= length + 4 * tolerance) {
                copies[at]--;
                boolean found = addUp(length - lengths[at], lengths, copies, at + 1, steps);
                copies[at]++;
                if (found) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The tiles that fit the corner where a side starts, but no more than so many. */
    private List<Move> moves(Gap gap, Gap.Side side, double angle, int most) {
        List<Move> moves = new ArrayList<>();
        double length = side.length();
        double longest = gap.angleAtEnd(side) < Math.PI ? length + tolerance : Double.POSITIVE_INFINITY;
        for (TileSet.Edge edge : tiles.along(side.heading())) {
            Tile tile = edge.tile();
            if (left[tile.item] > 0 && edge.angle() < angle + Headings.SLACK && edge.length() <= longest) {
                double x = side.fromX() - tile.xs[edge.vertex()];
                double y = side.fromY() - tile.ys[edge.vertex()];
                evaluations++;
                if (gap.holds(tile, x, y)) {
                    double matches = (Math.abs(edge.length() - length) <= tolerance ? 2 : 0)
                            + (edge.angle() > angle - Headings.SLACK ? 0.5 : 0);
                    moves.add(
                            new Move(edge, x, y, Math.log(demand.area(tile.item)) / 2 + matches + 2 * random.share()));
                    if (moves.size() >= most) {
                        break;
                    }
                }
            }
        }
        return moves;
    }
}
