package io.nestline.cad;

import io.nestline.geometry.ArcFitter;
import io.nestline.geometry.Jts;
import io.nestline.geometry.Shape;
import io.nestline.model.Mark;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Gives each part the marks that lie on it. A mark ends at its part's edge, or it would score a neighbour in the nest. */
final class MarkSorter {
    /** A mark that ends on the outline may pass it by this much. */
    private static final double OVERRUN_MILLIMETRES = 0.02;

    private MarkSorter() {}

    static List<Drawing.Piece> attach(List<Shape> shapes, List<Mark> marks, Sketch sketch) {
        List<LineString> lines = new ArrayList<>();
        for (Mark mark : marks) {
            lines.add(Jts.line(mark.trail(), Loop.CHORD_MILLIMETRES));
            sketch.step(lines.get(lines.size() - 1).getNumPoints());
        }
        boolean[] attached = new boolean[marks.size()];
        List<Drawing.Piece> parts = new ArrayList<>();
        for (Shape shape : shapes) {
            List<Mark> own = new ArrayList<>();
            if (!marks.isEmpty()) {
                sketch.step(marks.size() / 16);
                Geometry material = Jts.polygon(shape, Loop.CHORD_MILLIMETRES).buffer(OVERRUN_MILLIMETRES, 1);
                PreparedGeometry prepared = PreparedGeometryFactory.prepare(material);
                for (int at = 0; at < marks.size(); at++) {
                    int before = own.size();
                    if (lines.get(at).getLength() > 0 && prepared.covers(lines.get(at))) {
                        own.add(marks.get(at));
                    } else if (lines.get(at).getLength() > 0 && prepared.intersects(lines.get(at))) {
                        sketch.step(material.getNumPoints() / 8 + lines.get(at).getNumPoints());
                        addPieces(
                                marks.get(at),
                                OverlayNGRobust.overlay(lines.get(at), material, OverlayNG.INTERSECTION),
                                own);
                    }
                    attached[at] |= own.size() > before;
                }
            }
            parts.add(new Drawing.Piece(shape, List.copyOf(own)));
        }
        for (int at = 0; at < marks.size(); at++) {
            if (!attached[at]) {
                sketch.leaveOut("marks outside every part, on layer "
                        + Sketch.quoted(marks.get(at).layer()));
            }
        }
        return parts;
    }

    private static void addPieces(Mark mark, Geometry pieces, List<Mark> own) {
        for (int at = 0; at < pieces.getNumGeometries(); at++) {
            if (pieces.getGeometryN(at) instanceof LineString piece && piece.getLength() > 5 * OVERRUN_MILLIMETRES) {
                own.add(new Mark(mark.layer(), ArcFitter.fit(Jts.vertices(piece), 2 * Loop.CHORD_MILLIMETRES)));
            }
        }
    }
}
