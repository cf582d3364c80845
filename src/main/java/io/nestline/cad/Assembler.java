package io.nestline.cad;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;

/** Makes parts of a sketch's lines. A loop inside a part is a hole, and a loop inside a hole a part of its own. */
final class Assembler {
    private static final int MOST_DEFECTS = 20;
    private static final double SUSPECT_LARGE_MILLIMETRES = 3000;
    private static final double ABSURD_MILLIMETRES = 30_000;
    private static final double SUSPECT_SMALL_MILLIMETRES = 15;

    /** Loops that differ by less than this all round are one loop drawn twice. */
    private static final double SAME_MILLIMETRES = 0.02;

    private final Sketch sketch;
    private final double tolerance;
    private final List<Drawing.Defect> defects = new ArrayList<>();
    private final List<Trail> strays = new ArrayList<>();

    Assembler(Sketch sketch) {
        this.sketch = sketch;
        tolerance = sketch.options().joinMillimetres();
    }

    Drawing assemble() {
        List<Drawing.Piece> parts = new ArrayList<>();
        for (Sketch.Group group : sketch.groups()) {
            Chainer.Chains chains = new Chainer(sketch).chain(group.cuts());
            judgeOpenRuns(chains.open());
            parts.addAll(MarkSorter.attach(shapes(chains.loops()), group.marks(), sketch));
        }
        parts.sort(Comparator.comparingDouble(part -> (float) -part.shape().area()));
        if (parts.isEmpty() && defects.isEmpty()) {
            String layers = sketch.layerList();
            String found = sketch.leftOutList().isEmpty() ? "" : " It has only: " + sketch.leftOutList() + ".";
            refuse(
                    "The drawing holds no closed outline to cut." + found
                            + (layers.isEmpty()
                                    ? " Draw the outline with lines and curves, and turn any text into paths."
                                    : layers.equals("\"\"")
                                            ? " Close the outline."
                                            : " Close the outline, or choose its layer with \"layers\" from " + layers
                                                    + "."),
                    null);
        }
        checkSize(parts);
        return new Drawing(List.copyOf(parts), List.copyOf(strays), List.copyOf(defects), sketch.warnings());
    }

    /** A lone straight line is a centre line or the like. Anything else that is open may be an outline with a gap. */
    private void judgeOpenRuns(List<Trail> runs) {
        for (Trail run : runs) {
            if (run.length() <= 2 * tolerance) {
                sketch.leaveOut("specks");
                continue;
            }
            strays.add(run);
            if (defects.size() == MOST_DEFECTS) {
                continue;
            }
            sketch.step(runs.size() / 8);
            boolean straight = run.length() <= run.start().distanceTo(run.end()) * (1 + 1e-6);
            Vertex end = run.start();
            Vertex nearest = run.end();
            for (Trail other : runs) {
                for (Vertex own : List.of(run.start(), run.end())) {
                    for (Vertex theirs : List.of(other.start(), other.end())) {
                        if (own.distanceTo(theirs) < end.distanceTo(nearest) && own.distanceTo(theirs) > 0) {
                            end = own;
                            nearest = theirs;
                        }
                    }
                }
            }
            double gap = end.distanceTo(nearest);
            if (straight && gap > Math.min(0.1 * run.length(), 2)) {
                sketch.warn("A straight line from " + Sketch.place(run.start()) + " to " + Sketch.place(run.end())
                        + " is part of no outline, and was left out. To mark it, put it on a layer named ETCH.");
            } else {
                refuse(
                        "An outline is open: there is a gap of " + Sketch.number(gap, 3) + " mm between "
                                + Sketch.place(end) + " and "
                                + Sketch.place(nearest)
                                + ". If lines run past each other there, trim one. Else close the gap, or raise \"joinTolerance\" from "
                                + Sketch.number(tolerance, 3)
                                + " mm. If it is not to be cut, move it to a layer named ETCH or NOTES.",
                        end);
            }
        }
    }

    private List<Shape> shapes(List<Contour> contours) {
        List<Loop> loops = new ArrayList<>();
        for (Contour contour : contours) {
            Loop loop = new Loop(contour, sketch);
            if (Math.abs(loop.area - loop.drawn.getArea()) > speck(loop)) {
                Coordinate at = new IsValidOp(loop.drawn).getValidationError().getCoordinate();
                reject(loop, "An outline crosses itself at ", at, ". Redraw it there.");
            } else if (Math.abs(contour.signedArea()) <= Math.max(0.001 * contour.length(), 1e-3)) {
                sketch.leaveOut("outlines with no area");
            } else {
                loops.add(loop);
            }
        }
        loops.sort(Comparator.comparingDouble(loop -> -loop.area));
        Quadtree larger = new Quadtree();
        List<Loop> kept = new ArrayList<>();
        for (Loop loop : loops) {
            if (defects.size() < MOST_DEFECTS && settle(loop, larger)) {
                larger.insert(loop.box(), loop);
                kept.add(loop);
            }
        }
        return kept.stream()
                .filter(loop -> loop.depth % 2 == 0)
                .map(loop -> new Shape(
                        loop.contour,
                        loop.inside.stream().map(hole -> hole.contour).toList()))
                .toList();
    }

    /** Finds the smallest loop around this one, and returns false if this one repeats or crosses another. */
    private boolean settle(Loop loop, Quadtree larger) {
        Loop parent = null;
        List<?> candidates = larger.query(loop.box());
        sketch.step(candidates.size() / 16);
        for (Object found : candidates) {
            if (!(found instanceof Loop other) || !other.box().intersects(loop.box())) {
                continue;
            }
            if (isSame(loop, other)) {
                sketch.leaveOut("repeated outlines");
                return false;
            }
            sketch.step(1 + loop.drawn.getNumPoints() / 16);
            boolean inside = other.prepared.containsProperly(loop.region);
            if (!inside && other.prepared.intersects(loop.region)) {
                sketch.step(other.drawn.getNumPoints());
                Geometry shared = OverlayNGRobust.overlay(loop.region, other.region, OverlayNG.INTERSECTION);
                inside = shared.getArea() > loop.area / 2;
                if (Math.min(shared.getArea(), loop.area - shared.getArea()) > speck(loop)) {
                    Geometry crossing = OverlayNGRobust.overlay(
                            loop.drawn.getBoundary(), other.drawn.getBoundary(), OverlayNG.INTERSECTION);
                    Coordinate at = (crossing.isEmpty() ? shared : crossing).getCoordinate();
                    reject(
                            loop,
                            "Two outlines cross at ",
                            at,
                            ". Move them apart, join them into one, or choose with \"layers\".");
                    return false;
                }
            }
            parent = inside && (parent == null || other.area < parent.area) ? other : parent;
        }
        if (parent != null) {
            loop.depth = parent.depth + 1;
            parent.inside.add(loop);
        }
        return true;
    }

    private static boolean isSame(Loop loop, Loop other) {
        Envelope one = loop.box();
        Envelope two = other.box();
        double near = Math.max(SAME_MILLIMETRES, 2e-4 * one.getDiameter());
        double apart = Math.max(
                Math.max(Math.abs(one.getMinX() - two.getMinX()), Math.abs(one.getMaxX() - two.getMaxX())),
                Math.max(Math.abs(one.getMinY() - two.getMinY()), Math.abs(one.getMaxY() - two.getMaxY())));
        return apart <= near
                && OverlayNGRobust.overlay(loop.region, other.region, OverlayNG.SYMDIFFERENCE)
                                .getArea()
                        <= near * loop.drawn.getLength() / 2;
    }

    /** The area that chords and joined gaps may put in doubt. */
    private double speck(Loop loop) {
        return Math.min(0.05 * loop.area, 4 * tolerance * tolerance + Loop.CHORD_MILLIMETRES * loop.drawn.getLength())
                + 1e-4;
    }

    private void reject(Loop loop, String problem, Coordinate at, String remedy) {
        strays.add(Trail.around(loop.contour));
        Vertex place = new Vertex(at.x, at.y);
        refuse(problem + Sketch.place(place) + remedy, place);
    }

    private void refuse(String message, @Nullable Vertex place) {
        if (defects.size() < MOST_DEFECTS) {
            defects.add(new Drawing.Defect(message, place));
        }
    }

    private void checkSize(List<Drawing.Piece> parts) {
        double longest = 0;
        for (Drawing.Piece part : parts) {
            Bounds bounds = part.shape().bounds();
            longest = Math.max(longest, Math.max(bounds.width(), bounds.height()));
        }
        if (longest > ABSURD_MILLIMETRES) {
            sketch.warn("The largest part is " + Sketch.number(longest / 1000, 4)
                    + " m long. If that is wrong, give \"units\".");
        }
        boolean inches = Math.abs(sketch.millimetresPerUnit() - 25.4) < 1e-6;
        boolean tooLarge = inches && longest > SUSPECT_LARGE_MILLIMETRES;
        if (sketch.options().units() == null
                && (tooLarge || (!inches && longest > 0 && longest < SUSPECT_SMALL_MILLIMETRES))) {
            sketch.warn("The largest part is " + Sketch.number(longest, 4)
                    + " mm long, which may be off by 25.4. If it should be "
                    + Sketch.number(tooLarge ? longest / 25.4 : longest * 25.4, 4) + " mm, give \"units\": \""
                    + (tooLarge ? "mm" : "in") + "\".");
        }
    }
}
