package io.nestline.toolpath;

import io.nestline.geometry.Jts;
import io.nestline.geometry.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;

/** The parts and slugs that are cut free, and may have tipped up. Finds the ways for rapid moves around them. */
final class LoosePieces {
    private record Piece(PlacedPart part, EnclosedArea silhouette, Envelope box) {
        boolean isCrossed(Vertex from, Vertex to) {
            return silhouette.isCrossed(part.own(from), part.own(to));
        }
    }

    /** A step that is planned, but has not been tested yet. */
    private record Step(Vertex place, @Nullable Step before, double length, double estimate) {}

    /** Smaller pieces fall through the slats, or cannot tip high enough to matter. */
    private static final double SMALLEST_MILLIMETRES = 15;

    /** Bounds the search for one way. Where it finds none, the move goes straight. */
    private static final int MOST_STEPS = 600;

    /** Over 1, the search hurries to its target, and takes a way that is longer by at most this factor. */
    private static final double HASTE = 2;

    private final Envelope bed;
    private final Quadtree pieces = new Quadtree();

    LoosePieces(Envelope bed) {
        this.bed = bed;
    }

    void add(PlacedPart part, EnclosedArea silhouette) {
        Envelope box = Jts.envelope(silhouette.contour.placed(part.pose).bounds());
        if (box.maxExtent() >= SMALLEST_MILLIMETRES) {
            pieces.insert(box, new Piece(part, silhouette, box));
        }
    }

    /** The places to pass, the target last. It is A* on the corners of only those pieces that get in the way. */
    List<Vertex> way(Vertex from, Vertex to) {
        // A lead ends on its hole's slug, and a part may lie in a hole.
        List<Piece> underfoot = Stream.of(from, to)
                .flatMap(end -> near(end, end).stream().filter(piece -> piece.silhouette.holds(piece.part.own(end))))
                .toList();
        Step start = new Step(from, null, 0, 0);
        PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::estimate));
        open.add(step(start, to, to));
        Set<Vertex> reached = new HashSet<>();
        Set<List<Object>> avoided = new HashSet<>();
        for (int tried = 0; tried < MOST_STEPS && !open.isEmpty(); ) {
            Step step = open.remove();
            Step before = Objects.requireNonNull(step.before);
            if (reached.contains(step.place)) {
                continue;
            }
            tried++;
            Piece obstacle = firstObstacle(before.place, step.place, underfoot);
            if (obstacle == null && step.place.equals(to)) {
                return places(step);
            }
            if (obstacle == null) {
                reached.add(step.place);
                open.add(step(step, to, to));
            } else if (avoided.add(List.of(before.place, obstacle))) {
                obstacle.silhouette.corners().stream()
                        .map(obstacle.part.pose::apply)
                        .filter(corner ->
                                bed.contains(corner.x(), corner.y()) && !obstacle.isCrossed(before.place, corner))
                        .forEach(corner -> open.add(step(before, new Vertex(corner.x(), corner.y()), to)));
            }
        }
        return List.of(to);
    }

    private static Step step(Step before, Vertex place, Vertex target) {
        double length = before.length + before.place.distanceTo(place);
        return new Step(place, before, length, length + HASTE * place.distanceTo(target));
    }

    private static List<Vertex> places(Step last) {
        Deque<Vertex> places = new ArrayDeque<>();
        for (Step step = last; step.before != null; step = step.before) {
            places.addFirst(step.place);
        }
        return List.copyOf(places);
    }

    private @Nullable Piece firstObstacle(Vertex from, Vertex to, List<Piece> underfoot) {
        Envelope start = new Envelope(Jts.coordinate(from));
        return near(from, to).stream()
                .sorted(Comparator.comparingDouble(piece -> piece.box.distance(start)))
                .filter(piece -> !underfoot.contains(piece) && piece.isCrossed(from, to))
                .findFirst()
                .orElse(null);
    }

    private List<Piece> near(Vertex from, Vertex to) {
        LineSegment line = new LineSegment(Jts.coordinate(from), Jts.coordinate(to));
        Envelope around = new Envelope(line.p0, line.p1);
        List<Piece> found = new ArrayList<>();
        pieces.query(around, item -> {
            if (item instanceof Piece piece
                    && piece.box.intersects(around)
                    && line.distance(piece.box.centre()) <= piece.box.getDiameter() / 2) {
                found.add(piece);
            }
        });
        return found;
    }
}
