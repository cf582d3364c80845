package io.nestline.cad.dxf;

import io.nestline.cad.sketch.Pen;
import io.nestline.geometry.Vertex;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.function.DoubleFunction;

/** Draws one DXF entity that is a line or curve. */
record DxfEntity(DxfRecord entity, Pen pen, AffineTransform transform) {
    private static final int CLOSED = 1;
    private static final int POLYLINE_3D = 8;
    private static final int MESHES = 16 | 64;
    private static final int SPLINE_FRAME = 16;

    /**
     * Returns false for any other entity.
     *
     * @param followers the records that belong to it, such as a polyline's vertices
     */
    boolean draw(List<DxfRecord> followers) {
        switch (entity.type()) {
            case "LINE" -> polyline(List.of(entity.point(10), entity.point(11)), false, transform);
            case "CIRCLE" -> arc(0, 360);
            case "ARC" -> arc(entity.number(50, 0), entity.number(51, 360));
            case "ELLIPSE" -> ellipse();
            case "LWPOLYLINE" -> polyline(entity.points(10, 42), has(CLOSED), inObjectCoordinates(entity, transform));
            case "SPLINE" -> Spline.of(entity).draw(pen, transform);
            case "POLYLINE" -> {
                if (has(MESHES)) {
                    return false;
                }
                List<Vertex> vertices = followers.stream()
                        .filter(vertex -> vertex.type().equals("VERTEX") && (vertex.whole(70, 0) & SPLINE_FRAME) == 0)
                        .map(vertex -> new Vertex(vertex.number(10, 0), vertex.number(20, 0), vertex.number(42, 0)))
                        .toList();
                polyline(vertices, has(CLOSED), has(POLYLINE_3D) ? transform : inObjectCoordinates(entity, transform));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean has(int flags) {
        return (entity.whole(70, 0) & flags) != 0;
    }

    /** An entity whose extrusion points down is drawn as seen from below, so its x runs the other way. */
    static AffineTransform inObjectCoordinates(DxfRecord entity, AffineTransform outer) {
        AffineTransform transform = new AffineTransform(outer);
        transform.scale(facing(entity), 1);
        return transform;
    }

    private static double facing(DxfRecord entity) {
        double up = entity.number(230, 1);
        if (Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-3 * Math.abs(up)) {
            throw entity.refusal("does not lie in the XY plane");
        }
        return up < 0 ? -1 : 1;
    }

    private void polyline(List<Vertex> vertices, boolean closed, AffineTransform toSketch) {
        if (vertices.isEmpty()) {
            return;
        }
        pen.start(vertices.get(0), toSketch);
        for (int at = 0; at < vertices.size() - (closed ? 0 : 1); at++) {
            pen.arcTo(vertices.get((at + 1) % vertices.size()), vertices.get(at).bulge());
        }
        pen.lift();
    }

    private void arc(double fromDegrees, double toDegrees) {
        Vertex centre = entity.point(10);
        double radius = Math.abs(entity.number(40, 0));
        double from = Math.toRadians(fromDegrees);
        Vertex start = new Vertex(centre.x() + radius * Math.cos(from), centre.y() + radius * Math.sin(from));
        pen.start(start, inObjectCoordinates(entity, transform));
        pen.sweep(centre, sweep(from, Math.toRadians(toDegrees)));
        pen.lift();
    }

    /** Counter-clockwise; equal angles make no arc, and a whole turn apart a full one. */
    private static double sweep(double from, double to) {
        double turn = 2 * Math.PI;
        double sweep = (to - from) - turn * Math.floor((to - from) / turn);
        return Math.abs(to - from) > 1 && (sweep < 1e-6 || sweep > turn - 1e-6) ? turn : sweep;
    }

    private void ellipse() {
        Vertex centre = entity.point(10);
        Vertex major = entity.point(11);
        double minor = entity.number(40, 1) * facing(entity);
        DoubleFunction<Vertex> ellipse = angle -> new Vertex(
                centre.x() + major.x() * Math.cos(angle) - minor * major.y() * Math.sin(angle),
                centre.y() + major.y() * Math.cos(angle) + minor * major.x() * Math.sin(angle));
        double from = entity.number(41, 0);
        double sweep = sweep(from, entity.number(42, 2 * Math.PI));
        pen.start(ellipse.apply(from), transform);
        if (Math.abs(Math.abs(minor) - 1) < 1e-9) {
            pen.sweep(centre, Math.signum(minor) * sweep);
        } else {
            pen.curve(ellipse, from, from + sweep, 8);
        }
        pen.lift();
    }
}
