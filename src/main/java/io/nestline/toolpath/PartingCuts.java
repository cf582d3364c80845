package io.nestline.toolpath;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Jts;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Trail;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The cuts that free a sheet's remnants. They run outside each, so that it has the outline that the layout gives. */
final class PartingCuts {
    private static final double PLAY_MILLIMETRES = 5 * PartPaths.ERROR_MILLIMETRES;

    private PartingCuts() {}

    static List<Trail> around(List<Shape> remnants, Bed bed, double kerf) {
        double lastPart = bed.near(bed.box).stream()
                .mapToDouble(part -> part.box.getMaxX())
                .max()
                .orElse(0);
        List<Trail> cuts = new ArrayList<>();
        List<Geometry> freed = new ArrayList<>();
        for (Shape remnant : remnants) {
            Geometry kept = Jts.polygon(remnant.withoutHoles(), PartPaths.ERROR_MILLIMETRES);
            Bounds own = remnant.bounds();
            // What lies beyond the used length begins at the margin, which may be less than the tool needs.
            double left = lastPart + kerf + PLAY_MILLIMETRES;
            if (own.minX() >= lastPart - PLAY_MILLIMETRES && own.minX() < left) {
                Geometry near = Jts.FACTORY.toGeometry(new Envelope(own.minX(), left, own.minY(), own.maxY()));
                kept = OverlayNGRobust.overlay(kept, near, OverlayNG.DIFFERENCE);
            }
            if (kept.isEmpty()) {
                continue;
            }
            Geometry path = grown(kept, Math.max(kerf / 2, PLAY_MILLIMETRES));
            List<Geometry> spared = new ArrayList<>(freed);
            for (PlacedPart part : bed.near(path.getEnvelopeInternal())) {
                Envelope box = new Envelope(part.box);
                box.expandBy(kerf / 2 + PLAY_MILLIMETRES / 2);
                spared.add(Jts.FACTORY.toGeometry(box));
            }
            Geometry line = path.getBoundary();
            cuts.addAll(bed.reachable(
                    spared.isEmpty()
                            ? line
                            : OverlayNGRobust.overlay(line, OverlayNGRobust.union(spared), OverlayNG.DIFFERENCE)));
            freed.add(grown(path, PLAY_MILLIMETRES));
        }
        return cuts;
    }

    /** Corners stay sharp, so that straight edges give straight cuts. */
    private static Geometry grown(Geometry area, double distance) {
        BufferParameters parameters = new BufferParameters();
        parameters.setJoinStyle(BufferParameters.JOIN_MITRE);
        parameters.setSimplifyFactor(0);
        return BufferOp.bufferOp(area, distance, parameters);
    }
}
