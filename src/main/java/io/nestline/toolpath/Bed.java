package io.nestline.toolpath;

import io.nestline.geometry.Jts;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import io.nestline.model.Layout;
import io.nestline.model.StockShape;
import io.nestline.model.Zone;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Where the tool may go: on the stock, off the parts, and out of the zones that no part lies on. */
final class Bed {
    private static final double CHORD_MILLIMETRES = 0.005;

    /** An endless roll ends this far behind its last part, as far as the tool is concerned. */
    private static final double ROLL_BEYOND_MILLIMETRES = 500;

    /** A part that reaches this far into a zone was meant to lie on it. */
    private static final double ON_ZONE_MILLIMETRES = 0.05;

    final Envelope box;

    private final double kerf;
    private final STRtree parts = new STRtree();
    private final Polygon stock;
    private final List<Geometry> zones = new ArrayList<>();
    private final Set<PlacedPart> blocked = new HashSet<>();
    private final PreparedGeometry room;

    /** Whether the tool's centre may be anywhere in the room's box. */
    private final boolean plain;

    Bed(Layout layout, double scale, List<PlacedPart> placed, double kerf) {
        this.kerf = kerf;
        placed.forEach(part -> parts.insert(part.box, part));
        StockShape shape = layout.stock().shape();
        Shape outline = layout.stock().isRoll()
                ? Shape.rectangle(
                        Math.min(shape.extentX(), layout.usedLength() + ROLL_BEYOND_MILLIMETRES / scale),
                        shape.extentY())
                : layout.stockOutline();
        stock = Jts.polygon(outline.scaled(scale), CHORD_MILLIMETRES);
        box = stock.getEnvelopeInternal();
        for (Zone zone : layout.stock().zones()) {
            judge(
                    zone,
                    Jts.polygon(zone.shape().scaled(scale), CHORD_MILLIMETRES).buffer(0));
        }
        room = PreparedGeometryFactory.prepare(withoutZones(stock.buffer(-kerf / 2)));
        plain = room.getGeometry().isRectangle();
    }

    /** Lesser material does the tool no harm, so only a zone of quality 0 or less blocks the parts beside it. */
    private void judge(Zone zone, Geometry area) {
        PreparedGeometry core = PreparedGeometryFactory.prepare(area.buffer(-ON_ZONE_MILLIMETRES));
        IndexedFacetDistance edge = new IndexedFacetDistance(area);
        List<PlacedPart> beside = new ArrayList<>();
        for (PlacedPart part : near(area.getEnvelopeInternal())) {
            Polygon material = Jts.polygon(part.paths.shape.placed(part.pose), CHORD_MILLIMETRES);
            if (core.intersects(material)) {
                return;
            }
            if (kerf > 2 * PartPaths.ERROR_MILLIMETRES
                    && edge.isWithinDistance(material, kerf - PartPaths.ERROR_MILLIMETRES)) {
                beside.add(part);
            }
        }
        if (zone.quality() <= 0 || beside.isEmpty()) {
            zones.add(area);
            blocked.addAll(beside);
        }
    }

    private Geometry withoutZones(Geometry area) {
        return zones.isEmpty()
                ? area
                : OverlayNGRobust.overlay(
                        area, OverlayNGRobust.union(zones).buffer(kerf / 2, 32), OverlayNG.DIFFERENCE);
    }

    /** Whether the tool would enter a zone on its way round the part. */
    boolean blocks(PlacedPart part) {
        return blocked.contains(part);
    }

    /** Those whose boxes come within a kerf of this one. */
    List<PlacedPart> near(Envelope around) {
        Envelope reach = new Envelope(around);
        reach.expandBy(kerf + 2 * PartPaths.ERROR_MILLIMETRES);
        List<PlacedPart> found = new ArrayList<>();
        parts.query(reach, part -> found.add((PlacedPart) part));
        return found;
    }

    /** A way that starts outside every part and nears no edge touches none. Its start keeps a further distance. */
    boolean isClear(List<Vertex> way, double atTheStart) {
        LineString line = line(way, UnaryOperator.identity());
        if (plain
                ? !room.getGeometry().getEnvelopeInternal().contains(line.getEnvelopeInternal())
                : !room.covers(line)) {
            return false;
        }
        double clearance = Math.max(kerf / 2 - PartPaths.ERROR_MILLIMETRES, PartPaths.ERROR_MILLIMETRES / 10);
        return near(line.getEnvelopeInternal()).stream()
                .noneMatch(part -> part.paths.clearance(part.own(way.get(0))) < clearance + atTheStart
                        || part.paths.isWithin(line(way, part::own), clearance));
    }

    private static LineString line(List<Vertex> points, UnaryOperator<Vertex> motion) {
        return Jts.FACTORY.createLineString(
                points.stream().map(motion).map(Jts::coordinate).toArray(Coordinate[]::new));
    }

    /** The stretches of these lines that lie on the stock and keep the tool out of the zones. */
    List<Trail> reachable(Geometry lines) {
        LineMerger stretches = new LineMerger();
        stretches.add(OverlayNGRobust.overlay(lines, withoutZones(stock), OverlayNG.INTERSECTION));
        Collection<?> merged = stretches.getMergedLineStrings();
        return merged.stream()
                .map(LineString.class::cast)
                .filter(stretch -> stretch.getLength() > PartPaths.ERROR_MILLIMETRES)
                .map(stretch -> new Trail(Jts.vertices(stretch)))
                .toList();
    }
}
