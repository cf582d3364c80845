package io.nestline.cad.sketch;

import io.nestline.geometry.Edge;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.List;

/**
 * Removes the tiny loops that a program leaves in corners when it offsets an outline for the kerf. They are no features
 * of the part, but make its outline touch or cross itself.
 */
public final class KerfLoops {
    /** Enough for a kerf of 0.5 mm, and smaller than anything that a machine can cut out. */
    public static final double LARGEST_MILLIMETRES = 1.5;
    /** Allows for a file's rounding. */
    private static final double SAME_POINT_MILLIMETRES = 0.002;
    /** So many vertices are looked ahead from each, which bounds the work. */
    private static final int MOST_EDGES = 12;
    /** Of the outline. A loop that takes more is a feature of a small part. */
    public static final double MOST_SHARE = 0.05;

    public static final String LEFT_OUT = "tiny loops in corners";

    private KerfLoops() {}

    /** Without the loops that return to the vertex where they started. */
    static Trail removed(Trail trail, Sketch sketch) {
        List<Vertex> all = trail.vertices();
        double longest = Math.min(LARGEST_MILLIMETRES, MOST_SHARE * trail.length());
        List<Vertex> kept = new ArrayList<>();
        for (int at = 0; at < all.size(); ) {
            int back = returnTo(all, at, longest);
            if (back > at) {
                sketch.leaveOut(LEFT_OUT);
            }
            kept.add(all.get(back));
            at = back + 1;
        }
        return kept.size() == all.size() ? trail : new Trail(kept);
    }

    private static int returnTo(List<Vertex> vertices, int start, double longest) {
        double length = 0;
        int found = start;
        for (int at = start + 1; at < Math.min(vertices.size(), start + MOST_EDGES) && length <= longest; at++) {
            length += new Edge(vertices.get(at - 1), vertices.get(at)).length();
            if (length <= longest
                    && length > 4 * SAME_POINT_MILLIMETRES
                    && vertices.get(at).distanceTo(vertices.get(start)) <= SAME_POINT_MILLIMETRES) {
                found = at;
            }
        }
        return found;
    }
}
