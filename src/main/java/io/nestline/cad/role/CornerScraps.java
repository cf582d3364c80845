package io.nestline.cad.role;

import io.nestline.geometry.Contour;
import io.nestline.geometry.Edge;
import java.util.List;

/** Leaves out the bits between the rounded corners of neighbours that share their edges. They are enclosed, but no parts. */
final class CornerScraps {
    // Rounded corners meet in cusps. A turn between these two is an ordinary corner, as a part has.
    private static final double SMOOTH_RADIANS = Math.toRadians(15);
    private static final double CUSP_RADIANS = Math.toRadians(150);

    private CornerScraps() {}

    static void leaveOut(GroupReading group) {
        List<Contour> scraps = group.chains().sharingEdges().stream()
                .filter(CornerScraps::hasOnlyCusps)
                .toList();
        scraps.forEach(scrap -> group.sketch.leaveOut("scraps between rounded corners"));
        group.leaveOut(scraps, List.of());
    }

    /** An area between forks is walked counter-clockwise, so it bulges out where it turns left. */
    private static boolean hasOnlyCusps(Contour area) {
        List<Edge> edges = area.edges();
        int cusps = 0;
        for (int at = 0; at < edges.size(); at++) {
            Edge edge = edges.get(at);
            Edge next = edges.get((at + 1) % edges.size());
            double turn = Math.abs(Math.IEEEremainder(
                    heading(next) - next.sweepRadians() / 2 - heading(edge) - edge.sweepRadians() / 2, 2 * Math.PI));
            if (edge.sweepRadians() > SMOOTH_RADIANS || (turn > SMOOTH_RADIANS && turn < CUSP_RADIANS)) {
                return false;
            }
            cusps += turn >= CUSP_RADIANS ? 1 : 0;
        }
        return cusps >= 3;
    }

    private static double heading(Edge edge) {
        return edge.start().headingTo(edge.end());
    }
}
