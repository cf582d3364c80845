package io.nestline.cad.dxf;

import io.nestline.cad.sketch.Pen;
import io.nestline.geometry.Vertex;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A rational B-spline, as a DXF entity gives it by control points or by points to pass through. */
@SuppressWarnings("ArrayRecordComponent")
record Spline(int degree, double[] knots, List<Vertex> controls, double[] weights) {
    /** The work for each point grows with the square of the degree. */
    private static final int MOST_DEGREE = 15;
    /** Solving a closed curve as an open one with this much overlap leaves an error of under a millionth. */
    private static final int OVERLAP = 12;

    static Spline of(DxfRecord entity) {
        List<Vertex> controls = entity.points(10, 0);
        if (controls.isEmpty()) {
            return throughFitPoints(entity);
        }
        int degree = entity.whole(71, 3);
        double[] knots = entity.numbers(40);
        double[] weights = entity.has(41) ? entity.numbers(41) : ones(controls.size());
        if (degree < 1 || degree > MOST_DEGREE || controls.size() <= degree) {
            throw entity.refusal(
                    "has degree " + degree + " and " + controls.size() + " control points, which make no curve");
        }
        if (knots.length == 0) {
            knots = new double[controls.size() + degree + 1];
            Arrays.setAll(knots, at -> Math.max(degree, Math.min(controls.size(), at)));
        }
        boolean sound = knots.length == controls.size() + degree + 1
                && weights.length == controls.size()
                && Arrays.stream(weights).allMatch(weight -> weight > 0);
        for (int at = 1; sound && at < knots.length; at++) {
            sound = knots[at] >= knots[at - 1];
        }
        if (!sound) {
            throw entity.refusal("has knots or weights that do not suit its " + controls.size() + " control points");
        }
        return new Spline(degree, knots, controls, weights);
    }

    /** The cubic that CAD programs draw: spaced by chord length, and straight at an end that is given no tangent. */
    private static Spline throughFitPoints(DxfRecord entity) {
        List<Vertex> points = new ArrayList<>();
        for (Vertex point : entity.points(11, 0)) {
            if (points.isEmpty() || point.distanceTo(points.get(points.size() - 1)) > 0) {
                points.add(point);
            }
        }
        if (points.size() < 2) {
            throw entity.refusal("has neither control points nor two fit points");
        }
        boolean closed = (entity.whole(70, 0) & 1) != 0;
        if (closed && points.get(0).distanceTo(points.get(points.size() - 1)) == 0) {
            points.remove(points.size() - 1);
        }
        int spans = closed ? points.size() : points.size() - 1;
        int skipped = closed ? OVERLAP : 0;
        List<Vertex> run = new ArrayList<>();
        for (int at = -skipped; at <= spans + skipped; at++) {
            run.add(points.get(Math.floorMod(at, points.size())));
        }
        Vertex[] tangents = tangents(
                run, closed ? new Vertex(0, 0) : entity.point(12), closed ? new Vertex(0, 0) : entity.point(13));
        List<Vertex> controls = new ArrayList<>(List.of(run.get(skipped)));
        for (int at = skipped; at < skipped + spans; at++) {
            Vertex from = run.get(at);
            Vertex to = run.get(at + 1);
            double third = from.distanceTo(to) / 3;
            controls.add(new Vertex(from.x() + third * tangents[at].x(), from.y() + third * tangents[at].y()));
            controls.add(new Vertex(to.x() - third * tangents[at + 1].x(), to.y() - third * tangents[at + 1].y()));
            controls.add(to);
        }
        double[] knots = new double[controls.size() + 4];
        Arrays.setAll(knots, at -> Math.min(spans, Math.floor(Math.max(0, at - 1) / 3.0)));
        return new Spline(3, knots, controls, ones(controls.size()));
    }

    /** Solves the tridiagonal system that makes the curvature continuous. A zero tangent means a free end. */
    private static Vertex[] tangents(List<Vertex> points, Vertex first, Vertex last) {
        int count = points.size();
        double[] above = new double[count];
        double[] xs = new double[count];
        double[] ys = new double[count];
        for (int at = 0; at < count; at++) {
            Vertex here = points.get(at);
            Vertex before = points.get(Math.max(0, at - 1));
            Vertex after = points.get(Math.min(count - 1, at + 1));
            double in = at == 0 ? 0 : 1 / before.distanceTo(here);
            double out = at == count - 1 ? 0 : 1 / here.distanceTo(after);
            Vertex given = at == 0 ? first : at == count - 1 ? last : new Vertex(0, 0);
            double length = Math.hypot(given.x(), given.y());
            if (length > 0) {
                xs[at] = given.x() / length;
                ys[at] = given.y() / length;
                continue;
            }
            int previous = Math.max(0, at - 1);
            double pivot = 2 * (in + out) - in * above[previous];
            above[at] = out / pivot;
            xs[at] = (3 * (in * in * (here.x() - before.x()) + out * out * (after.x() - here.x())) - in * xs[previous])
                    / pivot;
            ys[at] = (3 * (in * in * (here.y() - before.y()) + out * out * (after.y() - here.y())) - in * ys[previous])
                    / pivot;
        }
        Vertex[] tangents = new Vertex[count];
        tangents[count - 1] = new Vertex(xs[count - 1], ys[count - 1]);
        for (int at = count - 2; at >= 0; at--) {
            tangents[at] =
                    new Vertex(xs[at] - above[at] * tangents[at + 1].x(), ys[at] - above[at] * tangents[at + 1].y());
        }
        return tangents;
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    void draw(Pen pen, AffineTransform transform) {
        int[] spans = IntStream.range(degree, controls.size())
                .filter(span -> knots[span + 1] > knots[span])
                .toArray();
        for (int span : spans) {
            if (span == spans[0]) {
                pen.start(at(span, knots[span]), transform);
            }
            pen.curve(parameter -> at(span, parameter), knots[span], knots[span + 1], degree == 1 ? 1 : degree + 1);
        }
        pen.lift();
    }

    /** De Boor's algorithm, in homogeneous coordinates. */
    private Vertex at(int span, double parameter) {
        double[] points = new double[3 * (degree + 1)];
        for (int at = 0; at <= degree; at++) {
            int control = span - degree + at;
            points[3 * at] = controls.get(control).x() * weights[control];
            points[3 * at + 1] = controls.get(control).y() * weights[control];
            points[3 * at + 2] = weights[control];
        }
        for (int round = 1; round <= degree; round++) {
            for (int at = degree; at >= round; at--) {
                double from = knots[span - degree + at];
                double share = (parameter - from) / (knots[span + 1 + at - round] - from);
                for (int axis = 3 * at; axis < 3 * at + 3; axis++) {
                    points[axis] = points[axis - 3] + share * (points[axis] - points[axis - 3]);
                }
            }
        }
        return new Vertex(points[3 * degree] / points[3 * degree + 2], points[3 * degree + 1] / points[3 * degree + 2]);
    }
}
