package io.nestline.cad.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.FlatteningPathIterator;
import java.awt.geom.IllegalPathStateException;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.apache.batik.parser.AWTPathProducer;
import org.apache.batik.parser.ParseException;
import org.apache.batik.parser.PathParser;

/** A shape where the document puts it, with the style that it has there. */
record SvgOutline(SvgElement element, String data, AffineTransform transform, String layer, SvgStyle style) {
    // For sizes in warnings and for transform origins. Finer is slower.
    private static final double FLATNESS = 0.005;
    private static final int MOST_HALVINGS = 5;

    static Rectangle2D bounds(List<SvgOutline> outlines) {
        Rectangle2D bounds = null;
        double[] end = new double[6];
        for (SvgOutline outline : outlines) {
            PathIterator edges =
                    new FlatteningPathIterator(outline.path().getPathIterator(null), FLATNESS, MOST_HALVINGS);
            for (; !edges.isDone(); edges.next()) {
                if (edges.currentSegment(end) != PathIterator.SEG_CLOSE) {
                    bounds = bounds == null ? new Rectangle2D.Double(end[0], end[1], 0, 0) : bounds;
                    bounds.add(end[0], end[1]);
                }
            }
        }
        return bounds == null ? new Rectangle2D.Double() : bounds;
    }

    boolean isFilled() {
        return !style.fill().transparent() && !element.name().equals("line");
    }

    boolean isShown() {
        return isFilled() || isStroked();
    }

    boolean isStroked() {
        return !style.stroke().transparent() && style.hasStrokeWidth();
    }

    /** Close enough to measure by, not to cut by. Broken data gives nothing here, and is refused when it is drawn. */
    Path2D path() {
        AWTPathProducer producer = new AWTPathProducer();
        PathParser parser = new PathParser();
        parser.setPathHandler(producer);
        try {
            // Batik fails on a path that closes before it has started.
            parser.parse(data.regionMatches(true, 0, "M", 0, 1) ? data : "M0 0" + data);
            return new Path2D.Double(producer.getShape(), transform);
        } catch (ParseException | IllegalArgumentException | IllegalPathStateException broken) {
            return new Path2D.Double();
        }
    }
}
