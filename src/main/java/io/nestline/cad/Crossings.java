package io.nestline.cad;

import java.util.List;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Looks for two rings that cross. Rings that nearly coincide are one ring drawn twice. */
final class Crossings implements SegmentIntersector {
    private static final double SAME_MILLIMETRES = 0.2;

    private final RobustLineIntersector intersector = new RobustLineIntersector();
    private final Sketch sketch;
    private boolean found;

    private Crossings(Sketch sketch) {
        this.sketch = sketch;
    }

    static boolean anyAmong(List<LineString> rings, Sketch sketch) {
        Crossings crossings = new Crossings(sketch);
        new MCIndexNoder(crossings)
                .computeNodes(rings.stream()
                        .map(ring -> new BasicSegmentString(ring.getCoordinates(), ring.getEnvelopeInternal()))
                        .toList());
        return crossings.found;
    }

    @Override
    public void processIntersections(SegmentString one, int oneEdge, SegmentString other, int otherEdge) {
        Envelope box = (Envelope) one.getData();
        Envelope otherBox = (Envelope) other.getData();
        sketch.step(one.equals(other) ? 0 : 1);
        if (box.centre().distance(otherBox.centre()) + Math.abs(box.getDiameter() - otherBox.getDiameter())
                > SAME_MILLIMETRES) {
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
