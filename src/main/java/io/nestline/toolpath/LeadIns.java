package io.nestline.toolpath;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Edge;
import io.nestline.geometry.Jts;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds where to pierce for a contour: in the waste, near the tool, and with a way in that touches no part. */
final class LeadIns {
    /** Where the tool starts, and the loop that it then joins. Without a lead-in the two start at the same point. */
    record Entry(Vertex pierce, Trail loop) {}

    private record Spot(int edge, double share, Vertex point) {}

    private static final double[] SHARES_OF_THE_LENGTH = {1, 0.5, 0.25};
    private static final double[] SHARES_OF_AN_EDGE = {0.5, 0.1, 0.9};
    private static final double[] SLANT_DEGREES = {90, 30};
    private static final int MOST_SPOTS = 60;

    private final Machine machine;
    private final STRtree copies;
    private final IndexedPointInAreaLocator stock;

    LeadIns(Machine machine, STRtree copies, Shape stock) {
        this.machine = machine;
        this.copies = copies;
        this.stock = new IndexedPointInAreaLocator(Jts.polygon(stock, PartPaths.ERROR_MILLIMETRES));
    }

    /** The contour has the waste on its left. */
    Entry enter(Contour contour, Vertex tool) {
        List<Edge> edges = contour.edges();
        List<Spot> spots = new ArrayList<>();
        int stride = Math.max(1, edges.size() / MOST_SPOTS);
        for (int edge = 0; edge < edges.size(); edge += stride) {
            for (double share : SHARES_OF_AN_EDGE) {
                if (share == 0.5 || edges.get(edge).chord() > 4 * machine.leadIn()) {
                    spots.add(new Spot(edge, share, edges.get(edge).pointAt(share)));
                }
            }
        }
        spots.sort(Comparator.comparingDouble(spot -> spot.point.distanceTo(tool)));
        for (double share : machine.leadIn() > 0 ? SHARES_OF_THE_LENGTH : new double[0]) {
            for (double slant : SLANT_DEGREES) {
                for (Spot spot : spots) {
                    Edge edge = edges.get(spot.edge);
                    double heading = Math.atan2(
                                    edge.end().y() - edge.start().y(),
                                    edge.end().x() - edge.start().x())
                            + edge.sweepRadians() * (spot.share - 0.5);
                    double back = heading + Math.toRadians(180 - slant);
                    double length = share * machine.leadIn();
                    Vertex pierce = new Vertex(
                            spot.point.x() + length * Math.cos(back), spot.point.y() + length * Math.sin(back));
                    if (isClear(pierce, spot.point)) {
                        return new Entry(pierce, loopFrom(spot, edges));
                    }
                }
            }
        }
        return new Entry(spots.get(0).point, loopFrom(spots.get(0), edges));
    }

    /** A way that starts outside every part and nears no edge touches none. */
    private boolean isClear(Vertex pierce, Vertex onPath) {
        if (stock.locate(Jts.coordinate(pierce)) == Location.EXTERIOR) {
            return false;
        }
        double clearance = Math.max(machine.kerf() / 2 - PartPaths.ERROR_MILLIMETRES, PartPaths.ERROR_MILLIMETRES / 10);
        // With no kerf the path lies on the part's edge, so the last hair of the way is not judged.
        Vertex end = machine.kerf() > 4 * PartPaths.ERROR_MILLIMETRES ? onPath : new Edge(pierce, onPath).pointAt(0.95);
        Envelope around = new Envelope(Jts.coordinate(pierce), Jts.coordinate(end));
        around.expandBy(machine.kerf());
        for (Object found : copies.query(around)) {
            if (found instanceof Copy copy) {
                LineString way = Jts.line(new Trail(List.of(copy.own(pierce), copy.own(end))), 1);
                if (copy.paths.isWithin(way, clearance) || copy.paths.covers(copy.own(pierce))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Trail loopFrom(Spot spot, List<Edge> edges) {
        Edge split = edges.get(spot.edge);
        List<Vertex> vertices = new ArrayList<>();
        vertices.add(new Vertex(spot.point.x(), spot.point.y(), Math.tan(split.sweepRadians() * (1 - spot.share) / 4)));
        for (int step = 1; step < edges.size(); step++) {
            vertices.add(edges.get((spot.edge + step) % edges.size()).start());
        }
        vertices.add(new Vertex(split.start().x(), split.start().y(), Math.tan(split.sweepRadians() * spot.share / 4)));
        vertices.add(spot.point);
        return new Trail(vertices);
    }
}
