package io.nestline.cad;

import io.nestline.geometry.Edge;
import io.nestline.geometry.Vertex;
import java.awt.geom.AffineTransform;
import java.util.function.DoubleFunction;
import org.apache.batik.parser.ParseException;
import org.apache.batik.parser.PathHandler;
import org.apache.batik.parser.PathParser;
import org.jspecify.annotations.Nullable;

/** Draws SVG path data. */
final class SvgPath implements PathHandler {
    private final Sketch sketch;
    private final String layer;
    private final AffineTransform transform;
    private final boolean closesItself;
    private @Nullable Pen pen;
    private Vertex start = new Vertex(0, 0);
    private Vertex position = start;
    private Vertex cubicControl = start;
    private Vertex quadraticControl = start;
    private boolean enclosing;

    SvgPath(Sketch sketch, String layer, AffineTransform transform, boolean closesItself) {
        this.sketch = sketch;
        this.layer = layer;
        this.transform = transform;
        this.closesItself = closesItself;
    }

    void draw(SvgElement element, String data) {
        PathParser parser = new PathParser();
        parser.setPathHandler(this);
        try {
            parser.parse(data);
        } catch (ParseException | IllegalArgumentException broken) {
            throw new DrawingException(element.describe() + " has an outline that cannot be read: "
                    + Sketch.quoted(data) + ". Mend it, or export the drawing again.");
        }
    }

    private Pen pen() {
        // A second edge is what gives a path an inside.
        enclosing = pen != null;
        if (pen == null) {
            pen = new Pen(sketch, layer, transform, position);
        }
        return pen;
    }

    private void arrive(Vertex end) {
        position = end;
        cubicControl = end;
        quadraticControl = end;
    }

    private void move(Vertex to) {
        if (pen != null) {
            if (closesItself && enclosing) {
                pen.lineTo(start);
            }
            pen.lift();
        }
        pen = null;
        start = to;
        arrive(to);
    }

    private void line(Vertex end) {
        pen().lineTo(end);
        arrive(end);
    }

    private void cubic(Vertex first, Vertex second, Vertex end) {
        Vertex from = position;
        pen().curve(
                        share -> between(
                                quadraticAt(from, first, second, share), quadraticAt(first, second, end, share), share),
                        0,
                        1,
                        4);
        arrive(end);
        cubicControl = second;
    }

    private void quadratic(Vertex control, Vertex end) {
        Vertex from = position;
        pen().curve(share -> quadraticAt(from, control, end, share), 0, 1, 2);
        arrive(end);
        quadraticControl = control;
    }

    private static Vertex quadraticAt(Vertex from, Vertex control, Vertex to, double share) {
        return between(between(from, control, share), between(control, to, share), share);
    }

    private static Vertex between(Vertex from, Vertex to, double share) {
        return new Vertex(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    /** An elliptical arc is a circular one in coordinates that make the ellipse a unit circle. */
    private void arc(double radiusX, double radiusY, double tilt, boolean large, boolean sweep, Vertex end) {
        double awayX = end.x() - position.x();
        double awayY = end.y() - position.y();
        if (radiusX == 0 || radiusY == 0 || position.distanceTo(end) == 0) {
            line(end);
            return;
        }
        double cosine = Math.cos(tilt);
        double sine = Math.sin(tilt);
        Vertex chord = new Vertex((awayX * cosine + awayY * sine) / radiusX, (awayY * cosine - awayX * sine) / radiusY);
        // Radii too small for the chord grow to make a half circle, and rounding must not spoil one that is meant.
        double halfChord = Math.hypot(chord.x(), chord.y()) / 2;
        double half = halfChord > 1 - 1e-6 ? Math.PI / 2 : Math.asin(halfChord);
        double bulge = Math.tan((large ? Math.PI - half : half) / 2) * (sweep ? 1 : -1);
        Edge round = new Edge(new Vertex(0, 0, bulge), chord);
        Vertex from = position;
        DoubleFunction<Vertex> ellipse = share -> {
            Vertex point = round.pointAt(share);
            return new Vertex(
                    from.x() + point.x() * radiusX * cosine - point.y() * radiusY * sine,
                    from.y() + point.x() * radiusX * sine + point.y() * radiusY * cosine);
        };
        if (Math.abs(radiusX - radiusY) > 1e-5 * radiusX) {
            pen().curve(ellipse, 0, 1, 8);
        } else if (large) {
            double halved = bulge / (1 + Math.sqrt(1 + bulge * bulge));
            pen().arcTo(ellipse.apply(0.5), halved);
            pen().arcTo(end, halved);
        } else {
            pen().arcTo(end, bulge);
        }
        arrive(end);
    }

    private Vertex relative(double x, double y) {
        return new Vertex(position.x() + x, position.y() + y);
    }

    private Vertex reflected(Vertex control) {
        return between(control, position, 2);
    }

    @Override
    public void startPath() {
        move(start);
    }

    @Override
    public void endPath() {
        move(position);
    }

    @Override
    public void closePath() {
        if (pen != null) {
            line(start);
        }
        move(start);
    }

    @Override
    public void movetoAbs(float x, float y) {
        move(new Vertex(x, y));
    }

    @Override
    public void linetoAbs(float x, float y) {
        line(new Vertex(x, y));
    }

    @Override
    public void linetoHorizontalAbs(float x) {
        line(new Vertex(x, position.y()));
    }

    @Override
    public void linetoVerticalAbs(float y) {
        line(new Vertex(position.x(), y));
    }

    @Override
    public void curvetoCubicAbs(float x1, float y1, float x2, float y2, float x, float y) {
        cubic(new Vertex(x1, y1), new Vertex(x2, y2), new Vertex(x, y));
    }

    @Override
    public void curvetoCubicSmoothAbs(float x2, float y2, float x, float y) {
        cubic(reflected(cubicControl), new Vertex(x2, y2), new Vertex(x, y));
    }

    @Override
    public void curvetoQuadraticAbs(float x1, float y1, float x, float y) {
        quadratic(new Vertex(x1, y1), new Vertex(x, y));
    }

    @Override
    public void curvetoQuadraticSmoothAbs(float x, float y) {
        quadratic(reflected(quadraticControl), new Vertex(x, y));
    }

    @Override
    public void arcAbs(float radiusX, float radiusY, float degrees, boolean large, boolean sweep, float x, float y) {
        arc(Math.abs(radiusX), Math.abs(radiusY), Math.toRadians(degrees), large, sweep, new Vertex(x, y));
    }

    @Override
    public void movetoRel(float x, float y) {
        move(relative(x, y));
    }

    @Override
    public void linetoRel(float x, float y) {
        line(relative(x, y));
    }

    @Override
    public void linetoHorizontalRel(float x) {
        line(relative(x, 0));
    }

    @Override
    public void linetoVerticalRel(float y) {
        line(relative(0, y));
    }

    @Override
    public void curvetoCubicRel(float x1, float y1, float x2, float y2, float x, float y) {
        cubic(relative(x1, y1), relative(x2, y2), relative(x, y));
    }

    @Override
    public void curvetoCubicSmoothRel(float x2, float y2, float x, float y) {
        cubic(reflected(cubicControl), relative(x2, y2), relative(x, y));
    }

    @Override
    public void curvetoQuadraticRel(float x1, float y1, float x, float y) {
        quadratic(relative(x1, y1), relative(x, y));
    }

    @Override
    public void curvetoQuadraticSmoothRel(float x, float y) {
        quadratic(reflected(quadraticControl), relative(x, y));
    }

    @Override
    public void arcRel(float radiusX, float radiusY, float degrees, boolean large, boolean sweep, float x, float y) {
        arc(Math.abs(radiusX), Math.abs(radiusY), Math.toRadians(degrees), large, sweep, relative(x, y));
    }
}
