package io.nestline.engine.rectangle;

import io.nestline.engine.pattern.Demand;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.geometry.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An order as boxes and bins. Threads may share it. */
final class BoxSet {
    /** A box that is this much larger than the item's smallest is kept only if it is narrower or lower than all. */
    private static final double LOOSE = 1.15;

    /** Of a part with thousands of listed angles, the tightest few boxes serve as well as all. */
    private static final int MOST_TURNS = 6;

    private final Demand demand;
    private final Catalogue catalogue;
    private final double unit;
    private final Box[][] boxes;
    private final double[] areas;
    private final List<Bin> bins = new ArrayList<>();
    private final double[] logAreas;
    private final Map<Long, Long> leastWidthByHeight = new HashMap<>();
    private final Map<Long, Long> leastHeightByWidth = new HashMap<>();
    private long widthStep;
    private long heightStep;
    private long narrowest = Long.MAX_VALUE;
    private long lowest = Long.MAX_VALUE;

    BoxSet(Demand demand) {
        this.demand = demand;
        catalogue = demand.catalogue();
        // A power of ten, so that sizes which were typed as decimals add up without error.
        unit = Math.pow(10, Math.floor(Math.log10(catalogue.tolerance() / 10)));
        boxes = new Box[demand.items()][];
        areas = new double[demand.items()];
        int[] quantities = demand.quantities();
        for (Blank blank : catalogue.blanks()) {
            if (blank.stock().quantity() > 0
                    && blank.isPlain()
                    && room(blank.height()) > 0
                    && room(blank.length()) > 0) {
                bins.add(new Bin(this, blank, room(blank.length()), room(blank.height())));
            }
        }
        for (int item = 0; item < boxes.length; item++) {
            boxes[item] = boxesOf(item, quantities[item]).toArray(new Box[0]);
            areas[item] = Double.POSITIVE_INFINITY;
            for (Box box : boxes[item]) {
                areas[item] = Math.min(areas[item], box.area() / box.copies());
                narrowest = Math.min(narrowest, box.width());
                lowest = Math.min(lowest, box.height());
                leastWidthByHeight.merge(box.height(), box.width(), Math::min);
                leastHeightByWidth.merge(box.width(), box.height(), Math::min);
                widthStep = commonDivisor(box.width(), widthStep);
                heightStep = commonDivisor(box.height(), heightStep);
            }
        }
        logAreas = Arrays.stream(areas).map(Math::log).toArray();
    }

    private List<Box> boxesOf(int item, int quantity) {
        Kind kind = demand.kind(item);
        List<Box> turns = Arrays.stream(kind.orientations())
                .map(orientation -> box(item, List.of(new Piece(kind, orientation, 0, 0)), Run.ANY))
                .sorted(Comparator.comparingDouble(Box::area))
                .toList();
        List<Box> kept = new ArrayList<>();
        for (Box box : turns) {
            boolean tight = box.area() <= LOOSE * turns.get(0).area() && kept.size() < MOST_TURNS;
            boolean needed = !tight
                    && bins.stream()
                            .anyMatch(bin -> bin.holds(box) && kept.stream().noneMatch(bin::holds));
            if ((tight || needed) && kept.stream().noneMatch(other -> other.isWithin(box))) {
                kept.add(box);
            }
        }
        for (Run run : List.of(Run.ALONG_X, Run.ALONG_Y)) {
            for (List<Piece> rip : Rips.of(kind, quantity, run, catalogue)) {
                Box box = box(item, rip, run);
                if (bins.stream().anyMatch(bin -> bin.holds(box))
                        && kept.stream().noneMatch(other -> other.copies() == box.copies() && other.isWithin(box))) {
                    kept.add(box);
                }
            }
        }
        return kept;
    }

    private Box box(int item, List<Piece> pieces, Run run) {
        Bounds bounds = Piece.boxOf(pieces);
        return new Box(
                item,
                Math.max(1, Math.round((bounds.width() + catalogue.spacing()) / unit)),
                Math.max(1, Math.round((bounds.height() + catalogue.spacing()) / unit)),
                pieces.stream()
                        .map(piece -> piece.moved(-bounds.minX(), -bounds.minY()))
                        .toList(),
                run);
    }

    /** What boxes may take of a length of stock. Half the tolerance is added, for sizes that are no decimals. */
    long room(double length) {
        double room = (length - 2 * catalogue.margin() + catalogue.spacing() + catalogue.tolerance() / 2) / unit;
        return (long) Math.min(room, Long.MAX_VALUE / 4.0);
    }

    /** In the order's units. */
    double length(long units) {
        return units * unit;
    }

    Demand demand() {
        return demand;
    }

    Box[] of(int item) {
        return boxes[item];
    }

    /** The least that a copy takes. */
    double area(int item) {
        return areas[item];
    }

    double logArea(int item) {
        return logAreas[item];
    }

    /** The stock at hand that is a plain rectangle or roll. */
    List<Bin> bins() {
        return bins;
    }

    @Nullable
    Bin bin(Blank blank) {
        for (Bin bin : bins) {
            if (bin.blank().equals(blank)) {
                return bin;
            }
        }
        return null;
    }

    /** Whether some box is just so broad across a run, and at most so long along it. */
    boolean hasBox(Run run, long breadth, long length) {
        return (run == Run.ALONG_X ? leastWidthByHeight : leastHeightByWidth).getOrDefault(breadth, Long.MAX_VALUE)
                <= length;
    }

    boolean mayHoldAny(long width, long height) {
        return width >= narrowest && height >= lowest;
    }

    /** Every width that a row of boxes can have is a multiple of this. */
    long widthStep() {
        return widthStep;
    }

    long heightStep() {
        return heightStep;
    }

    private static long commonDivisor(long first, long second) {
        return second == 0 ? first : commonDivisor(second, first % second);
    }

    /** Adds the pieces of a block whose lower left corner is at (x, y) in its bin. */
    void lay(Block block, long x, long y, List<Piece> pieces) {
        Box box = block.box();
        for (int column = 0; column < block.columns(); column++) {
            for (int row = 0; row < block.rows(); row++) {
                double left = catalogue.margin() + length(x + column * box.width());
                double bottom = catalogue.margin() + length(y + row * box.height());
                box.pieces().forEach(piece -> pieces.add(piece.moved(left, bottom)));
            }
        }
    }
}
