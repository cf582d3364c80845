package io.nestline.cad.mending;

import io.nestline.cad.sketch.Sketch;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Edge;
import io.nestline.geometry.Jts;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Tells roughly, and before any parts are made, what lies inside some outlines and whether they cross. */
public final class Enclosures {
    private record Ring(Contour outline, IndexedPointInAreaLocator locator) {}

    /** Rings that differ by less than this are one ring drawn twice. */
    private static final double SAME_MILLIMETRES = 0.2;

    private final List<SegmentString> rings = new ArrayList<>();
    private final BoxIndex<Ring> index = new BoxIndex<>();
    private final Sketch sketch;

    public Enclosures(List<Contour> outlines, Sketch sketch) {
        this.sketch = sketch;
        for (Contour outline : outlines) {
            LinearRing ring =
                    Jts.ring(outline, Math.max(0.02, 1e-4 * outline.bounds().diagonal()));
            sketch.step(ring.getNumPoints() / 4);
            rings.add(new BasicSegmentString(ring.getCoordinates(), ring.getEnvelopeInternal()));
            index.add(ring.getEnvelopeInternal(), new Ring(outline, new IndexedPointInAreaLocator(ring)));
        }
    }

    /** How many of the outlines lie around the point, or pass through it. */
    public int depth(Vertex point) {
        return around(point).size();
    }

    public List<Contour> around(Vertex point) {
        List<Ring> near = index.near(point, 0);
        sketch.step(near.size() / 4);
        return near.stream()
                .filter(ring -> ring.locator.locate(Jts.coordinate(point)) != Location.EXTERIOR)
                .map(Ring::outline)
                .toList();
    }

    /** Whether most of the trail's length is inside. */
    public boolean holds(Trail trail) {
        double balance = 0;
        for (Edge edge : trail.edges()) {
            balance += depth(edge.pointAt(0.5)) > 0 ? edge.length() : -edge.length();
        }
        return balance >= 0;
    }

    public boolean anyCross() {
        Crossing crossing = new Crossing();
        new MCIndexNoder(crossing).computeNodes(rings);
        return crossing.found;
    }

    private final class Crossing implements SegmentIntersector {
        private final RobustLineIntersector intersector = new RobustLineIntersector();
        private boolean found;

        @Override
        public void processIntersections(SegmentString one, int oneEdge, SegmentString other, int otherEdge) {
            Envelope box = (Envelope) one.getData();
            Envelope otherBox = (Envelope) other.getData();
            sketch.step(one.equals(other) ? 0 : 1);
            double apart = box.centre().distance(otherBox.centre());
            if (apart + Math.abs(box.getDiameter() - otherBox.getDiameter()) > SAME_MILLIMETRES) {
                intersector.computeIntersection(
                        one.getCoordinate(oneEdge), one.getCoordinate(oneEdge + 1),
                        other.getCoordinate(otherEdge), other.getCoordinate(otherEdge + 1));
                found |= intersector.getIntersectionNum() == 1;
            }
        }

        @Override
        public boolean isDone() {
            return found;
        }
    }
}
