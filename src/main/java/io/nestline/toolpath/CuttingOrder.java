package io.nestline.toolpath;

import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** Orders a sheet's parts for a short way, and so that each is still held while it is cut. */
final class CuttingOrder {
    private static final Comparator<PlacedPart> FARTHEST_FIRST = Comparator.<PlacedPart>comparingDouble(
                    part -> -Math.rint(part.box.getMinX()))
            .thenComparingDouble(part -> -part.box.getMinY());

    private final SharedLines lines;
    private final List<PlacedPart> ordered = new ArrayList<>();

    private CuttingOrder(SharedLines lines) {
        this.lines = lines;
    }

    /** Files every part that lies in a hole under the smallest one that surrounds it, and returns the others. */
    static List<PlacedPart> outermost(List<PlacedPart> parts, Bed bed) {
        List<PlacedPart> outermost = new ArrayList<>();
        for (PlacedPart part : parts) {
            bed.near(part.box).stream()
                    .filter(other -> other.holds(part))
                    .min(Comparator.comparingDouble(other -> other.box.getArea()))
                    .map(host -> host.guests)
                    .orElse(outermost)
                    .add(part);
        }
        return outermost;
    }

    /** Each part comes after those in its holes. */
    static List<PlacedPart> of(List<PlacedPart> outermost, SharedLines lines, Vertex start) {
        CuttingOrder order = new CuttingOrder(lines);
        order.add(outermost, start);
        return order.ordered;
    }

    private void add(List<PlacedPart> parts, Vertex start) {
        for (List<PlacedPart> block :
                Tour.of(blocks(parts), group -> group.get(0).centre(), start)) {
            for (PlacedPart part : block) {
                if (!part.guests.isEmpty()) {
                    Vertex last = ordered.isEmpty()
                            ? start
                            : ordered.get(ordered.size() - 1).centre();
                    add(part.guests, last);
                }
                ordered.add(part);
            }
        }
    }

    /** The parts that common lines join, each block in the order of cutting. */
    private List<List<PlacedPart>> blocks(List<PlacedPart> parts) {
        Set<PlacedPart> left = new HashSet<>(parts);
        List<PlacedPart> anchors = new ArrayList<>(parts);
        anchors.sort(Comparator.<PlacedPart>comparingDouble(part -> -Math.rint(part.box.getMaxX()))
                .thenComparingDouble(part -> -part.box.getMaxY()));
        List<List<PlacedPart>> blocks = new ArrayList<>();
        for (boolean anyWillDo : new boolean[] {false, true}) {
            for (PlacedPart anchor : anchors) {
                if (left.contains(anchor) && (anyWillDo || lines.facesWaste(anchor))) {
                    blocks.add(towards(anchor, left));
                }
            }
        }
        return blocks;
    }

    /**
     * Grows the block from its anchor, which the sheet holds. Cut in the reverse order, every part is still joined to the
     * anchor through the one that it grew from.
     */
    private List<PlacedPart> towards(PlacedPart anchor, Set<PlacedPart> left) {
        List<PlacedPart> block = new ArrayList<>();
        PriorityQueue<PlacedPart> reached = new PriorityQueue<>(FARTHEST_FIRST);
        left.remove(anchor);
        for (PlacedPart next = anchor; next != null; next = reached.poll()) {
            block.add(next);
            for (PlacedPart neighbour : lines.neighboursOf(next)) {
                if (left.remove(neighbour)) {
                    reached.add(neighbour);
                }
            }
        }
        Collections.reverse(block);
        return block;
    }
}
